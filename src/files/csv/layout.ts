// What a CSV file does not say about itself: where its table starts, and what its columns are.

import { checkLimit, FILE_COLUMNS } from "../../../runtime/limits.js";
import { nameKey } from "../../resolve/files/request.js";
import { repeatedName } from "../../resolve/statement/support.js";
import { ambiguous, malformed, type Spot, shown } from "../failures.js";
import type { Reading } from "../reading.js";
import { type Rows, SAMPLE_ROWS, type Sample, sniff } from "./dialect.js";
import { type Dialect, isBlank, isIdle } from "./records.js";

export interface Layout {
  readonly dialect: Dialect;
  /** The number of rows before the first of data. */
  readonly skipped: number;
  /** One for each field of a row. A field that is always empty, after a trailing delimiter, has none. */
  readonly names: readonly string[];
}

const isValue = (cell: string): boolean => /^\s*[+-]?\d[\d.,:/TZ -]*$/.test(cell);
const extentOf = (row: readonly string[]): number => row.findLastIndex((cell) => cell.trim() !== "") + 1;

/** `inPath` has the keys of the columns that the file's folders give. */
export function layoutOf(sample: Sample, file: string, reading: Reading, inPath: readonly string[]): Layout {
  const { options, request } = reading;
  const announced = /^"?sep=(.)"?\n/i.exec(sample.text)?.[1];
  const skipRows = options.skipRows ?? (announced ? 1 : 0);
  const { dialect, rows } = sniff(sample, { delimiter: announced, ...options, skipRows });
  const filled = rows.filter((row) => !isIdle(row, options.comment));
  if (filled.length === 0) {
    if (sample.isWhole && rows.length < SAMPLE_ROWS) return { dialect, skipped: skipRows + rows.length, names: [] };
    throw malformed({ file }, "No whole row is near the start of the file. The option skipRows says where to look.");
  }
  const spotOf = (row: readonly string[]): Spot => ({ file, line: skipRows + rows.indexOf(row) + 1 });
  const known = request.known.map(({ name }) => name).filter((name) => !inPath.includes(nameKey(name)));
  const listed = (request.exact || request.byPosition) && known.length > 0 ? known : undefined;
  if (options.header === false)
    return { dialect, skipped: skipRows, names: listed ?? filled[0].map((_, at) => `_c${at}`) };
  const header = options.skipRows === undefined ? findHeader(rows, filled, spotOf, reading) : filled[0];
  const names = namesIn(header, filled.slice(filled.indexOf(header) + 1));
  const skipped = skipRows + rows.indexOf(header) + 1;
  if (listed && (options.enforceSchema ?? request.byPosition)) {
    if (!options.enforceSchema) refuseOtherOrder(names, listed, spotOf(header));
    return { dialect, skipped, names: listed };
  }
  refuseDoubtfulHeader(names, spotOf(header), reading);
  return { dialect, skipped, names };
}

/** Passes over a title: rows of a cell or two, above a wider row that is plainly the header of a table. */
function findHeader(
  rows: Rows,
  filled: Rows,
  spotOf: (row: readonly string[]) => Spot,
  reading: Reading,
): readonly string[] {
  const isKnown = (row: readonly string[]): boolean => row.some((cell) => reading.knownColumn(cell.trim()));
  const reach = Math.max(...filled.map(extentOf));
  const index = filled.findIndex((row) => extentOf(row) > 2 || extentOf(row) === reach);
  const [header, ...body] = filled.slice(index);
  if (index === 0 || isKnown(filled[0]) || header.some(isValue)) return filled[0];
  const standsOut = isBlank(rows[rows.indexOf(header) - 1]) || body[0]?.some(isValue);
  const isTable = 2 * body.length >= index && body.every((row) => row.length >= extentOf(header));
  if (isKnown(header) || (standsOut && isTable)) return header;
  const spot = spotOf(header);
  const advice = `Set the option skipRows to ${(spot.line ?? 1) - 1} if the header is here, or the option delimiter if the row is one of data.`;
  throw ambiguous(spot, `This row has more fields than those above it, which may be a title. ${advice}`);
}

function namesIn(header: readonly string[], body: Rows): string[] {
  const width = Math.max(extentOf(header), ...body.map((row) => Math.min(extentOf(row), header.length)));
  checkLimit(FILE_COLUMNS, width);
  return header.slice(0, width).map((cell, at) => cell.trim() || `_c${at}`);
}

/** Spark would go by position here, and put the values in the wrong columns. */
function refuseOtherOrder(names: readonly string[], listed: readonly string[], spot: Spot): void {
  const keys = listed.map(nameKey);
  if (names.every((name, at) => [-1, at].includes(keys.indexOf(nameKey(name))))) return;
  const advice = "Set the option enforceSchema to true to go by position, or to false to go by name.";
  throw ambiguous(spot, `The header has the columns in another order than the schema. ${advice}`);
}

function refuseDoubtfulHeader(names: readonly string[], spot: Spot, reading: Reading): void {
  const value = names.find(isValue);
  if (value && reading.options.header === undefined && !names.some((name) => reading.knownColumn(name)))
    throw ambiguous(
      spot,
      `This row has ${shown(value)}, so it may be data and not a header. Set the option header to true or false.`,
    );
  const advice = "Set the option header to false if the file has none, or skipRows if it is further down.";
  const repeated = repeatedName(names.map((name) => name.normalize()));
  if (repeated !== undefined) throw ambiguous(spot, `The header has the name ${shown(repeated)} twice. ${advice}`);
  if (!names.some((name) => reading.wants(name)))
    throw ambiguous(spot, `The header names none of the columns that are wanted. ${advice}`);
}
