import type { Context } from "../../context.js";
import type { Steps } from "../../steps.js";
import type { Value } from "../../values/value.js";
import { TupleIndex } from "../tuple-index.js";
import { mergeSort } from "./merge-sort.js";
import type { SortColumn } from "./order.js";

const WORD = 2 ** 32;

/** Turns a key into unsigned words, least significant first, whose plain order is the key's. */
export function* normalize(context: Context, values: readonly Value[], column: SortColumn): Steps<Uint32Array[]> {
  // Every type that is held in numbers is ordered as they are.
  const numeric = values.every((value) => value === null || typeof value === "number");
  const numbers = numeric ? (values as (number | null)[]) : yield* ranksOf(context, values, column.compare);
  return integerWords(numbers, column) ?? floatWords(numbers, column);
}

/** Each value's place among the distinct values, which are all that need comparing. */
function* ranksOf(
  context: Context,
  values: readonly Value[],
  compare: SortColumn["compare"],
): Steps<(number | null)[]> {
  const index = new TupleIndex(1);
  const distinct: Value[] = [];
  const entries: (number | null)[] = [];
  const key: Value[] = [null];
  for (const value of values) {
    key[0] = value;
    const entry = value === null ? null : typeof value === "string" ? index.add(key) : distinct.length;
    if (entry === distinct.length) distinct.push(value);
    entries.push(entry);
    if (--context.fuel <= 0) yield;
  }
  const compareEntries = (left: number, right: number): number => compare(distinct[left], distinct[right]);
  const sorted = yield* mergeSort(context, [...distinct.keys()], compareEntries);
  const ranks = new Int32Array(sorted.length);
  for (let place = 1; place < sorted.length; place++) {
    const previous = sorted[place - 1];
    ranks[sorted[place]] = ranks[previous] + (compareEntries(previous, sorted[place]) === 0 ? 0 : 1);
  }
  return entries.map((entry) => (entry === null ? null : ranks[entry]));
}

/** Whole numbers count from the first of them, so that a narrow range has few digits. NULL is just outside it. */
function integerWords(numbers: readonly (number | null)[], column: SortColumn): Uint32Array[] | undefined {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index];
    if (number === null) continue;
    if (!Number.isSafeInteger(number)) return undefined;
    if (number < least) least = number;
    if (number > greatest) greatest = number;
  }
  if (least > greatest) return [];
  const last = greatest - least + 2;
  if (!Number.isSafeInteger(last)) return undefined;
  const low = new Uint32Array(numbers.length);
  const high = last < WORD ? undefined : new Uint32Array(numbers.length);
  const nullKey = column.nullsFirst ? 0 : last;
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index];
    const key = number === null ? nullKey : (column.descending ? greatest - number : number - least) + 1;
    low[index] = key;
    if (high) high[index] = key / WORD;
  }
  return high ? [low, high] : [low];
}

/** The bits of a double are in its order once the sign is flipped, and all of them if it is negative. */
function floatWords(numbers: readonly (number | null)[], column: SortColumn): Uint32Array[] {
  const [low, high] = [new Uint32Array(numbers.length), new Uint32Array(numbers.length)];
  const bits = new DataView(new ArrayBuffer(8));
  const direction = column.descending ? -1 : 0;
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index];
    if (number === null) {
      low[index] = high[index] = column.nullsFirst ? 0 : -1;
    } else if (Number.isNaN(number)) {
      high[index] = 0xfff80000 ^ direction;
    } else {
      // Adding 0 makes -0 the same as 0.
      bits.setFloat64(0, number + 0);
      const sign = bits.getInt32(0) >> 31;
      high[index] = bits.getInt32(0) ^ (sign | 0x80000000) ^ direction;
      low[index] = bits.getInt32(4) ^ sign ^ direction;
    }
  }
  return [low, high];
}
