import { condition, INVALID_FORMAT } from "../../errors/index.js";
import { checkLimit, MATCHING_STEPS, PATTERN_LENGTH } from "../../limits.js";
import { remembering } from "../../values/remembering.js";
import { widthAt } from "./code-points.js";

/** What stands between two `%`: texts, with a `_` between each and the next. */
export type LikeSegment = readonly string[];

/** `a_b%c` is `[["a", "b"], ["c"]]`. */
export function parseLikePattern(format: string, escapeCharacter: string): LikeSegment[] {
  checkLimit(PATTERN_LENGTH, format.length);
  const segments = [[""]];
  let escaped = false;
  for (const character of format) {
    const segment = segments[segments.length - 1];
    if (escaped && !`%_${escapeCharacter}`.includes(character)) {
      const detail = `${escapeCharacter} escapes only %, _ and itself.`;
      throw condition(INVALID_FORMAT, { format, detail }, "ESC_IN_THE_MIDDLE");
    }
    if (!escaped && character === escapeCharacter) escaped = true;
    else if (!escaped && character === "%") segments.push([""]);
    else if (!escaped && character === "_") segment.push("");
    else {
      segment[segment.length - 1] += character;
      escaped = false;
    }
  }
  if (escaped) throw condition(INVALID_FORMAT, { format, detail: "it ends in an escape." }, "ESC_AT_THE_END");
  return segments;
}

/** The offset after the segment, if it stands at `start`, or else -1. */
function matchAt(text: string, segment: LikeSegment, start: number): number {
  let offset = start;
  for (let index = 0; index < segment.length; index++) {
    if (index > 0) offset += widthAt(text, offset);
    if (offset > text.length || !text.startsWith(segment[index], offset)) return -1;
    offset += segment[index].length;
  }
  return offset;
}

/** The offset after the first place, at or after `from`, where the segment stands, or else -1. */
function matchFirst(text: string, segment: LikeSegment, from: number): number {
  let steps = 0;
  for (let at = text.indexOf(segment[0], from); at >= 0; at = text.indexOf(segment[0], at + widthAt(text, at))) {
    const end = segment.length === 1 ? at + segment[0].length : matchAt(text, segment, at);
    if (end >= 0 || at === text.length) return end;
    steps += segment.length;
    checkLimit(MATCHING_STEPS, steps);
  }
  return -1;
}

function matchesEnd(text: string, segment: LikeSegment, from: number): boolean {
  let offset = text.length;
  for (let index = segment.length - 1; index >= 0; index--) {
    if (!text.endsWith(segment[index], offset)) return false;
    offset -= segment[index].length;
    if (index > 0) offset -= widthAt(text, offset - 2);
  }
  return offset >= from;
}

/** The earliest place for a segment leaves the most room for the rest, so no choice is ever taken back. */
export function matchesLike(text: string, segments: readonly LikeSegment[]): boolean {
  const last = segments.length - 1;
  let offset = matchAt(text, segments[0], 0);
  if (last === 0) return offset === text.length;
  for (let index = 1; index < last && offset >= 0; index++) offset = matchFirst(text, segments[index], offset);
  return offset >= 0 && matchesEnd(text, segments[last], offset);
}

export function likeParser(escapeCharacter: string): (pattern: string) => LikeSegment[] {
  return remembering((pattern) => parseLikePattern(pattern, escapeCharacter));
}

export const matchesLikePattern = (text: string, pattern: string, parse: (pattern: string) => LikeSegment[]): boolean =>
  matchesLike(text, parse(pattern));
