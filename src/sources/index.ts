import type { Place } from "../../runtime/errors/index.js";
import { checkLimit, NOTEBOOK_RUNS, SOURCE_LENGTH } from "../../runtime/limits.js";
import type { Source } from "../../runtime/script/binder.js";
import { inSource, placeAt } from "../text/places.js";
import { unreadable } from "./decode.js";
import { type Cell, cellsOf } from "./notebook.js";
import { hasStatements, Placeholders } from "./placeholders.js";

export interface SourceFile {
  readonly file: string | undefined;
  readonly text: string;
}

export interface ReadOptions {
  /** Values for `${name}`. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** Finds the notebook that a `%run` in the file `from` names. Without it, `%run` is an error. */
  readonly neighbour?: (path: string, from: string | undefined) => SourceFile | undefined;
  /** Hears of each cell as it is read, for whoever will show its lines. */
  readonly onCell?: (cell: Source) => void;
}

/** The SQL of one cell, or of a whole plain file. It has at least one statement. */
export interface Part {
  readonly source: Source;
  /** The given parameters, under those of each `%run` that led here. */
  readonly parameters: Readonly<Record<string, string>>;
}

export interface Notice {
  readonly code: "SKIPPED_CELL" | "UNFILLED_PLACEHOLDER";
  readonly message: string;
  readonly place: Place;
}

const PROSE = new Set(["md", "md-sandbox"]);
const RUN_TARGET = /^\s*(?:"([^"]*)"|'([^']*)'|(\S+))/;
const RUN_ARGUMENT = /\$([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*))/g;

/** The SQL of a plain file or a notebook, in the order in which it runs. Throws a condition that has its place. */
export function readScript(file: SourceFile, options: ReadOptions = {}): { parts: Part[]; notices: Notice[] } {
  const reader = new ScriptReader(options);
  reader.read(file, options.parameters ?? {}, []);
  return { parts: reader.parts, notices: reader.notices };
}

class ScriptReader {
  readonly parts: Part[] = [];
  readonly notices: Notice[] = [];
  private readonly placeholders = new Placeholders();
  private runs = 0;

  constructor(private readonly options: ReadOptions) {}

  read({ file, text }: SourceFile, parameters: Part["parameters"], callers: readonly (string | undefined)[]): void {
    inSource({ text: "", start: { file, line: 1, column: 1 } }, () => checkLimit(SOURCE_LENGTH, text.length));
    const skipped: Cell[] = [];
    for (const cell of cellsOf(text, file)) {
      if (cell.language === "sql") inSource(cell, () => this.addSql(cell, parameters));
      else if (cell.language === "run") this.follow(cell, parameters, [...callers, file]);
      else if (!PROSE.has(cell.language) && cell.text.trim() !== "") skipped.push(cell);
    }
    if (skipped.length > 0) this.notices.push(skippedNotice(skipped));
  }

  private addSql(cell: Cell, parameters: Part["parameters"]): void {
    const { text, unfilled } = this.placeholders.fill(cell.text, parameters);
    if (!hasStatements(text)) return;
    const source = { text, start: cell.start };
    this.options.onCell?.(source);
    for (const { name, offset } of unfilled) {
      const place = placeAt(source, offset) ?? cell.start;
      const message = `Nothing gives \${${name}} a value, so it stays as it is written.`;
      this.notices.push({ code: "UNFILLED_PLACEHOLDER", message, place });
    }
    this.parts.push({ source, parameters });
  }

  private follow(cell: Cell, parameters: Part["parameters"], callers: readonly (string | undefined)[]): void {
    const place = startOfText(cell);
    const { text } = inSource(cell, () => this.placeholders.fill(cell.text, parameters));
    const path = RUN_TARGET.exec(text)?.slice(1).join("");
    if (!path) throw unreadable("%run needs the path of a notebook, such as ./setup.", place);
    if (!this.options.neighbour) throw unreadable("%run needs files, and only text was given.", place);
    const target = this.options.neighbour(path, cell.start.file);
    if (!target)
      throw unreadable(`There is no notebook at ${path}. The path starts from this notebook's folder.`, place);
    if (callers.includes(target.file)) throw unreadable(`${path} is already running: %run would never end.`, place);
    inSource(cell, () => checkLimit(NOTEBOOK_RUNS, ++this.runs));
    const given = Array.from(text.matchAll(RUN_ARGUMENT), ([, name, ...value]) => [name, value.join("")]);
    this.read(target, { ...parameters, ...Object.fromEntries(given) }, callers);
  }
}

const startOfText = (cell: Cell): Place => placeAt(cell, Math.max(0, cell.text.search(/\S/))) ?? cell.start;

function skippedNotice(cells: readonly Cell[]): Notice {
  const languages = [...new Set(cells.map(({ language }) => `%${language}`))].join(", ");
  const numbers = cells.map(({ start }) => start.cell ?? 1).join(", ");
  const which = cells.length === 1 ? "This cell is" : `Cells ${numbers} are`;
  return {
    code: "SKIPPED_CELL",
    message: `${which} skipped: only SQL runs, not ${languages}.`,
    place: startOfText(cells[0]),
  };
}
