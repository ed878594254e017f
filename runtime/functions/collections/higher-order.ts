import type { Context } from "../../context.js";
import { COMPARATOR_RETURNS_NULL, condition } from "../../errors/index.js";
import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import type { MapValue, Value } from "../../values/value.js";
import { type BinaryCallback, type Callback, type ElementKey, keyOfElement, type UnaryCallback } from "./callbacks.js";

type Elements = readonly Value[];

/** An array of arrays counts all their elements, or nesting would multiply the limit by itself. */
function collect(context: Context, length: number, elementAt: (index: number) => Value): Value[] {
  const elements: Value[] = [];
  let size = 0;
  for (let index = 0; index < length; index++) {
    context.burn();
    const element = elementAt(index);
    size += Array.isArray(element) ? element.length : 1;
    checkLimit(COLLECTION_SIZE, size);
    elements.push(element);
  }
  return elements;
}

export const transformArray = (context: Context, array: Elements, transform: BinaryCallback): Value[] =>
  collect(context, array.length, (index) => transform(array[index], index));

export function filterArray(context: Context, array: Elements, test: BinaryCallback): Value[] {
  return array.filter((element, index) => {
    context.burn();
    return test(element, index);
  });
}

/** `exists` is decided by a TRUE, and `forall` by a FALSE. Short of that, a NULL leaves the answer unknown. */
export function quantifyArray(
  context: Context,
  array: Elements,
  test: UnaryCallback,
  decisive: boolean,
): boolean | null {
  let answer: boolean | null = !decisive;
  for (const element of array) {
    context.burn();
    const outcome = test(element);
    if (outcome === decisive) return decisive;
    if (outcome === null) answer = null;
  }
  return answer;
}

export function reduceArray(
  context: Context,
  array: Elements | null,
  start: Value,
  merge: BinaryCallback,
  finish?: UnaryCallback,
): Value {
  if (array === null) return null;
  let total = start;
  for (const element of array) {
    context.burn();
    total = merge(total, element);
  }
  return finish ? finish(total) : total;
}

export function sortArrayWith(context: Context, array: Elements, comparator: BinaryCallback): Value[] {
  return array.toSorted((left, right) => {
    context.burn();
    const order = comparator(left, right);
    if (order === null) throw condition(COMPARATOR_RETURNS_NULL, {});
    return order as number;
  });
}

export function zipArraysWith(context: Context, left: Elements, right: Elements, merge: BinaryCallback): Value[] {
  const length = Math.max(left.length, right.length);
  return collect(context, length, (index) => merge(left[index] ?? null, right[index] ?? null));
}

export function filterMap(context: Context, map: MapValue, test: BinaryCallback): MapValue {
  const kept = zipArraysWith(context, map.keys, map.values, test);
  return { keys: map.keys.filter((_, at) => kept[at]), values: map.values.filter((_, at) => kept[at]) };
}

export function transformKeys(context: Context, map: MapValue, transform: BinaryCallback): MapValue {
  return { keys: zipArraysWith(context, map.keys, map.values, transform), values: map.values };
}

export function transformValues(context: Context, map: MapValue, transform: BinaryCallback): MapValue {
  return { keys: map.keys, values: zipArraysWith(context, map.keys, map.values, transform) };
}

export function zipMapsWith(
  context: Context,
  left: MapValue,
  right: MapValue,
  merge: Callback,
  keyOf?: ElementKey,
): MapValue {
  const entries = new Map<unknown, [Value, Value, Value]>();
  for (const [side, map] of [left, right].entries()) {
    map.keys.forEach((key, index) => {
      const identity = keyOfElement(key, keyOf);
      const entry = entries.get(identity) ?? [key, null, null];
      entry[side + 1] = map.values[index];
      checkLimit(COLLECTION_SIZE, entries.set(identity, entry).size);
    });
  }
  const merged = [...entries.values()];
  return { keys: merged.map(([key]) => key), values: collect(context, merged.length, (at) => merge(...merged[at])) };
}
