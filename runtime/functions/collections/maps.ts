import { condition, DUPLICATED_MAP_KEY, INVALID_PARAMETER_VALUE, NULL_MAP_KEY } from "../../errors/index.js";
import type { MapValue, Row, Value } from "../../values/value.js";
import { fieldOfElements, flattenArrays } from "./arrays.js";
import { type ElementKey, indexOfElement, keyOfElement, type UnaryCallback, withoutNegativeZero } from "./callbacks.js";

export const mapSize = (map: MapValue): number => map.keys.length;
export const mapKeys = (map: MapValue): readonly Value[] => map.keys;
export const mapValues = (map: MapValue): readonly Value[] => map.values;
export const mapEntries = (map: MapValue): Row[] => map.keys.map((key, index) => [key, map.values[index]]);

export const mapGet = (map: MapValue, key: Value, keyOf?: ElementKey): Value =>
  map.values[indexOfElement(map.keys, key, keyOf)] ?? null;

export const mapHas = (map: MapValue, key: Value, keyOf?: ElementKey): boolean =>
  indexOfElement(map.keys, key, keyOf) >= 0;

/**
 * Every function that makes new keys passes its result through here. A repeated key is an error, for which `describe`
 * gives the key's text; without it, the last value wins.
 */
export function withDistinctKeys(map: MapValue, describe: UnaryCallback | null, keyOf?: ElementKey): MapValue {
  const places = new Map<unknown, number>();
  const keys: Value[] = [];
  const values: Value[] = [];
  map.keys.forEach((key, index) => {
    if (key === null) throw condition(NULL_MAP_KEY, {});
    const identity = keyOfElement(key, keyOf);
    const place = places.get(identity);
    if (place === undefined) places.set(identity, keys.push(withoutNegativeZero(key)) - 1);
    else if (describe) throw condition(DUPLICATED_MAP_KEY, { key: String(describe(key)) });
    values[place ?? values.length] = map.values[index];
  });
  return { keys, values };
}

export function pairArrays(keys: readonly Value[], values: readonly Value[]): MapValue {
  if (keys.length === values.length) return { keys, values };
  const detail = `A map needs a value for each key, and has ${keys.length} keys and ${values.length} values.`;
  throw condition(INVALID_PARAMETER_VALUE, { detail });
}

export function pairEntries(entries: readonly Value[]): MapValue | null {
  return entries.includes(null) ? null : { keys: fieldOfElements(entries, 0), values: fieldOfElements(entries, 1) };
}

export function concatMaps(...maps: MapValue[]): MapValue {
  return { keys: flattenArrays(maps.map(mapKeys)) ?? [], values: flattenArrays(maps.map(mapValues)) ?? [] };
}
