// Functions that take parts out of JSON text. Text that is not JSON gives NULL.

import { AMBIGUOUS_REFERENCE_TO_FIELDS, condition } from "../../errors/index.js";
import type { Row } from "../../values/value.js";
import { type Path, parseColonPath, parsePath } from "../path.js";
import { type JsonDialect, readJson } from "./read.js";
import { isJsonArray, type Json, JsonObject } from "./tree.js";
import { copyJson, jsonAsText, writeJson } from "./write.js";

const LENIENT: JsonDialect = { singleQuotes: true, controlCharacters: true };

/**
 * How `[*]` gives what it finds, by rules that Spark has from Hive. The first one of a path gives a single match bare,
 * a later one always gives an array, and `[*][*]` flattens.
 */
type Gathering = "first" | "later" | "flattening";

function select(json: Json, path: Path, position: number, gathering: Gathering): Json[] {
  const step = path[position];
  if (step === undefined) {
    return gathering === "flattening" && isJsonArray(json)
      ? json.flatMap((element) => select(element, path, position, gathering))
      : [json];
  }
  if (step.kind === "name")
    return json instanceof JsonObject ? selectField(json, step.name, path, position + 1, gathering) : [];
  if (!isJsonArray(json)) return [];
  const beforeAll = path[position + 1]?.kind === "all";
  if (step.kind === "index") {
    return step.index < json.length
      ? select(json[step.index], path, position + 1, beforeAll ? "later" : gathering)
      : [];
  }
  const inner = beforeAll || gathering === "flattening" ? "flattening" : "later";
  const found = json.flatMap((element) => select(element, path, position + (beforeAll ? 2 : 1), inner));
  return found.length > 1 || (found.length === 1 && (beforeAll || gathering === "later")) ? [found] : found;
}

function selectField(
  { keys, values }: JsonObject,
  name: string,
  path: Path,
  position: number,
  gathering: Gathering,
): Json[] {
  for (let index = keys.indexOf(name); index >= 0; index = keys.indexOf(name, index + 1)) {
    const found = values[index] === null ? [] : select(values[index], path, position, gathering);
    if (found.length > 0) return found;
  }
  return [];
}

export function getJsonObject(text: string, pathText: string): string | null {
  // Unlike variant_get, it takes no double quotes.
  const path = pathText.includes('["') ? null : parsePath(pathText);
  const json = path === null ? undefined : readJson(text, LENIENT);
  if (path === null || json === undefined) return null;
  const [found] = select(json, path, 0, "first");
  if (found === undefined) return null;
  return path.some(({ kind }) => kind === "all") ? copyJson(found) : jsonAsText(found);
}

function fieldIgnoringCase({ keys, values }: JsonObject, name: string): Json {
  const lowerCase = name.toLowerCase();
  const spellings = new Set(keys.filter((key) => key.toLowerCase() === lowerCase));
  if (spellings.size > 1)
    throw condition(AMBIGUOUS_REFERENCE_TO_FIELDS, { field: name, count: String(spellings.size) });
  return values[keys.findIndex((key) => spellings.has(key))] ?? null;
}

function follow(json: Json, path: Path, position: number): Json {
  const step = path[position];
  if (step === undefined) return json;
  if (step.kind === "name") {
    if (!(json instanceof JsonObject)) return null;
    const field = step.bracketed ? json.values[json.keys.indexOf(step.name)] : fieldIgnoringCase(json, step.name);
    return follow(field ?? null, path, position + 1);
  }
  if (!isJsonArray(json)) return null;
  if (step.kind === "index") return follow(json[step.index] ?? null, path, position + 1);
  return json.map((element) => follow(element, path, position + 1));
}

/** Databricks' `text:path`. */
export function followJsonPath(text: string, pathText: string): string | null {
  const path = parseColonPath(pathText);
  const found = path && follow(readJson(text, LENIENT) ?? null, path, 0);
  return found === null || typeof found === "string" ? found : writeJson(found);
}

/** Always one row. Of a repeated key, the last value that is not null counts. */
export function jsonTuple(text: string | null, names: Row): Row[] {
  const json = text === null ? undefined : readJson(text, LENIENT);
  const { keys, values } = json instanceof JsonObject ? json : new JsonObject([], []);
  const row = names.map((name) => {
    const found = values.filter((value, index) => value !== null && keys[index] === name).pop();
    return found === undefined ? null : jsonAsText(found);
  });
  return [row];
}

export function jsonArrayLength(text: string): number | null {
  const json = readJson(text, LENIENT);
  return isJsonArray(json) ? json.length : null;
}

export function jsonObjectKeys(text: string): readonly string[] | null {
  const json = readJson(text, LENIENT);
  return json instanceof JsonObject ? json.keys : null;
}
