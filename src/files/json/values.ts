import { sqlType } from "../../../runtime/catalog/sql-text.js";
import { JsonReader } from "../../../runtime/documents/json/read.js";
import { isJsonArray, type Json, JsonNumber, JsonObject } from "../../../runtime/documents/json/tree.js";
import { jsonAsText } from "../../../runtime/documents/json/write.js";
import type { ReadOptions } from "../../../runtime/host/file-options.js";
import type { DataType, Field, MapType } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { jsonToVariant } from "../../../runtime/variant/json.js";
import { nameKey } from "../../resolve/files/request.js";
import { shown } from "../failures.js";
import { complaintAbout, spellingsOf } from "../spellings/choice.js";
import type { Spelling } from "../spellings/spelling.js";

export const FILE_DIALECT = { singleQuotes: true, nonNumericNumbers: true, comments: true };

/** Thrown for JSON that is no value of the type. */
export class Misfit {
  constructor(readonly detail: string) {}
}

export type Decoder = (json: Json) => Value;

function refuse(json: Json, type: DataType): never {
  throw new Misfit(`${shown(jsonAsText(json))} is not a valid ${sqlType(type)}.`);
}

export function decoderFor(type: DataType, options: ReadOptions, timeZone: string): Decoder {
  const decode = presentDecoder(type, options, timeZone);
  return (json) => (json === null ? null : decode(json));
}

function presentDecoder(type: DataType, options: ReadOptions, timeZone: string): Decoder {
  switch (type.kind) {
    case "variant":
      return (json) => jsonToVariant(json) ?? refuse(json, type);
    case "array": {
      const element = decoderFor(type.element, options, timeZone);
      return (json) => (isJsonArray(json) ? json.map(element) : refuse(json, type));
    }
    case "map":
      return mapDecoder(type, options, timeZone);
    case "struct": {
      const members = membersOf(type.fields);
      const decoders = type.fields.map((field) => decoderFor(field.type, options, timeZone));
      return (json) =>
        json instanceof JsonObject ? members(json).map((member, at) => decoders[at](member)) : refuse(json, type);
    }
    default: {
      const [{ read }] = spellingsOf(type, { ...options, decimalSeparator: "." }, timeZone);
      return (json) => {
        const text = json instanceof JsonNumber ? json.text : jsonAsText(json);
        if (text === "" && type.kind !== "string" && type.kind !== "binary") return null;
        const value = read(text);
        if (value === null) throw new Misfit(complaintAbout(text, type));
        return value;
      };
    }
  }
}

function mapDecoder(type: MapType, options: ReadOptions, timeZone: string): Decoder {
  const [key, value] = [type.key, type.value].map((part) => decoderFor(part, options, timeZone));
  return (json) => {
    if (!(json instanceof JsonObject)) return refuse(json, type);
    const keys = json.keys.map((name) => key(name) ?? refuse(name, type.key));
    if (new Set(keys).size < keys.length) throw new Misfit("A key is there twice.");
    return { keys, values: json.values.map(value) };
  };
}

/** Gives the members of an object in the order of the fields. */
export function membersOf(fields: readonly Field[]): (object: JsonObject) => Json[] {
  const exact = new Map(fields.map(({ name }, at) => [name, at]));
  const loose = new Map(fields.map(({ name }, at) => [nameKey(name), at]));
  return ({ keys, values }) => {
    const members = new Array<Json>(fields.length).fill(null);
    for (const [index, key] of keys.entries()) {
      const at = exact.get(key) ?? loose.get(nameKey(key));
      if (at === undefined) continue;
      if (members[at] !== null) throw new Misfit(`The key ${shown(key)} is there twice.`);
      members[at] = values[index];
    }
    return members;
  };
}

/** How a cell of CSV holds an array, a map, a struct or a VARIANT. */
export function jsonSpelling(type: DataType, options: ReadOptions, timeZone: string): Spelling {
  const decode = decoderFor(type, options, timeZone);
  const read = (text: string): Value => {
    const reader = new JsonReader(text, FILE_DIALECT);
    const json = reader.value(0);
    try {
      return json === undefined || reader.peek() !== undefined ? null : decode(json);
    } catch (raised) {
      if (raised instanceof Misfit) return null;
      throw raised;
    }
  };
  return { type, read };
}
