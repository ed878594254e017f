// Dates and timestamps from their fields, and from counts since 1970.

import {
  condition,
  DATETIME_FIELD_OUT_OF_BOUNDS,
  INVALID_FRACTION_OF_SECOND,
  INVALID_PARAMETER_VALUE,
} from "../errors/index.js";
import { decimalToString, powerOfTen } from "../values/decimal.js";
import { raiseOverflow } from "../values/integer.js";
import { divideExact, multiplyExact, remainderExact } from "../values/long.js";
import type { Long } from "../values/value.js";
import { dateOf, monthLength } from "./calendar.js";
import { atTime, checkTimestamp, MICROS_PER_SECOND, timeOf, wholeUnits } from "./microseconds.js";

function checkField(field: string, value: Long, least: number, most: number): void {
  if (value >= least && value <= most) return;
  const rangeMessage = `The ${field} must be from ${least} to ${most}, and is ${value}.`;
  throw condition(DATETIME_FIELD_OUT_OF_BOUNDS, { rangeMessage }, "WITHOUT_SUGGESTION");
}

export function makeDate(year: number, month: number, day: number): number {
  checkField("year", year, -999_999_999, 999_999_999);
  checkField("month", month, 1, 12);
  checkField("day", day, 1, monthLength(year, month));
  const date = dateOf(year, month, day);
  return (date | 0) === date ? date | 0 : raiseOverflow("DATE");
}

/** The second may be exactly 60, which is the start of the next minute. */
export function makeLocalTimestamp(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  micros: Long,
): Long {
  const second = wholeUnits(micros, MICROS_PER_SECOND);
  if (second === 60 && micros !== 60 * MICROS_PER_SECOND) {
    throw condition(INVALID_FRACTION_OF_SECOND, { secAndMicros: decimalToString(micros, 6) });
  }
  checkField("hour", hour, 0, 23);
  checkField("minute", minute, 0, 59);
  checkField("second", second, 0, 60);
  return checkTimestamp(atTime(makeDate(year, month, day), timeOf(hour, minute, 0, micros as number)));
}

export const countToTimestamp = (count: Long, unit: number): Long => checkTimestamp(multiplyExact(count, unit));

export function decimalSecondsToTimestamp(seconds: Long, scale: number): Long {
  const scaled = multiplyExact(seconds, MICROS_PER_SECOND);
  if (remainderExact(scaled, powerOfTen(scale)) === 0) return checkTimestamp(divideExact(scaled, powerOfTen(scale)));
  const detail = `A TIMESTAMP has six digits after the second, and ${decimalToString(seconds, scale)} has more.`;
  throw condition(INVALID_PARAMETER_VALUE, { detail });
}
