// The forms that a VARIANT takes. Each value has one: every integer is a BIGINT, a DECIMAL has no trailing zeros, and
// the keys of an object are in order.

import { decimalTypeOf } from "../documents/scalars.js";
import { compareStrings } from "../values/compare.js";
import type { ScaledNumber } from "../values/decimal.js";
import { divideExact, remainderExact } from "../values/long.js";
import { type DataType, VARIANT, VOID } from "../values/types.js";
import type { MapValue, Variant } from "../values/value.js";

const ARRAY: DataType = { kind: "array", element: VARIANT };
const OBJECT: DataType = { kind: "map", key: { kind: "string" }, value: VARIANT };

export const VARIANT_NULL: Variant = { type: VOID, value: null };

export type VariantEntry = readonly [key: string, value: Variant];

export const variantArray = (elements: readonly Variant[]): Variant => ({ type: ARRAY, value: elements });

/** `undefined` if a key is repeated. */
export function variantObject(entries: readonly VariantEntry[]): Variant | undefined {
  const sorted = [...entries].sort(([left], [right]) => compareStrings(left, right));
  const keys = sorted.map(([key]) => key);
  if (keys.some((key, index) => index > 0 && key === keys[index - 1])) return undefined;
  return { type: OBJECT, value: { keys, values: sorted.map(([, value]) => value) } };
}

/** `undefined` if no DECIMAL holds the number. */
export function variantDecimal(number: ScaledNumber): Variant | undefined {
  if (decimalTypeOf(number) === undefined) return undefined;
  let { unscaled, scale } = number;
  for (; scale > 0 && remainderExact(unscaled, 10) === 0; scale--) unscaled = divideExact(unscaled, 10);
  return { type: decimalTypeOf({ unscaled, scale }) as DataType, value: unscaled };
}

export const elementsOf = ({ type, value }: Variant): readonly Variant[] | undefined =>
  type.kind === "array" ? (value as readonly Variant[]) : undefined;

export function entriesOf({ type, value }: Variant): VariantEntry[] | undefined {
  if (type.kind !== "map") return undefined;
  const { keys, values } = value as MapValue;
  return keys.map((key, index) => [key as string, values[index] as Variant]);
}

export function fieldOf({ type, value }: Variant, name: string): Variant | undefined {
  if (type.kind !== "map") return undefined;
  const { keys, values } = value as MapValue;
  return values[keys.indexOf(name)] as Variant | undefined;
}
