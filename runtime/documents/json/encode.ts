// to_json.

import { toBase64 } from "../../functions/strings/base-encodings.js";
import { compareStrings } from "../../values/compare.js";
import { formatValue } from "../../values/format.js";
import type { DataType } from "../../values/types.js";
import type { MapValue, Row, Value, Variant } from "../../values/value.js";
import { variantToJson } from "../../variant/json.js";
import { type DocumentOptions, isOn, writeTemporal } from "../options.js";
import { type Json, JsonNumber, JsonObject } from "./tree.js";
import { floatingJson, writeJson } from "./write.js";

/** A key that is no string is written in the form that Spark holds it in: a date as days, a struct as a list. */
function keyText(key: Value, type: DataType): string {
  if (key === null) return "null";
  if (type.kind === "array") return `[${(key as Row).map((element) => keyText(element, type.element)).join(",")}]`;
  if (type.kind === "struct")
    return `[${type.fields.map((field, index) => keyText((key as Row)[index], field.type)).join(",")}]`;
  return type.kind === "date" || type.kind.startsWith("timestamp") ? String(key) : formatValue(key, type, "UTC");
}

function objectOf(entries: [key: string, value: Json][], options: DocumentOptions): Json {
  if (isOn(options, "sortkeys")) entries.sort(([left], [right]) => compareStrings(left, right));
  return new JsonObject(
    entries.map(([key]) => key),
    entries.map(([, value]) => value),
  );
}

function encode(value: Value, type: DataType, options: DocumentOptions, timeZone: string): Json {
  if (value === null) return null;
  const encodePart = (part: Value, partType: DataType): Json => encode(part, partType, options, timeZone);
  switch (type.kind) {
    case "boolean":
    case "string":
      return value as boolean | string;
    case "tinyint":
    case "smallint":
    case "int":
    case "bigint":
    case "decimal":
      return new JsonNumber(formatValue(value, type, timeZone, false));
    case "float":
    case "double":
      return floatingJson(formatValue(value, type, timeZone));
    case "binary":
      return toBase64(value as Uint8Array);
    case "variant":
      return variantToJson(value as Variant, options.timezone ?? timeZone);
    case "array":
      return (value as Row).map((element) => encodePart(element, type.element));
    case "map": {
      const { keys, values } = value as MapValue;
      return objectOf(
        keys.map((key, index) => [keyText(key, type.key), encodePart(values[index], type.value)]),
        options,
      );
    }
    case "struct": {
      const row = value as Row;
      const entries = type.fields.map((field, index): [string, Json] => [
        field.name,
        encodePart(row[index], field.type),
      ]);
      return objectOf(
        isOn(options, "ignorenullfields", true) ? entries.filter((_, index) => row[index] !== null) : entries,
        options,
      );
    }
    default:
      return writeTemporal(value, type, options, timeZone);
  }
}

export function toJson(value: Value, type: DataType, options: DocumentOptions, timeZone: string): string {
  return writeJson(
    encode(value, type, options, timeZone),
    isOn(options, "pretty") && type.kind !== "variant" ? "\n" : undefined,
  );
}
