import { condition, NOT_IMPLEMENTED } from "../../runtime/errors/index.js";
import {
  arrayType,
  type DataType,
  decimalType,
  type Field,
  mapType,
  type SimpleType,
  STRING,
  structType,
  TIMESTAMP_NTZ,
} from "../../runtime/values/types.js";
import type { TypeMessage } from "./protocol.js";

const YEAR_MONTH_UNITS = ["year", "month"] as const;
const DAY_TIME_UNITS = ["day", "hour", "minute", "second"] as const;

/** The columns of a result. A command that gives no result set has none. */
export function columnsOf(schema: TypeMessage | undefined): Field[] {
  return (schema?.struct?.fields ?? []).map(({ name = "", type }) => ({ name, type: typeOf(type) }));
}

function typeOf(message: TypeMessage): DataType {
  const { decimal, string, time, yearMonth, dayTime, array, map, struct, custom } = message;
  if (decimal) return decimalType(decimal.precision ?? 10, decimal.scale ?? 0);
  if (string?.collation && string.collation !== "UTF8_BINARY") return { kind: "string", collation: string.collation };
  if (time) return { kind: "time", precision: time.precision ?? 6 };
  if (yearMonth)
    return {
      kind: "yearMonth",
      start: YEAR_MONTH_UNITS[yearMonth.start ?? 0],
      end: YEAR_MONTH_UNITS[yearMonth.end ?? 1],
    };
  if (dayTime)
    return { kind: "dayTime", start: DAY_TIME_UNITS[dayTime.start ?? 0], end: DAY_TIME_UNITS[dayTime.end ?? 3] };
  if (array) return arrayType(typeOf(array.element));
  if (map) return mapType(typeOf(map.key), typeOf(map.value));
  if (struct) return structType(columnsOf(message));
  return custom ? typeOf(custom.stored) : plainType(Object.keys(message)[0]);
}

function plainType(name: string | undefined): DataType {
  if (name === undefined)
    throw condition(NOT_IMPLEMENTED, {
      feature: "the type of a column that Spark gave. Cast it to STRING in the query",
    });
  if (name === "string" || name === "char" || name === "varchar") return STRING;
  return name === "timestampNtz" ? TIMESTAMP_NTZ : { kind: name as SimpleType["kind"] };
}
