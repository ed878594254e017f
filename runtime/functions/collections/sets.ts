// Arrays searched by equality. NULL equals NULL here, and NaN equals NaN.

import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import type { Value } from "../../values/value.js";
import { type ElementKey, indexOfElement, keyOfElement, withoutNegativeZero } from "./callbacks.js";

type Elements = readonly Value[];

function membership(array: Elements, keyOf: ElementKey | undefined): (element: Value) => boolean {
  const keys = new Set(array.map((element) => keyOfElement(element, keyOf)));
  return (element) => keys.has(keyOfElement(element, keyOf));
}

export function arrayContains(array: Elements, value: Value, keyOf?: ElementKey): boolean | null {
  return indexOfElement(array, value, keyOf) >= 0 || (array.includes(null) ? null : false);
}

export const arrayPosition = (array: Elements, value: Value, keyOf?: ElementKey): number =>
  indexOfElement(array, value, keyOf) + 1;

export function arrayRemove(array: Elements, value: Value, keyOf?: ElementKey): Value[] {
  const isRemoved = membership([value], keyOf);
  return array.filter((element) => !isRemoved(element));
}

export function arrayDistinct(array: Elements, keyOf?: ElementKey): Value[] {
  const firsts = new Map<unknown, Value>();
  for (const element of array) {
    const key = keyOfElement(element, keyOf);
    if (!firsts.has(key)) checkLimit(COLLECTION_SIZE, firsts.set(key, withoutNegativeZero(element)).size);
  }
  return [...firsts.values()];
}

export const arrayUnion = (left: Elements, right: Elements, keyOf?: ElementKey): Value[] =>
  arrayDistinct(left.concat(right), keyOf);

export const arrayIntersect = (left: Elements, right: Elements, keyOf?: ElementKey): Value[] =>
  arrayDistinct(left.filter(membership(right, keyOf)), keyOf);

export function arrayExcept(left: Elements, right: Elements, keyOf?: ElementKey): Value[] {
  const isRemoved = membership(right, keyOf);
  return arrayDistinct(left, keyOf).filter((element) => !isRemoved(element));
}

export function arraysOverlap(left: Elements, right: Elements, keyOf?: ElementKey): boolean | null {
  if (left.length === 0 || right.length === 0) return false;
  const isShared = membership(right, keyOf);
  if (left.some((element) => element !== null && isShared(element))) return true;
  return left.includes(null) || right.includes(null) ? null : false;
}
