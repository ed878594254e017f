import type { MapValue, Row, Value, Variant } from "../values/value.js";

/**
 * What a value outside a typed array counts for against a limit on memory. It is about three times its size, because
 * the JavaScript heap is far smaller than the machine, and running out of it ends the process.
 */
export function footprintOf(value: Value): number {
  if (typeof value === "string") return 64 + 2 * value.length;
  if (typeof value !== "object" || value === null) return typeof value === "bigint" ? 96 : 32;
  if (value instanceof Uint8Array) return 512 + value.length;
  if (Array.isArray(value)) {
    let bytes = 160;
    for (const element of value) bytes += footprintOf(element);
    return bytes;
  }
  if ("keys" in value) return 128 + footprintOf(value.keys as Value) + footprintOf((value as MapValue).values);
  return 128 + ("value" in value ? footprintOf((value as Variant).value) : 0);
}

/**
 * What each of `count` rows counts for against the limit on buffered cells. It goes by the smallest of three, so that
 * it is cheap, and one large value does not stand for all.
 */
export function typicalCells(count: number, rowAt: (index: number) => Row): number {
  const cellsOf = (index: number): number =>
    rowAt(index).reduce<number>((sum, value) => sum + footprintOf(value), 0) / 16;
  return count === 0 ? 0 : Math.min(cellsOf(count - 1), cellsOf(count >> 1), cellsOf((3 * count) >> 2));
}
