// What a CSV file does not say about itself: its delimiter, where its table starts, and what its columns are.

import type { ReadOptions } from "../../../runtime/host/file-options.js";
import { nameKey } from "../../resolve/files/request.js";
import { ambiguous, malformed, shown } from "../failures.js";
import type { Reading } from "../reading.js";
import { type Dialect, hideBackslashes, isBlank, parseRows } from "./records.js";

export interface Layout {
  readonly dialect: Dialect;
  /** The number of rows before the first of data. */
  readonly skipped: number;
  /** One for each field of a row. A field that is always empty, after a trailing delimiter, has none. */
  readonly names: readonly string[];
}

type Rows = readonly (readonly string[])[];

const DELIMITERS = [", ", ",", "; ", ";", "\t", "|"];
const SAMPLE_ROWS = 200;

const isValue = (cell: string): boolean => /^\s*[+-]?\d[\d.,:/TZ -]*$/.test(cell);
const extentOf = (row: readonly string[]): number => row.findLastIndex((cell) => cell.trim() !== "") + 1;

export const isIdle = (row: readonly string[], { comment }: ReadOptions): boolean =>
  isBlank(row) || (!!comment && row[0].startsWith(comment));

/** `sample` is the start of the file, or with `isWhole` all of it. */
export function layoutOf(
  sample: string,
  isWhole: boolean,
  file: string,
  reading: Reading,
  inPath: readonly string[],
): Layout {
  const { options } = reading;
  const announced = /^"?sep=(.)"?\n/i.exec(sample)?.[1];
  const skipRows = options.skipRows ?? (announced ? 1 : 0);
  const { dialect, rows } = sniff(sample, isWhole, skipRows, { delimiter: announced, ...options });
  const filled = rows.filter((row) => !isIdle(row, options));
  if (filled.length === 0) {
    if (isWhole) return { dialect, skipped: skipRows + rows.length, names: [] };
    throw malformed({ file }, "The first megabyte of the file holds no whole row.");
  }
  const lineOf = (row: readonly string[]): number => skipRows + rows.indexOf(row) + 1;
  const known = reading.request.known.map(({ name }) => name).filter((name) => !inPath.includes(nameKey(name)));
  const takesKnown = (reading.request.exact || reading.request.byPosition) && known.length > 0;
  if (options.header === false) {
    const unnamed = Array.from({ length: filled[0].length }, (_, at) => `_c${at}`);
    return { dialect, skipped: skipRows, names: takesKnown ? known : unnamed };
  }
  const header = options.skipRows === undefined ? findHeader(rows, filled, file, reading) : filled[0];
  const spot = { file, line: lineOf(header) };
  const body = filled.slice(filled.indexOf(header) + 1);
  const names = namesIn(header, body);
  const layout = { dialect, skipped: spot.line, names };
  const matches = names.map((name) => known.findIndex((other) => nameKey(other) === nameKey(name)));
  if (takesKnown && (options.enforceSchema ?? reading.request.byPosition)) {
    if (options.enforceSchema || matches.every((match, at) => match < 0 || match === at))
      return { ...layout, names: known };
    const advice = "Set the option enforceSchema to true to go by position, or to false to go by name.";
    throw ambiguous(spot, `The header has the columns in another order than the schema. ${advice}`);
  }
  const repeated = names.find((name, at) => names.findIndex((other) => nameKey(other) === nameKey(name)) < at);
  const ADVICE = "Set the option header to false if the file has none, or skipRows if it is further down.";
  if (options.header === undefined && header.some(isValue) && !matches.some((match) => match >= 0)) {
    const value = shown(header.find(isValue) ?? "");
    throw ambiguous(
      spot,
      `This row has ${value}, so it may be data and not a header. Set the option header to true or false.`,
    );
  }
  if (repeated !== undefined) throw ambiguous(spot, `The header has the name ${shown(repeated)} twice. ${ADVICE}`);
  if (!names.some((name) => reading.wants(name)))
    throw ambiguous(spot, `The header names none of the columns ${known.join(", ")}. ${ADVICE}`);
  return layout;
}

/** Takes the dialect under which the most rows agree on a number of fields above one. */
function sniff(
  sample: string,
  isWhole: boolean,
  skipRows: number,
  options: ReadOptions,
): { dialect: Dialect; rows: Rows } {
  const { quote = '"' } = options;
  const escapes =
    options.escape === undefined ? [quote, ...(sample.includes(`\\${quote}`) ? ["\\"] : [])] : [options.escape];
  const trials = (options.delimiter ? [options.delimiter] : DELIMITERS).flatMap((delimiter) =>
    escapes.map((escaper) => {
      const dialect = { delimiter, quote, escape: escaper };
      const { data, errors } = parseRows(hideBackslashes(sample, dialect), dialect, !isWhole);
      const rows = data.slice(skipRows, skipRows + SAMPLE_ROWS);
      const filled = rows.filter((row) => !isIdle(row, options));
      const width = usualWidth(filled);
      const agreeing = filled.filter((row) => row.length === width).length;
      // A space belongs to the delimiter only if it follows each one in the header.
      const isLoose = !options.delimiter && delimiter.length > 1 && !headerHasSpaces(data, dialect);
      const score = isLoose ? -2 : (width > 1 ? agreeing / filled.length : 0) - (errors.length > 0 ? 0.5 : 0);
      return { dialect, rows, score, width };
    }),
  );
  return trials.reduce((best, trial) => {
    const isWider = trial.score === best.score && trial.score > 0 && trial.width > best.width;
    return trial.score > best.score || isWider ? trial : best;
  });
}

function headerHasSpaces(rows: Rows, { delimiter }: Dialect): boolean {
  const header = rows.find((row) => row.length > 1);
  return header?.every((cell) => !cell.includes(delimiter[0])) ?? false;
}

/** The commonest number of fields. Of two as common, the one that is met first. */
function usualWidth(rows: Rows): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0];
}

/** Passes over a title: rows of a cell or two, above a wider row that is plainly a header. */
function findHeader(rows: Rows, filled: Rows, file: string, reading: Reading): readonly string[] {
  const [first] = filled;
  const isKnown = (row: readonly string[]): boolean => row.some((cell) => reading.knownColumn(cell.trim()));
  const reach = Math.max(...filled.map(extentOf));
  const index = filled.findIndex((row) => extentOf(row) > 2 || extentOf(row) === reach);
  const header = filled[index];
  if (index === 0 || isKnown(first) || header.some(isValue)) return first;
  const standsApart = isBlank(rows[rows.indexOf(header) - 1]);
  if (standsApart || isKnown(header) || filled[index + 1]?.some(isValue)) return header;
  const above = rows.indexOf(header);
  const advice = `Set the option skipRows to ${above} if the header is here, or to 0 if it is the first row.`;
  throw ambiguous(
    { file, line: above + 1 },
    `This row has more fields than those above it, which may be a title. ${advice}`,
  );
}

function namesIn(header: readonly string[], body: Rows): string[] {
  const width = Math.max(extentOf(header), ...body.map((row) => Math.min(extentOf(row), header.length)));
  return header.slice(0, width).map((cell, at) => cell.trim() || `_c${at}`);
}
