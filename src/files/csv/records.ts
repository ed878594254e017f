import Papa from "papaparse";
import { malformed } from "../failures.js";
import { countLines, type Piece } from "../text.js";

export interface Dialect {
  readonly delimiter: string;
  readonly quote: string;
  readonly escape: string;
  /** A space follows the delimiters, and is no part of the field. */
  readonly isPadded?: boolean;
}

/** Rows that follow one another in a file. */
export interface Batch {
  readonly rows: readonly string[][];
  /** The line on which the first starts. */
  readonly line: number;
  readonly done: number;
}

interface Parsed {
  readonly data: string[][];
  readonly errors: readonly Papa.ParseError[];
  readonly meta: { readonly cursor: number };
}

/** A code point that Unicode keeps out of text. It hides an escaped backslash, which the parser would misread. */
const TWO_BACKSLASHES = "\uffff";

export const hideBackslashes = (text: string, dialect: Dialect): string =>
  dialect.escape === "\\" ? text.replaceAll("\\\\", TWO_BACKSLASHES) : text;

/** With `goesOn`, the last row is left for the next call, since it may be cut off. */
export function parseRows(text: string, dialect: Dialect, goesOn: boolean): Parsed {
  const quoteChar = dialect.quote || TWO_BACKSLASHES;
  const config = {
    delimiter: dialect.delimiter,
    newline: "\n",
    quoteChar,
    escapeChar: dialect.escape || quoteChar,
  } as const;
  const { data, errors, meta }: Parsed = new Papa.Parser(config).parse(text, 0, goesOn);
  return { data, meta, errors: errors.filter(({ row = 0 }) => row < data.length) };
}

/** In a file whose first line ends in CR or CRLF, all such ends become LF, also those inside quotes. */
export function* withLineFeeds(pieces: Iterable<Piece>): Generator<Piece> {
  let hasReturns: boolean | undefined;
  let endedInReturn = false;
  for (const { text, done } of pieces) {
    const firstEnd = hasReturns === undefined ? /[\r\n]/.exec(text)?.[0] : undefined;
    if (firstEnd) hasReturns = firstEnd === "\r";
    const rest = endedInReturn && text.startsWith("\n") ? text.slice(1) : text;
    yield { text: hasReturns ? rest.replace(/\r\n?/g, "\n") : text, done };
    endedInReturn = text.endsWith("\r");
  }
}

export function* batchesOf(pieces: Iterable<Piece>, dialect: Dialect, file: string): Generator<Batch> {
  let pending = "";
  let unfinished = 0;
  let line = 1;
  for (const { text, done } of pieces) {
    pending += text;
    // A quote that never closes would otherwise have all that follows it parsed again with each piece.
    if (done < 1 && pending.length < 2 * unfinished) continue;
    pending = hideBackslashes(pending, dialect);
    const { data: rows, errors, meta } = parseRows(done < 1 ? pending : `${pending}\n`, dialect, done < 1);
    const batch = { rows, line, done };
    if (errors.length > 0) throw badQuotes(errors[0], pending, batch, dialect, file);
    if (pending.includes("\r")) for (const row of rows) row[row.length - 1] = row[row.length - 1].replace(/\r$/, "");
    if (pending.includes(TWO_BACKSLASHES) && dialect.escape === "\\")
      for (const row of rows) restoreBackslashes(row, dialect);
    if (dialect.isPadded) for (const row of rows) dropPadding(row);
    yield batch;
    line += countLines(pending, meta.cursor);
    pending = pending.slice(meta.cursor);
    unfinished = pending.length;
  }
}

function dropPadding(row: string[]): void {
  for (let at = 1; at < row.length; at++) if (row[at].startsWith(" ")) row[at] = row[at].slice(1);
}

/** Spark doubles a backslash only in a value that needs quotes. */
function restoreBackslashes(row: string[], { delimiter, quote }: Dialect): void {
  for (const [at, cell] of row.entries()) {
    const wasQuoted = cell.includes(delimiter) || cell.includes(quote) || cell.includes("\n");
    row[at] = cell.replaceAll(TWO_BACKSLASHES, wasQuoted ? "\\" : "\\\\");
  }
}

function badQuotes(
  { code, index = 1 }: Papa.ParseError,
  text: string,
  batch: Batch,
  dialect: Dialect,
  file: string,
): unknown {
  const column = parseRows(`${text.slice(0, index - 1)}.`, dialect, false).data.at(-1)?.length;
  const spot = { file, line: batch.line + countLines(text, index), column };
  if (code === "MissingQuotes") return malformed(spot, "The quote that opens this field is never closed.");
  const advice =
    "Double a quote inside quotes, or set the option escape; the option quote set to '' turns quoting off.";
  return malformed(spot, `Text follows the closing quote of this field. ${advice}`);
}

/** The line on which a cell starts. Quoted line breaks make that more than a count of rows. */
export function lineOf({ rows, line }: Batch, row: number, column = 0): number {
  const before = [...rows.slice(0, row).flat(), ...rows[row].slice(0, column)];
  return before.reduce((total, cell) => total + countLines(cell), line + row);
}

export function isBlank(row: readonly string[]): boolean {
  for (const cell of row) if (cell.trim() !== "") return false;
  return true;
}

export const isIdle = (row: readonly string[], comment: string | undefined): boolean =>
  isBlank(row) || (!!comment && row[0].startsWith(comment));
