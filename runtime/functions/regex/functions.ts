import { condition, INVALID_PARAMETER_VALUE, INVALID_REGEXP_REPLACE } from "../../errors/index.js";
import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import type { MapValue } from "../../values/value.js";
import { withinLength } from "../strings/building.js";
import { offsetOf, positionOf } from "../strings/code-points.js";
import { stringLength } from "../strings/slices.js";
import type { RegexMatch } from "./matcher.js";
import { regexOf } from "./regex.js";
import type { ParsedRegex } from "./syntax.js";

export const regexpLike = (text: string, pattern: string): boolean => regexOf(pattern).test(text);

/** Spark checks the number of the group only once there is a match. */
function groupOf(match: RegexMatch, group: number): string {
  if (group >= 0 && group < match.length) return match[group] ?? "";
  const detail = `The regular expression has no group ${group}: they go from 0, the whole match, to ${match.length - 1}.`;
  throw condition(INVALID_PARAMETER_VALUE, { detail }, "REGEX_GROUP_INDEX");
}

export function regexpExtract(text: string, pattern: string, group = 1): string {
  const match = regexOf(pattern).first(text);
  return match === null ? "" : groupOf(match, group);
}

export function regexpExtractAll(text: string, pattern: string, group = 1): string[] {
  const found: string[] = [];
  regexOf(pattern).forEach(text, (match) => found.push(groupOf(match, group)));
  return found;
}

export const regexpCount = (text: string, pattern: string): number => regexpExtractAll(text, pattern, 0).length;

export const regexpSubstring = (text: string, pattern: string): string | null =>
  regexpExtract(text, pattern, 0) || null;

/** Spark takes the number of a group here, and ignores it. */
export function regexpPosition(text: string, pattern: string, _group?: number): number {
  const match = regexOf(pattern).first(text);
  return match === null ? 0 : positionOf(text, match.index) + 1;
}

/** Texts, and the numbers of groups. `$12` is group 1 and a 2, unless there are twelve groups. */
function parseReplacement(replacement: string, { groupCount, groupNames }: ParsedRegex): (string | number)[] {
  const tokens = replacement.matchAll(/\\(.)|([^\\$]+)|\$(\d+)|\$\{(\w+)\}|./gs);
  return [...tokens].flatMap(([token, escaped, plain, digits, name]): (string | number)[] => {
    if (escaped ?? plain) return [escaped ?? plain];
    let length = 1;
    while (length < digits?.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
    const group = digits ? Number(digits.slice(0, length)) : groupNames.get(name);
    if (group !== undefined && group <= groupCount) return [group, digits?.slice(length) ?? ""];
    const detail = token.length > 1 ? `there is no group ${token}.` : `write \\${token} for a plain ${token}.`;
    throw condition(INVALID_REGEXP_REPLACE, { replacement, detail });
  });
}

export function regexpReplace(whole: string, pattern: string, replacement: string, position = 1): string {
  const regex = regexOf(pattern);
  if (position > 1 && position > stringLength(whole)) return whole;
  const start = position > 1 ? offsetOf(whole, position - 1) : 0;
  const text = whole.slice(start);
  let template = /[\\$]/.test(replacement) ? undefined : ([replacement] as (string | number)[]);
  let replaced = whole.slice(0, start);
  let done = 0;
  regex.forEach(text, (match, end) => {
    template ??= parseReplacement(replacement, regex.parsed);
    replaced += text.slice(done, match.index);
    for (const part of template)
      replaced = withinLength(replaced + (typeof part === "string" ? part : (match[part] ?? "")));
    done = end;
  });
  return withinLength(replaced + text.slice(done));
}

/** A positive limit is the most parts to make. An empty match at the start makes none. */
export function regexpSplit(text: string, pattern: string, limit = -1): string[] {
  const parts: string[] = [];
  let done = 0;
  regexOf(pattern).forEach(text, (match, end) => {
    if (parts.length + 1 === limit || (pattern === "" && end === text.length)) return false;
    if (end > 0) parts.push(text.slice(done, match.index));
    done = end;
    return true;
  });
  checkLimit(COLLECTION_SIZE, parts.push(text.slice(done)));
  return parts;
}

export function splitIntoEntries(text: string, betweenEntries: string, withinEntry: string): MapValue {
  const entries = regexpSplit(text, betweenEntries).map((entry) => regexpSplit(entry, withinEntry, 2));
  return { keys: entries.map(([key]) => key), values: entries.map(([, value]) => value ?? null) };
}

/** An empty pattern stays so, since `split` treats it apart. */
export const ignoringCase = (pattern: string): string => pattern && `(?iu)${pattern}`;
