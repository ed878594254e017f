import type { Context } from "../context.js";
import {
  type Condition,
  CURSOR_ALREADY_OPEN,
  CURSOR_NOT_OPEN,
  condition,
  VARIABLE_ALREADY_EXISTS,
} from "../errors/index.js";
import { type Steps, waitFor } from "../steps.js";
import { Snapshot } from "../tables/snapshot.js";
import type { Writer } from "../tables/writer.js";
import { type Field, type StructType, sameType, structType } from "../values/types.js";
import type { Row } from "../values/value.js";
import { binderOf, type RowSource, type Site } from "./binder.js";
import { type Frame, frameOf, rowTypeFor } from "./frame.js";
import { LATE_STATEMENT } from "./late.js";

export interface Cursor {
  readonly name: string;
  /** Absent while it is closed. */
  source: RowSource | undefined;
  /** Walks the batch at hand. */
  rows: Generator<Row, undefined> | undefined;
  rowType: StructType;
  openings: number;
}

export function declareCursor(name: string): Cursor {
  return { name, source: undefined, rows: undefined, rowType: structType([]), openings: 0 };
}

function* walk(rows: readonly Row[]): Generator<Row, undefined> {
  for (let index = 0; index < rows.length; index++) yield rows[index];
}

const notOpen = (cursor: Cursor): Condition => condition(CURSOR_NOT_OPEN, { cursorName: cursor.name });

export function requireClosed(cursor: Cursor): void {
  if (cursor.source) throw condition(CURSOR_ALREADY_OPEN, { cursorName: cursor.name });
}

function attach(cursor: Cursor, source: RowSource, rows = walk(source.rows)): void {
  cursor.source = source;
  cursor.rows = rows;
  cursor.rowType = rowTypeFor(source.columns);
  cursor.openings++;
}

/** Opens the cursor on the rows that it is given. */
export function cursorWriter(cursor: Cursor, columns: readonly Field[]): Writer {
  return new Snapshot(columns.length, (rows) => attach(cursor, { columns, rows: [] }, rows));
}

export function* openLate(context: Context, cursor: Cursor, site: Site, inputs: Row): Steps<Row> {
  attach(cursor, yield* binderOf(context, LATE_STATEMENT).readSite(context, site, inputs));
  return [];
}

/** The next row of the batch at hand. After its last, `nextBatch` takes over. */
export function nextRow(cursor: Cursor): Row | null {
  if (cursor.rows === undefined) throw notOpen(cursor);
  return cursor.rows.next().value ?? null;
}

/** The first row of the next batch that has one. */
export function* nextBatch(cursor: Cursor): Steps<Row | null> {
  const more = cursor.source?.more;
  while (more) {
    const batch = yield* waitFor(more());
    if (!batch) break;
    cursor.rows = walk(batch);
    if (batch.length > 0) return nextRow(cursor);
  }
  return null;
}

/** Whether the open cursor has the types that a FETCH was compiled for. */
export function hasRowType(cursor: Cursor, expected: StructType): boolean {
  if (cursor.rowType === expected) return true;
  if (!sameType(cursor.rowType, expected)) return false;
  cursor.rowType = expected;
  return true;
}

export const rowAsFrame = (cursor: Cursor, row: Row | null): Frame => frameOf(cursor.rowType, row ?? []);

const withDistinctNames = new WeakSet<StructType>();

/** The row of a FOR, whose columns become variables. */
export function rowAsVariables(cursor: Cursor, row: Row | null): Frame {
  if (!withDistinctNames.has(cursor.rowType)) {
    const names = cursor.rowType.fields.map(({ name }) => name.toLowerCase());
    const repeated = names.find((name, index) => names.indexOf(name) !== index);
    if (repeated !== undefined) throw condition(VARIABLE_ALREADY_EXISTS, { variableName: `\`${repeated}\`` });
    withDistinctNames.add(cursor.rowType);
  }
  return rowAsFrame(cursor, row);
}

export function closeCursor(cursor: Cursor): void {
  if (!cursor.source) throw notOpen(cursor);
  cursor.source.release?.();
  cursor.source = cursor.rows = undefined;
}

export const openingsOf = (cursor: Cursor): number => cursor.openings;

export function closeIfOpenedSince(cursor: Cursor, openings: number): void {
  if (cursor.source && cursor.openings > openings) closeCursor(cursor);
}
