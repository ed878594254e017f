import { Condition, type Place } from "../../runtime/errors/index.js";
import { SqlError } from "../../runtime/errors/sql-error.js";
import type { Source } from "../../runtime/script/binder.js";
import type { Diagnostic } from "../compiler/diagnostics.js";
import { readNeighbour } from "../sources/files.js";
import type { ReadOptions } from "../sources/index.js";
import { printable, widthOf } from "./terminal.js";

/** A diagnostic, or an error that a run raised. Without an `end`, the word at its place is marked. */
export interface Finding extends Omit<Diagnostic, "place" | "end"> {
  readonly place: Place | undefined;
  readonly end?: Place;
  readonly sqlState?: string;
}

/** Of a long line, this many characters are shown on either side of the place. */
const CONTEXT = 80;
const WORD = /^(?:[\w.]+|`[^`]*`|'[^']*'|\$\{[^}]*\})/;

/** Anything but an SQL error is thrown on. */
export function findingOf(raised: unknown): Finding {
  const error = raised instanceof Condition ? new SqlError(raised) : raised;
  if (!(error instanceof SqlError)) throw raised;
  return {
    severity: "error",
    code: error.condition,
    sqlState: error.sqlState,
    message: error.message,
    place: error.place,
  };
}

/** Shows findings with the line that they are about. */
export class Reporter {
  private readonly sources = new Map<string, Required<Source>>();

  private remember({ text, start }: Source): void {
    if (start) this.sources.set(keyOf(start), { start, text });
  }

  /** The options for reading scripts from files, in such a way that their lines become known here. */
  readOptions(parameters: ReadOptions["parameters"]): ReadOptions {
    return { parameters, neighbour: readNeighbour, onCell: (cell) => this.remember(cell) };
  }

  files(): string[] {
    return [...this.sources.values()].flatMap(({ start }) => start.file ?? []);
  }

  /** To standard error. */
  report(finding: Finding): void {
    process.stderr.write(`${this.linesOf(finding).join("\n")}\n`);
  }

  linesOf({ severity, code, sqlState, message, place, end, note }: Finding): string[] {
    const where = place ? `${place.file ?? "<input>"}:${place.line}:${place.column}: ` : "";
    const cell = place?.cell === undefined ? "" : `cell ${place.cell}: `;
    const name = sqlState ? `${code}, SQLSTATE ${sqlState}` : code;
    const heading = printable(`${where}${severity}: ${cell}${message} [${name}]`);
    return [heading, ...(place ? this.frame(place, end) : []), ...(note ? [`  ${printable(note)}`] : [])];
  }

  lineAt(place: Place): string | undefined {
    const source = this.sources.get(keyOf(place));
    return source?.text.split(/\r\n?|\n/, place.line - source.start.line + 1)[place.line - source.start.line];
  }

  frame(place: Place, end: Place | undefined): string[] {
    const line = this.lineAt(place);
    if (line === undefined) return [];
    const at = place.column - 1;
    const show = (text: string): string => printable(text.replaceAll("\t", "    "));
    const before = show(at > CONTEXT ? `…${line.slice(at - CONTEXT, at)}` : line.slice(0, at));
    const after = line.slice(at, at + CONTEXT);
    const length = end && (end.line > place.line ? after.length : end.column - place.column);
    const marked = show(after.slice(0, length || (WORD.exec(after)?.[0].length ?? 1)));
    const number = String(place.line);
    return [
      `  ${number} | ${before}${show(after)}${line.length > at + CONTEXT ? "…" : ""}`,
      `  ${" ".repeat(number.length)} | ${" ".repeat(widthOf(before))}${"~".repeat(Math.max(1, widthOf(marked)))}`,
    ];
  }
}

const keyOf = ({ file, cell }: Place): string => `${cell}:${file}`;
