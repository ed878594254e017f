import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import type { MapValue, Row, Value } from "../../values/value.js";

export const explodeArray = (array: readonly Value[]): Row[] => array.map((element) => [element]);

export const explodeArrayWithIndex = (array: readonly Value[]): Row[] =>
  array.map((element, index) => [index, element]);

export const explodeMapWithIndex = (map: MapValue): Row[] =>
  map.keys.map((key, index) => [index, key, map.values[index]]);

/** A NULL struct gives a row of NULLs. */
export function inlineStructs(structs: readonly Value[], width: number): Row[] {
  const blank = new Array<Value>(width).fill(null);
  return structs.map((struct) => (struct as Row | null) ?? blank);
}

/** Rows of NULLs make up the height. */
export function stackRows(rows: readonly Value[], height: number, width: number): Row[] {
  checkLimit(COLLECTION_SIZE, height);
  return inlineStructs(
    Array.from({ length: height }, (_, index) => rows[index] ?? null),
    width,
  );
}
