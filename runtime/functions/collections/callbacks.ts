import type { Value } from "../../values/value.js";

// These are taken from methods, whose parameters TypeScript compares both ways, so a function of strings fits too.

export type Callback = { call(first: Value, second: Value, third: Value): Value }["call"];
export type UnaryCallback = { call(value: Value): Value }["call"];
export type BinaryCallback = { call(first: Value, second: Value): Value }["call"];
export type ElementOrder = { call(left: Value, right: Value): number }["call"];

/** Gives a non-NULL value a primitive that equal values share. Types whose values are their own keys have none. */
export type ElementKey = { call(value: Value): unknown }["call"];

export const keyOfElement = (value: Value, keyOf: ElementKey | undefined): unknown =>
  keyOf === undefined || value === null ? value : keyOf(value);

export function indexOfElement(elements: readonly Value[], value: Value, keyOf?: ElementKey): number {
  if (keyOf === undefined) return Number.isNaN(value) ? elements.findIndex(Number.isNaN) : elements.indexOf(value);
  const wanted = keyOf(value);
  return elements.findIndex((element) => element !== null && keyOf(element) === wanted);
}

/** An element or key that stands for its equals is never -0. */
export const withoutNegativeZero = (value: Value): Value => (value === 0 ? 0 : value);
