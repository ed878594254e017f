// Spans of time that rows fall into. Each is a row of one column, a struct of its start and end.

import { COLLECTION_SIZE, checkLimit } from "../limits.js";
import { addExact, subtractExact } from "../values/long.js";
import type { Long, Row } from "../values/value.js";
import { addElapsedTime } from "./arithmetic.js";
import { checkTimestamp, floorToUnit } from "./microseconds.js";

/** One window starts every `slide`, counted from `offset` after 1970. The latest comes first. */
export function windowsAround(time: Long, duration: Long, slide: Long, offset: Long): Row[] {
  checkLimit(COLLECTION_SIZE, Number(duration) / Number(slide));
  const rows: Row[] = [];
  const latest = addExact(floorToUnit(subtractExact(time, offset), slide), offset);
  for (let start = latest; addExact(start, duration) > time; start = subtractExact(start, slide)) {
    rows.push([[checkTimestamp(start), addElapsedTime(start, duration)]]);
  }
  return rows;
}

/** The session of one row, before it is merged with those that it touches. */
export const sessionBetween = (start: Long, end: Long): Row[] => (end > start ? [[[start, end]]] : []);
