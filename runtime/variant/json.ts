// VARIANT from and to JSON.

import { parseLong } from "../casts/strings.js";
import { formatTemporal } from "../datetime/format.js";
import { formatOffset } from "../datetime/patterns/zone-text.js";
import { zoneOffsetAt } from "../datetime/zones.js";
import { readJson } from "../documents/json/read.js";
import { isJsonArray, type Json, JsonNumber, JsonObject } from "../documents/json/tree.js";
import { floatingJson, writeJson } from "../documents/json/write.js";
import { raiseMalformedRecord } from "../documents/options.js";
import { toBase64 } from "../functions/strings/base-encodings.js";
import { decimalToString, parseScaledNumber } from "../values/decimal.js";
import { doubleToString, floatToString } from "../values/float.js";
import { BIGINT, BOOLEAN, DOUBLE, STRING } from "../values/types.js";
import { binaryToString } from "../values/utf8.js";
import type { Long, MapValue, Variant } from "../values/value.js";
import { VARIANT_NULL, variantArray, variantDecimal, variantObject } from "./build.js";

function numberToVariant({ text, isInteger }: JsonNumber): Variant {
  const integer = isInteger ? parseLong(text) : null;
  if (integer !== null) return { type: BIGINT, value: integer };
  const exact = text.length > 80 || /e/i.test(text) ? null : parseScaledNumber(text);
  return (exact && variantDecimal(exact)) ?? { type: DOUBLE, value: Number(text) };
}

/** `undefined` if an object repeats a key. */
export function jsonToVariant(json: Json): Variant | undefined {
  if (json === null) return VARIANT_NULL;
  if (typeof json !== "object") return { type: typeof json === "string" ? STRING : BOOLEAN, value: json };
  if (json instanceof JsonNumber) return numberToVariant(json);
  const parts = (isJsonArray(json) ? json : json.values).map(jsonToVariant);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return isJsonArray(json) ? variantArray(parts) : variantObject(json.keys.map((key, index) => [key, parts[index]]));
}

export function tryParseJson(text: string): Variant | null {
  const json = readJson(text, {});
  return json === undefined ? null : (jsonToVariant(json) ?? null);
}

export const parseJson = (text: string): Variant => tryParseJson(text) ?? raiseMalformedRecord(text);

export function variantToJson(variant: Variant, timeZone: string): Json {
  const { type, value } = variant;
  switch (type.kind) {
    case "void":
    case "boolean":
    case "string":
      return value as null | boolean | string;
    case "array":
      return (value as readonly Variant[]).map((element) => variantToJson(element, timeZone));
    case "map": {
      const { keys, values } = value as MapValue;
      return new JsonObject(
        keys as readonly string[],
        values.map((field) => variantToJson(field as Variant, timeZone)),
      );
    }
    case "bigint":
    case "decimal":
      return new JsonNumber(scalarText(variant, timeZone));
    case "float":
    case "double":
      return floatingJson(scalarText(variant, timeZone));
    case "binary":
      return toBase64(value as Uint8Array);
    case "timestamp":
      return (
        scalarText(variant, timeZone) +
        formatOffset(zoneOffsetAt(value as Long, timeZone), { kind: "field", letter: "x", count: 3 })
      );
    default:
      return scalarText(variant, timeZone);
  }
}

function scalarText({ type, value }: Variant, timeZone: string): string {
  switch (type.kind) {
    case "decimal":
      return decimalToString(value as Long, type.scale);
    case "float":
      return floatToString(value as number);
    case "double":
      return doubleToString(value as number);
    case "binary":
      return binaryToString(value as Uint8Array);
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return formatTemporal(value, type, timeZone);
    default:
      return String(value);
  }
}

export const variantAsJson = (variant: Variant, timeZone: string): string =>
  writeJson(variantToJson(variant, timeZone));

/** An array or an object is JSON text, and a string has no quotes. */
export function formatVariant(variant: Variant, timeZone: string): string {
  const { kind } = variant.type;
  return kind === "array" || kind === "map" ? variantAsJson(variant, timeZone) : scalarText(variant, timeZone);
}

export const variantToString = (variant: Variant, timeZone: string): string | null =>
  variant.value === null ? null : formatVariant(variant, timeZone);
