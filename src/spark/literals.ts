import { sqlType } from "../../runtime/catalog/sql-text.js";
import { decimalToString } from "../../runtime/values/decimal.js";
import { formatValue } from "../../runtime/values/format.js";
import { type DataType, withoutLimits } from "../../runtime/values/types.js";
import { stringToBinary } from "../../runtime/values/utf8.js";
import type { CalendarInterval, MapValue, Row, Value, Variant } from "../../runtime/values/value.js";

const MICROSECONDS_PER_HOUR = 3_600_000_000n;

export const quoted = (name: string): string => `\`${name.replaceAll("`", "``")}\``;

/**
 * An expression that gives Spark the value, with its type, whatever the session's settings and wherever it stands.
 * Strings go in hex, so no character of theirs can mean anything to the parser or to the substitution of `${name}`.
 */
export function literalOf(value: Value, type: DataType): string {
  return `CAST(${value === null ? "NULL" : untyped(value, type)} AS ${sqlType(withoutLimits(type))})`;
}

const hex = (bytes: Uint8Array): string => `X'${Buffer.from(bytes).toString("hex")}'`;

function untyped(value: Value, type: DataType): string {
  switch (type.kind) {
    case "string":
      return hex(stringToBinary(value as string));
    case "binary":
      return hex(value as Uint8Array);
    case "date":
      return `date_from_unix_date(${value})`;
    case "timestamp":
      return `timestamp_micros(${value})`;
    case "yearMonth":
    case "dayTime":
      return formatValue(value, type, "UTC");
    case "interval":
      return calendarInterval(value as CalendarInterval);
    case "array":
      return `array(${(value as Row).map((element) => literalOf(element, type.element)).join(", ")})`;
    case "struct":
      return `struct(${type.fields.map((field, at) => literalOf((value as Row)[at], field.type)).join(", ")})`;
    case "map": {
      const { keys, values } = value as MapValue;
      return `map(${keys.flatMap((key, at) => [literalOf(key, type.key), literalOf(values[at], type.value)]).join(", ")})`;
    }
    case "variant":
      return variant(value as Variant);
    default:
      return `'${formatValue(value, type, "UTC")}'`;
  }
}

function calendarInterval({ months, days, microseconds }: CalendarInterval): string {
  const [hours, rest] = [BigInt(microseconds) / MICROSECONDS_PER_HOUR, BigInt(microseconds) % MICROSECONDS_PER_HOUR];
  return `make_interval(0, ${months}, 0, ${days}, ${hours}, 0, ${decimalToString(Number(rest), 6)})`;
}

function variant({ type, value }: Variant): string {
  if (value === null) return "parse_json('null')";
  return type.kind === "map" ? `to_variant_object(${literalOf(value, type)})` : literalOf(value, type);
}
