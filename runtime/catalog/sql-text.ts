import { formatValue } from "../values/format.js";
import { type DataType, typeName } from "../values/types.js";
import type { MapValue, Row, Value } from "../values/value.js";
import { quoteName } from "./names.js";

export const sqlString = (text: string): string => `'${text.replace(/[\\']/g, "\\$&")}'`;

/** A type as DDL would spell it. */
export function sqlType(type: DataType): string {
  if (type.kind === "array") return `ARRAY<${sqlType(type.element)}>`;
  if (type.kind === "map") return `MAP<${sqlType(type.key)}, ${sqlType(type.value)}>`;
  if (type.kind !== "struct") return typeName(type).toUpperCase();
  return `STRUCT<${type.fields.map((field) => `${quoteName(field.name)}: ${sqlType(field.type)}`).join(", ")}>`;
}

/** An expression that gives the value, in any time zone. */
export function sqlLiteral(value: Value, type: DataType): string {
  if (type.kind === "void") return "NULL";
  if (typeof value === "string" && type.kind === "string" && !type.collation) return sqlString(value);
  if (type.kind === "int" && typeof value === "number" && value >= 0) return `${value}`;
  return `CAST(${value === null ? "NULL" : untypedLiteral(value, type)} AS ${sqlType(type)})`;
}

function untypedLiteral(value: Value, type: DataType): string {
  switch (type.kind) {
    case "binary":
      return `X'${Array.from(value as Uint8Array, (byte) => byte.toString(16).padStart(2, "0")).join("")}'`;
    case "timestamp":
      return `timestamp_micros(${value})`;
    case "array":
      return `array(${(value as Row).map((element) => sqlLiteral(element, type.element)).join(", ")})`;
    case "struct":
      return `struct(${type.fields.map((field, index) => sqlLiteral((value as Row)[index], field.type)).join(", ")})`;
    case "map": {
      const { keys, values } = value as MapValue;
      return `map(${keys.map((key, index) => `${sqlLiteral(key, type.key)}, ${sqlLiteral(values[index], type.value)}`).join(", ")})`;
    }
    default:
      return sqlString(formatValue(value, type, "UTC"));
  }
}
