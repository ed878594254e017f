import type { CalendarInterval, MapValue, Value } from "./value.js";

/** Turns a value that is not NULL into a primitive, such that a `Map` finds just the values that SQL calls equal. */
export type KeyFunction = (value: Value) => Value;

export const ownKey = (value: Value): Value => value;

export function binaryKey(value: Value): string {
  let key = "";
  for (const byte of value as Uint8Array) key += String.fromCharCode(byte);
  return key;
}

export function calendarIntervalKey(value: Value): string {
  const { months, days, microseconds } = value as CalendarInterval;
  return `${months} ${days} ${microseconds}`;
}

/** A string carries its length, so that no content can pass for a boundary. */
function keyPart(value: Value, keyOf: KeyFunction): string {
  if (value === null) return ",";
  const key = keyOf(value);
  return typeof key === "string" ? `${key.length}:${key}` : `${key},`;
}

function sequenceKey(keyAt: (index: number) => KeyFunction): (value: Value) => string {
  return (value) => {
    const items = value as readonly Value[];
    let key = "";
    for (let index = 0; index < items.length; index++) key += keyPart(items[index], keyAt(index));
    return key;
  };
}

export const arrayKey = (element: KeyFunction): ((value: Value) => string) => sequenceKey(() => element);
export const structKey = (fields: readonly KeyFunction[]): ((value: Value) => string) =>
  sequenceKey((index) => fields[index]);

/** The order of the entries does not count. */
export function mapKey(keyOfKey: KeyFunction, keyOfValue: KeyFunction): (value: Value) => string {
  return (value) => {
    const { keys, values } = value as MapValue;
    const entries = keys.map((key, index) => keyPart(key, keyOfKey) + keyPart(values[index], keyOfValue));
    return entries.sort().join("");
  };
}

export function variantKey(value: Value): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === "bigint" || typeof part === "number" ? String(part) : part,
  );
}
