import type { Context } from "../../context.js";
import type { Steps } from "../../steps.js";
import type { Row, Value } from "../../values/value.js";
import { normalize } from "./normalize.js";
import { compareInColumn, compareRows, type SortColumn } from "./order.js";

/** Below this many rows, comparing them costs less than setting up a radix sort. */
const FEW_ROWS = 512;
const DIGIT_BITS = 11;
const DIGIT_MASK = 2047;

/** A stable sort. With `top`, only that many of the first rows come back. */
export function sortOperator(
  columns: readonly SortColumn[],
  top = Number.POSITIVE_INFINITY,
): (context: Context, rows: Row[]) => Steps<Row[]> {
  return function* (context, rows) {
    const candidates = rows.length > 8 * (top + FEW_ROWS) ? yield* shortlist(context, rows, columns, top) : rows;
    const sorted = yield* sortRows(context, candidates, columns);
    return sorted.length > top ? sorted.slice(0, top) : sorted;
  };
}

export function* sortRows(context: Context, rows: Row[], columns: readonly SortColumn[]): Steps<Row[]> {
  if (columns.length === 0) return rows;
  if (rows.length < FEW_ROWS) return rows.sort((left, right) => compareRows(columns, left, right));
  const valuesOf = (index: number): Value[] => rows.map((row) => row[columns[index].position]);
  const order = yield* sortedOrder(context, rows.length, columns, valuesOf);
  return rows.map((_, place) => rows[order[place]]);
}

/** The numbers of `count` rows, in a stable order. `valuesOf` gives each row's value for one of `columns`. */
export function* sortedOrder(
  context: Context,
  count: number,
  columns: readonly SortColumn[],
  valuesOf: (index: number) => readonly Value[],
): Steps<Uint32Array> {
  let order: Uint32Array = new Uint32Array(count);
  for (let row = 0; row < count; row++) order[row] = row;
  if (count < FEW_ROWS) {
    const keys = columns.map((_, index) => valuesOf(index));
    return order.sort((left, right) => compareKeys(columns, keys, left, right) || left - right);
  }
  for (let index = columns.length - 1; index >= 0; index--) {
    for (const word of yield* normalize(context, valuesOf(index), columns[index])) {
      order = yield* sortByWord(context, order, word);
    }
  }
  return order;
}

function compareKeys(columns: readonly SortColumn[], keys: readonly Row[], left: number, right: number): number {
  for (let index = 0; index < columns.length; index++) {
    const order = compareInColumn(columns[index], keys[index][left], keys[index][right]);
    if (order !== 0) return order;
  }
  return 0;
}

/** Drops each row that `top` earlier ones are known to precede. Most go after one comparison. */
function* shortlist(context: Context, rows: readonly Row[], columns: readonly SortColumn[], top: number): Steps<Row[]> {
  let kept: Row[] = [];
  let last: Row | undefined;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (last === undefined || compareRows(columns, row, last) < 0) kept.push(row);
    if (kept.length === 2 * top + FEW_ROWS / 2) {
      kept = (yield* sortRows(context, kept, columns)).slice(0, top);
      last = kept.at(-1);
    }
    if (--context.fuel <= 0) yield;
  }
  return kept;
}

/** A radix sort of row numbers, from the lowest digit up, which skips the digits in which no rows differ. */
function* sortByWord(context: Context, order: Uint32Array, word: Uint32Array): Steps<Uint32Array> {
  if (isAscending(order, word)) return order;
  const varying = varyingBits(word);
  let from: Uint32Array = order;
  let to: Uint32Array = new Uint32Array(order.length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (((varying >>> shift) & DIGIT_MASK) === 0) continue;
    context.fuel -= order.length;
    if (context.fuel <= 0) yield;
    sortByDigit(from, to, word, shift);
    [from, to] = [to, from];
  }
  return from;
}

function varyingBits(word: Uint32Array): number {
  let varying = 0;
  for (let row = 1; row < word.length; row++) varying |= word[row] ^ word[0];
  return varying;
}

function sortByDigit(from: Uint32Array, to: Uint32Array, word: Uint32Array, shift: number): void {
  const starts = new Uint32Array(DIGIT_MASK + 2);
  for (let row = 0; row < word.length; row++) starts[((word[row] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit] += starts[digit - 1];
  for (let place = 0; place < from.length; place++) {
    const row = from[place];
    to[starts[(word[row] >>> shift) & DIGIT_MASK]++] = row;
  }
}

/** Rows often come in the order of an id or a date. Where they do not, this finds out at once. */
function isAscending(order: Uint32Array, word: Uint32Array): boolean {
  for (let place = 1; place < order.length; place++) if (word[order[place - 1]] > word[order[place]]) return false;
  return true;
}
