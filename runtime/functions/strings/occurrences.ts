// Under a collation a match can be longer or shorter than what was sought, so these work on its start and end.

import { condition, INVALID_PARAMETER_VALUE } from "../../errors/index.js";
import { checkLimit, type Limit } from "../../limits.js";
import { collationFolding, describeCollation, trimTrailingSpaces } from "../../values/collation.js";
import { offsetOf, positionOf } from "./code-points.js";
import { stringLength } from "./slices.js";

const OCCURRENCES: Limit = { on: "the occurrences that one search finds", maximum: 2_000_000 };
const COLLATED_LENGTH: Limit = { on: "the length of a string searched under a collation", maximum: 2_000_000 };

type Occurrence = readonly [start: number, end: number];

/** Every occurrence of a part that is not empty, from left to right. They may overlap. */
export type Search = (text: string, part: string) => Occurrence[];

export function searchExactly(text: string, part: string): Occurrence[] {
  const found: Occurrence[] = [];
  for (let at = part === "" ? -1 : text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
    checkLimit(OCCURRENCES, found.push([at, at + part.length]));
  }
  return found;
}

export function collatedSearch(name: string): Search {
  const { units, fold } = collationFolding(describeCollation(name));
  return (text, part) => {
    checkLimit(COLLATED_LENGTH, text.length + part.length);
    let folded = "";
    const offsets: (number | undefined)[] = [];
    for (const { 0: unit, index } of text.matchAll(units)) {
      offsets[folded.length] = index;
      folded += fold(unit);
    }
    offsets[folded.length] = text.length;
    const wanted = part.replace(units, (unit) => fold(unit));
    return searchExactly(folded, wanted)
      .map(([start, end]) => [offsets[start], offsets[end]] as const)
      .filter((bounds): bounds is Occurrence => !bounds.includes(undefined));
  };
}

export const containsBy = (search: Search, text: string, part: string): boolean =>
  part === "" || search(text, part).length > 0;

export const startsWithBy = (search: Search, text: string, part: string): boolean =>
  part === "" || search(text, part).at(0)?.[0] === 0;

export const endsWithBy = (search: Search, text: string, part: string): boolean =>
  part === "" || search(text, part).at(-1)?.[1] === text.length;

/** A negative `from` counts from the end, and searches backwards. */
export function locateBy(search: Search, text: string, part: string, from = 1, occurrence = 1): number {
  if (occurrence < 1) {
    const detail = `The occurrence that instr finds must be 1 or more, not ${occurrence}.`;
    throw condition(INVALID_PARAMETER_VALUE, { detail }, "OCCURRENCE");
  }
  if (from === 0) return 0;
  if (part === "") return 1;
  const skipped = from > 0 ? from - 1 : stringLength(text) + from;
  if (skipped < 0) return 0;
  const origin = offsetOf(text, skipped);
  const starts = search(text, part).map(([start]) => start);
  const start =
    from > 0
      ? starts.filter((at) => at >= origin)[occurrence - 1]
      : starts.filter((at) => at <= origin).at(-occurrence);
  return start === undefined ? 0 : positionOf(text, start) + 1;
}

export function splitBy(search: Search, text: string, delimiter: string): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const [start, end] of search(text, delimiter)) {
    if (start < done) continue;
    parts.push(text.slice(done, start));
    done = end;
  }
  parts.push(text.slice(done));
  return parts;
}

export function substringIndexBy(search: Search, text: string, delimiter: string, count: number): string {
  if (count === 0 || delimiter === "") return "";
  const found = search(text, delimiter).at(count > 0 ? count - 1 : count);
  if (found === undefined) return text;
  return count > 0 ? text.slice(0, found[0]) : text.slice(found[1]);
}

/** A collation that ignores trailing spaces looks past them, and leaves them unless they are to be trimmed. */
export function collatedTrim(name: string, atStart: boolean, atEnd: boolean): (text: string, set: string) => string {
  const collation = describeCollation(name);
  const { units, fold } = collationFolding(collation);
  return (text, set) => {
    checkLimit(COLLATED_LENGTH, text.length + set.length);
    const unwanted = new Set(set.match(units)?.map((unit) => fold(unit)));
    const body = atEnd && collation.ignoresTrailingSpaces && !unwanted.has(" ") ? trimTrailingSpaces(text) : text;
    // İ is the one character whose lower case is two, and those two are trimmed together.
    const characters = body.match(unwanted.has("i\u0307") && !collation.locale ? /i\u0307|./gisu : units) ?? [];
    const stays = (unit: string): boolean => !unwanted.has(fold(unit));
    const start = atStart ? characters.findIndex(stays) : 0;
    const end = atEnd ? characters.findLastIndex(stays) + 1 : characters.length;
    return (start < 0 ? "" : characters.slice(start, end).join("")) + text.slice(body.length);
  };
}

export const trimBy = (trim: (text: string, set: string) => string, text: string, set: string): string =>
  trim(text, set);
