import { formatTemporal } from "../datetime/format.js";
import { formatVariant, variantAsJson } from "../variant/json.js";
import { decimalToLegacyString, decimalToString } from "./decimal.js";
import { doubleToString, floatToString } from "./float.js";
import type { DataType } from "./types.js";
import { binaryToString } from "./utf8.js";
import type { Long, MapValue, Value, Variant } from "./value.js";

/** `CAST(value AS STRING)`, for a value that is not NULL. */
export function formatValue(value: Value, type: DataType, timeZone: string, ansi = true): string {
  const formatPart = (part: Value, partType: DataType): string => {
    if (part === null) return "null";
    return partType.kind === "variant"
      ? variantAsJson(part as Variant, timeZone)
      : formatValue(part, partType, timeZone, ansi);
  };

  switch (type.kind) {
    case "void":
    case "string":
    case "boolean":
    case "tinyint":
    case "smallint":
    case "int":
    case "bigint":
      return String(value);
    case "float":
      return floatToString(value as number);
    case "double":
      return doubleToString(value as number);
    case "decimal":
      return (ansi ? decimalToString : decimalToLegacyString)(value as Long, type.scale);
    case "binary":
      return binaryToString(value as Uint8Array);
    case "array":
      return `[${(value as readonly Value[]).map((element) => formatPart(element, type.element)).join(", ")}]`;
    case "struct": {
      const fields = value as readonly Value[];
      return `{${type.fields.map((field, index) => formatPart(fields[index], field.type)).join(", ")}}`;
    }
    case "map": {
      const { keys, values } = value as MapValue;
      const entries = keys.map(
        (key, index) => `${formatPart(key, type.key)} -> ${formatPart(values[index], type.value)}`,
      );
      return `{${entries.join(", ")}}`;
    }
    case "variant":
      return formatVariant(value as Variant, timeZone);
    default:
      return formatTemporal(value, type, timeZone);
  }
}
