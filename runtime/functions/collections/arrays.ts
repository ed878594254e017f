import {
  condition,
  INVALID_ARRAY_INDEX,
  INVALID_ARRAY_INDEX_IN_ELEMENT_AT,
  INVALID_INDEX_OF_ZERO,
  INVALID_PARAMETER_VALUE,
} from "../../errors/index.js";
import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import type { Row, Value } from "../../values/value.js";
import type { ElementOrder } from "./callbacks.js";

export const arraySize = (array: readonly Value[]): number => array.length;

/** An index counts from 0. */
export const elementOrNull = (array: readonly Value[], index: number): Value => array[index] ?? null;

export function elementAtIndex(array: readonly Value[], index: number, first = 0): Value {
  if (index >= first && index < array.length + first) return array[index - first];
  throw condition(INVALID_ARRAY_INDEX, { indexValue: String(index), arraySize: String(array.length) });
}

/** A position counts from 1, or back from -1. */
export function elementAtPositionOrNull(array: readonly Value[], position: number): Value {
  if (position === 0) throw condition(INVALID_INDEX_OF_ZERO, {});
  return array[position > 0 ? position - 1 : array.length + position] ?? null;
}

export function elementAtPosition(array: readonly Value[], position: number): Value {
  if (Math.abs(position) <= array.length) return elementAtPositionOrNull(array, position);
  throw condition(INVALID_ARRAY_INDEX_IN_ELEMENT_AT, { indexValue: String(position), arraySize: String(array.length) });
}

export function sliceArray(array: readonly Value[], position: number, length: number): Value[] {
  if (position === 0) {
    throw condition(INVALID_PARAMETER_VALUE, { detail: "A slice starts at 1 or later, or at -1 or earlier." }, "START");
  }
  if (length < 0)
    throw condition(INVALID_PARAMETER_VALUE, { detail: "A slice cannot have a negative length." }, "LENGTH");
  const start = position > 0 ? position - 1 : array.length + position;
  return start < 0 ? [] : array.slice(start, start + length);
}

export function flattenArrays(arrays: readonly Value[]): Value[] | null {
  if (arrays.includes(null)) return null;
  const parts = arrays as readonly Row[];
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  checkLimit(COLLECTION_SIZE, size);
  return parts.length <= 64 ? ([] as Value[]).concat(...parts) : parts.flat();
}

export function repeatElement(element: Value, count: number | null): Value[] | null {
  if (count === null) return null;
  checkLimit(COLLECTION_SIZE, count);
  return new Array<Value>(Math.max(0, count)).fill(element);
}

export function appendElement(array: readonly Value[] | null, element: Value): Value[] | null {
  if (array === null) return null;
  checkLimit(COLLECTION_SIZE, array.length + 1);
  return array.concat([element]);
}

/** NULLs fill the gap to a position beyond either end. */
export function insertElement(array: readonly Value[] | null, position: number | null, element: Value): Value[] | null {
  if (array === null || position === null) return null;
  if (position === 0) throw condition(INVALID_INDEX_OF_ZERO, {});
  checkLimit(COLLECTION_SIZE, Math.max(Math.abs(position), array.length + 1));
  const gap = new Array<Value>(Math.max(0, Math.abs(position) - array.length - 1)).fill(null);
  if (position > 0) return array.concat(gap).toSpliced(position - 1, 0, element);
  return gap.concat(array).toSpliced(gap.length + array.length + position + 1, 0, element);
}

export const compactArray = (array: readonly Value[]): Value[] => array.filter((element) => element !== null);
export const reverseArray = (array: readonly Value[]): Value[] => array.toReversed();

export function sortArray(
  array: readonly Value[],
  order: ElementOrder,
  ascending: boolean,
  nullsFirst: boolean,
): Value[] {
  const sorted = compactArray(array).sort(ascending ? order : (left, right) => order(right, left));
  const nulls = new Array<Value>(array.length - sorted.length).fill(null);
  return nullsFirst ? nulls.concat(sorted) : sorted.concat(nulls);
}

/** The greatest element if `sign` is 1, and the least if it is -1. */
export function extremeElement(array: readonly Value[], order: ElementOrder, sign: number): Value {
  let extreme: Value = null;
  for (const element of array) {
    if (element !== null && (extreme === null || order(element, extreme) * sign > 0)) extreme = element;
  }
  return extreme;
}

export function zipArrays(...arrays: (readonly Value[])[]): Row[] {
  const length = Math.max(0, ...arrays.map((array) => array.length));
  checkLimit(COLLECTION_SIZE, length * arrays.length);
  return Array.from({ length }, (_, index) => arrays.map((array) => array[index] ?? null));
}

export function fieldOfElements(structs: readonly Value[], index: number): Value[] {
  return structs.map((struct) => (struct === null ? null : (struct as Row)[index]));
}
