// A schema in the JSON form that Spark's `StructType.json` writes.

import { readJson } from "../../../runtime/documents/json/read.js";
import { isJsonArray, type Json, JsonObject } from "../../../runtime/documents/json/tree.js";
import { condition, PARSE_SYNTAX_ERROR } from "../../../runtime/errors/index.js";
import { arrayType, type DataType, mapType, structType } from "../../../runtime/values/types.js";
import { parseDataType } from "../../parse/index.js";

const member = (json: Json | undefined, key: string): Json | undefined =>
  json instanceof JsonObject ? json.values[json.keys.indexOf(key)] : undefined;

function refuse(): never {
  throw condition(PARSE_SYNTAX_ERROR, { detail: "It is not the JSON of a struct, an array or a map type." });
}

function typeOf(json: Json | undefined): DataType {
  if (typeof json === "string") return parseDataType(json);
  const kind = member(json, "type");
  if (kind === "array") return arrayType(typeOf(member(json, "elementType")));
  if (kind === "map") return mapType(typeOf(member(json, "keyType")), typeOf(member(json, "valueType")));
  const fields = member(json, "fields");
  if (kind !== "struct" || !isJsonArray(fields)) refuse();
  return structType(
    fields.map((field) => {
      const name = member(field, "name");
      return typeof name === "string" ? { name, type: typeOf(member(field, "type")) } : refuse();
    }),
  );
}

export const parseJsonSchema = (text: string): DataType => typeOf(readJson(text, {}));
