import { Condition, type Place } from "../../runtime/errors/index.js";
import { SqlError } from "../../runtime/errors/sql-error.js";
import type { Source } from "../../runtime/script/binder.js";
import type { Notice } from "../sources/index.js";
import { printable, widthOf } from "./terminal.js";

export interface Finding {
  readonly severity: "error" | "warning" | "note";
  readonly code: string;
  readonly message: string;
  readonly place: Place | undefined;
  readonly sqlState?: string;
  /** Of the text that it is about. Without it, the word at the place is marked. */
  readonly length?: number;
  readonly note?: string;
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

export const warningOf = (notice: Notice): Finding => ({ ...notice, severity: "warning" });

/** Shows findings with the line that they are about. */
export class Reporter {
  private readonly sources = new Map<string, { firstLine: number; text: string }>();

  /** Makes the lines of a cell or a plain file known. */
  remember({ text, start }: Source): void {
    if (start) this.sources.set(keyOf(start), { firstLine: start.line, text });
  }

  /** To standard error. */
  report(finding: Finding): void {
    process.stderr.write(`${this.linesOf(finding).join("\n")}\n`);
  }

  linesOf({ severity, code, sqlState, message, place, length, note }: Finding): string[] {
    const where = place ? `${place.file ?? "<input>"}:${place.line}:${place.column}: ` : "";
    const cell = place?.cell === undefined ? "" : `cell ${place.cell}: `;
    const name = sqlState ? `${code}, SQLSTATE ${sqlState}` : code;
    const heading = printable(`${where}${severity}: ${cell}${message} [${name}]`);
    return [heading, ...(place ? this.frame(place, length) : []), ...(note ? [`  ${printable(note)}`] : [])];
  }

  private frame(place: Place, length: number | undefined): string[] {
    const source = this.sources.get(keyOf(place));
    const line = source?.text.split(/\r\n?|\n/, place.line - source.firstLine + 1)[place.line - source.firstLine];
    if (line === undefined) return [];
    const at = place.column - 1;
    const show = (text: string): string => printable(text.replaceAll("\t", "    "));
    const before = show(at > CONTEXT ? `…${line.slice(at - CONTEXT, at)}` : line.slice(0, at));
    const after = line.slice(at, at + CONTEXT);
    const marked = show(after.slice(0, length ?? WORD.exec(after)?.[0].length ?? 1));
    const number = String(place.line);
    return [
      `  ${number} | ${before}${show(after)}${line.length > at + CONTEXT ? "…" : ""}`,
      `  ${" ".repeat(number.length)} | ${" ".repeat(widthOf(before))}${"~".repeat(Math.max(1, widthOf(marked)))}`,
    ];
  }
}

const keyOf = ({ file, cell }: Place): string => `${cell}:${file}`;
