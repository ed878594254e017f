import type { Context } from "../context.js";
import { formatValue } from "../values/format.js";
import type { DataType } from "../values/types.js";
import type { MapValue, Value } from "../values/value.js";

/** Its parameter has the type of the elements, which only the caller knows. */
type Conversion = (element: never) => Value;

export function castElements(elements: readonly Value[], convert: Conversion): readonly Value[] {
  return elements.map((element) => convert(element as never));
}

/** As in Spark, keys that the cast makes equal are all kept. */
export function castEntries(map: MapValue, convertKey: Conversion, convertValue: Conversion): MapValue {
  return { keys: castElements(map.keys, convertKey), values: castElements(map.values, convertValue) };
}

export function nestedToString(context: Context, value: Value, type: DataType, ansi: boolean): string {
  return formatValue(value, type, context.timeZone, ansi);
}
