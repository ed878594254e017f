// Searches under the default collation. Those of occurrences.ts work under any.

import { condition, INVALID_INDEX_OF_ZERO } from "../../errors/index.js";
import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import { withinLength } from "./building.js";
import { offsetOf, positionOf } from "./code-points.js";

export const containsString = (text: string, part: string): boolean => text.includes(part);
export const startsWithString = (text: string, part: string): boolean => text.startsWith(part);
export const endsWithString = (text: string, part: string): boolean => text.endsWith(part);

/** The empty string is at 1, wherever the search starts. */
export function locateString(text: string, part: string, from = 1): number {
  if (from < 1) return 0;
  if (part === "") return 1;
  const offset = text.indexOf(part, from === 1 ? 0 : offsetOf(text, from - 1));
  return offset < 0 ? 0 : positionOf(text, offset) + 1;
}

export function replaceString(text: string, part: string, replacement = ""): string {
  if (part === "") return text;
  let replaced = "";
  let done = 0;
  for (let at = text.indexOf(part), count = 1; at >= 0; at = text.indexOf(part, done), count++) {
    checkLimit(COLLECTION_SIZE, count);
    replaced = withinLength(replaced + text.slice(done, at) + replacement);
    done = at + part.length;
  }
  return withinLength(replaced + text.slice(done));
}

export function splitString(text: string, delimiter: string): string[] {
  const parts = delimiter === "" ? [text] : text.split(delimiter, COLLECTION_SIZE.maximum + 1);
  checkLimit(COLLECTION_SIZE, parts.length);
  return parts;
}

export function pickPart(parts: readonly unknown[], position: number): string {
  if (position === 0) throw condition(INVALID_INDEX_OF_ZERO, {});
  return (parts.at(position > 0 ? position - 1 : position) as string | undefined) ?? "";
}

export function mapCharacters(text: string, map: (character: string) => string): string {
  checkLimit(COLLECTION_SIZE, text.length);
  let mapped = "";
  for (const character of text) mapped += map(character);
  return mapped;
}

type Translation = (character: string) => string;

/** Where a character is listed twice, its first translation holds. Under a collation, `keyOf` gives its keys. */
export function translationOf(from: string, to: string, keyOf = (key: string): string => key): Translation {
  const targets = [...to];
  const translations = new Map([...from].map((source, at) => [keyOf(source), targets[at] ?? ""] as const).reverse());
  return (character) => translations.get(keyOf(character)) ?? character;
}

export function translateString(text: string, from: string, to: string, keyOf?: (key: string) => string): string {
  checkLimit(COLLECTION_SIZE, from.length + to.length);
  return mapCharacters(text, translationOf(from, to, keyOf));
}

export function findInSet(item: string, list: string, keyOf = (key: string): string => key): number {
  const wanted = keyOf(item);
  return splitString(list, ",").findIndex((candidate) => keyOf(candidate) === wanted) + 1;
}
