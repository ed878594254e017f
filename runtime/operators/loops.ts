// What the loops of a compiled query call.

import type { Context } from "../context.js";
import { condition, RECURSION_LEVEL_LIMIT_EXCEEDED, RECURSION_ROW_LIMIT_EXCEEDED } from "../errors/index.js";
import { BUFFERED_CELLS, checkLimit } from "../limits.js";
import type { Steps } from "../steps.js";
import { typicalCells } from "../tables/footprint.js";
import { addExact, divideExact, multiplyExact, subtractExact } from "../values/long.js";
import type { Long, Row } from "../values/value.js";

const CHUNK = 1024;

/** Pays for the next chunk of a loop that is at `index`, and gives the chunk's end. */
export function takeChunk(context: Context, index: number, end: number): number {
  const chunkEnd = Math.min(index + CHUNK, end);
  context.fuel -= chunkEnd - index;
  return chunkEnd;
}

/** Runs steps from a place that cannot yield, such as a lambda. */
export function runWithoutTurns<Result>(context: Context, steps: Steps<Result>): Result {
  let step = steps.next();
  if (step.done) return step.value;
  for (; !step.done; step = steps.next()) context.checkpoint();
  context.fuel = 0;
  return step.value;
}

export function keepRow(rows: Row[], row: Row): void {
  const count = rows.push(row);
  if (count % 256 === 0 || count === 8) checkRows(rows);
}

function checkRows(rows: readonly Row[]): void {
  checkLimit(BUFFERED_CELLS, rows.length * (6 + typicalCells(rows.length, (index) => rows[index])));
}

const ROW_OF_NULLS: readonly null[] = [null];

/** The structs that a generator gives for one row. NULL stands for a row of NULLs. */
export function generatedRows(structs: Row | null, outer: boolean): readonly (Row | null)[] {
  if (structs !== null && structs.length > 0) return structs as readonly (Row | null)[];
  return outer ? ROW_OF_NULLS : [];
}

export function rangeLength(start: Long, end: Long, step: Long): number {
  if (step > 0 ? start >= end : start <= end) return 0;
  const last = step > 0 ? subtractExact(end, 1) : addExact(end, 1);
  return Number(divideExact(subtractExact(last, start), step)) + 1;
}

export const rangeElement = (start: Long, step: Long, index: number): Long =>
  addExact(start, multiplyExact(step, index));

/** Called after each level of a recursive query has given its rows. */
export function checkRecursion(level: number, levelLimit: number, rows: number, rowLimit: number): void {
  if (rows > rowLimit) throw condition(RECURSION_ROW_LIMIT_EXCEEDED, { rowLimit: String(rowLimit) });
  if (level > levelLimit) throw condition(RECURSION_LEVEL_LIMIT_EXCEEDED, { levelLimit: String(levelLimit) });
}

export const tableRowCount = (context: Context, tableKey: string): number => context.catalog.table(tableKey).rowCount;
