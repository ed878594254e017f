// from_json and schema_of_json.

import { parseLong } from "../../casts/strings.js";
import { wholeSecondsToTimestamp } from "../../datetime/casts.js";
import { fromBase64 } from "../../functions/strings/base-encodings.js";
import { parseScaledNumber } from "../../values/decimal.js";
import {
  arrayType,
  BIGINT,
  BOOLEAN,
  type DataType,
  DOUBLE,
  STRING,
  type StructType,
  structType,
  TIMESTAMP,
  VOID,
} from "../../values/types.js";
import type { Value } from "../../values/value.js";
import { jsonToVariant } from "../../variant/json.js";
import {
  corruptRecordField,
  type DocumentOptions,
  failsFast,
  isOn,
  raiseMalformedRecord,
  readTemporal,
  withCorruptRecord,
} from "../options.js";
import { decimalTypeOf, readScalar } from "../scalars.js";
import { mergeFields, mergeTypes, writeSchema } from "../schema.js";
import { type JsonDialect, readJson } from "./read.js";
import { isJsonArray, type Json, JsonNumber, JsonObject } from "./tree.js";
import { jsonAsText } from "./write.js";

function dialectOf(options: DocumentOptions): JsonDialect {
  return {
    singleQuotes: isOn(options, "allowsinglequotes", true),
    controlCharacters: isOn(options, "allowunquotedcontrolchars"),
    comments: isOn(options, "allowcomments"),
    unquotedNames: isOn(options, "allowunquotedfieldnames"),
    leadingZeros: isOn(options, "allownumericleadingzeros"),
    nonNumericNumbers: isOn(options, "allownonnumericnumbers", true),
    anyEscape: isOn(options, "allowbackslashescapinganycharacter"),
  };
}

const NUMBER_KINDS: readonly DataType["kind"][] = [
  "tinyint",
  "smallint",
  "int",
  "bigint",
  "float",
  "double",
  "decimal",
];

/** A value that does not fit its type is `undefined`. That spoils the arrays and maps around it, up to a struct's field. */
class Decoder {
  spoiled = false;

  constructor(
    private readonly options: DocumentOptions,
    private readonly timeZone: string,
  ) {}

  decode(json: Json, type: DataType): Value | undefined {
    if (type.kind === "variant") return jsonToVariant(json);
    if (json === null) return null;
    switch (type.kind) {
      case "string":
        return jsonAsText(json);
      case "boolean":
        return typeof json === "boolean" ? json : undefined;
      case "array":
        return isJsonArray(json) ? this.decodeAll(json, type.element) : undefined;
      case "map": {
        if (!(json instanceof JsonObject)) return undefined;
        const values = this.decodeAll(json.values, type.value);
        return values && { keys: json.keys, values };
      }
      case "struct":
        return json instanceof JsonObject ? this.decodeStruct(json, type) : undefined;
      default:
        if (json instanceof JsonNumber) return this.decodeNumber(json, type) ?? undefined;
        return typeof json === "string" ? (this.decodeString(json, type) ?? undefined) : undefined;
    }
  }

  private decodeAll(elements: readonly Json[], type: DataType): Value[] | undefined {
    const values = elements.map((element) => this.decode(element, type));
    return values.every((value) => value !== undefined) ? values : undefined;
  }

  private decodeStruct({ keys, values }: JsonObject, { fields }: StructType): Value {
    return fields.map(({ name, type }) => {
      const index = keys.lastIndexOf(name);
      const value = index < 0 ? null : this.decode(values[index], type);
      if (value === undefined) this.spoiled = true;
      return value ?? null;
    });
  }

  private decodeNumber({ text }: JsonNumber, type: DataType): Value {
    if (NUMBER_KINDS.includes(type.kind)) return readScalar(text, type, this.options, this.timeZone);
    const seconds = type.kind === "timestamp" ? parseLong(text) : null;
    return seconds && wholeSecondsToTimestamp(seconds);
  }

  private decodeString(text: string, type: DataType): Value {
    switch (type.kind) {
      case "float":
      case "double":
        return /^(NaN|[+-]?Infinity|[+-]INF)$/.test(text) ? Number(text.replace("INF", "Infinity")) : null;
      case "decimal":
        return readScalar(text.replaceAll(",", ""), type, this.options, this.timeZone);
      case "binary":
        return text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text) ? fromBase64(text) : null;
      default:
        return readTemporal(text, type, this.options, this.timeZone);
    }
  }
}

/** Bad text gives a struct of NULLs, or NULL for any other type. */
export function fromJson(text: string, type: DataType, options: DocumentOptions, timeZone: string): Value {
  const json = readJson(text, dialectOf(options));
  if (json === undefined && text.trim() === "") return null;
  const decoder = new Decoder(options, timeZone);
  const isLoneElement = json instanceof JsonObject && type.kind === "array" && type.element.kind === "struct";
  const isRecord = json !== undefined && (json !== null || type.kind === "variant");
  const value = isRecord ? decoder.decode(isLoneElement ? [json] : json, type) : undefined;
  const isBad = value === undefined || decoder.spoiled;
  if (isBad && failsFast(options)) raiseMalformedRecord(text);
  if (type.kind !== "struct") return value ?? null;
  const row = (value as Value[] | undefined) ?? type.fields.map(() => null);
  return withCorruptRecord(row, corruptRecordField(type, options), isBad ? text : null);
}

function inferNumber(number: JsonNumber, options: DocumentOptions): DataType {
  if (number.isInteger && parseLong(number.text) !== null) return BIGINT;
  const exact = number.isInteger || isOn(options, "prefersdecimal") ? parseScaledNumber(number.text) : null;
  return (exact && decimalTypeOf(exact)) ?? DOUBLE;
}

function infer(json: Json, options: DocumentOptions): DataType {
  if (json === null || json === "") return VOID;
  if (isJsonArray(json)) {
    return arrayType(json.reduce<DataType>((type, element) => mergeTypes(type, infer(element, options), STRING), VOID));
  }
  if (json instanceof JsonObject) {
    return mergeFields(
      json.keys.map((name, index) => ({ name, type: infer(json.values[index], options) })),
      STRING,
    );
  }
  if (isOn(options, "primitivesasstring")) return STRING;
  if (json instanceof JsonNumber) return inferNumber(json, options);
  if (typeof json === "boolean") return BOOLEAN;
  return isOn(options, "infertimestamp") && readTemporal(json, TIMESTAMP, options, "UTC") !== null ? TIMESTAMP : STRING;
}

/** Empty structs are left out, and what was only ever null is a STRING. */
function settle(type: DataType, options: DocumentOptions): DataType | undefined {
  if (type.kind === "void") return isOn(options, "dropfieldifallnull") ? undefined : STRING;
  if (type.kind === "array") {
    const element = settle(type.element, options);
    return element && arrayType(element);
  }
  if (type.kind !== "struct") return type;
  const fields = type.fields.flatMap((field) => {
    const settled = field.name === "" ? undefined : settle(field.type, options);
    return settled ? { name: field.name, type: settled } : [];
  });
  return fields.length > 0 ? structType(fields) : undefined;
}

export function schemaOfJson(text: string, options: DocumentOptions): string {
  const json = text.trim() === "" ? null : readJson(text, dialectOf(options));
  if (json === undefined) raiseMalformedRecord(text);
  const type = infer(json, options);
  const empty = type.kind === "array" ? arrayType(structType([])) : type.kind === "struct" ? structType([]) : STRING;
  return writeSchema(settle(type, options) ?? empty, "STRUCT");
}
