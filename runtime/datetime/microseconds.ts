// Counts of microseconds since 1970, with no regard to time zones.

import { condition, DATETIME_OVERFLOW } from "../errors/index.js";
import { divideRounding } from "../values/decimal.js";
import { addExact, fitsLong, multiplyExact, subtractExact } from "../values/long.js";
import type { Long } from "../values/value.js";

export const MICROS_PER_SECOND = 1_000_000;
export const MICROS_PER_MINUTE = 60_000_000;
export const MICROS_PER_HOUR = 3_600_000_000;
export const MICROS_PER_DAY = 86_400_000_000;

export const UNIT_MICROS = {
  week: 604_800_000_000,
  day: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
  millisecond: 1000,
  microsecond: 1,
} as const;

export function raiseDatetimeOverflow(type: string): never {
  throw condition(DATETIME_OVERFLOW, { type });
}

export const checkDate = (date: number): number => ((date | 0) === date ? date | 0 : raiseDatetimeOverflow("DATE"));
export const checkTimestamp = (micros: Long): Long => (fitsLong(micros) ? micros : raiseDatetimeOverflow("TIMESTAMP"));

/** The whole units in a count, rounded towards the past. */
export function wholeUnits(micros: Long, unit: Long): Long {
  if (typeof micros === "number" && typeof unit === "number") return Math.floor(micros / unit);
  return divideRounding(micros, unit, "floor");
}

export const floorToUnit = (micros: Long, unit: Long): Long => multiplyExact(wholeUnits(micros, unit), unit);

export const datePart = (micros: Long): number => (wholeUnits(micros, MICROS_PER_DAY) as number) | 0;

export function timePart(micros: Long): number {
  if (typeof micros === "number") return micros - Math.floor(micros / MICROS_PER_DAY) * MICROS_PER_DAY;
  return subtractExact(micros, floorToUnit(micros, MICROS_PER_DAY)) as number;
}

export const atTime = (date: number, time: Long): Long => addExact(multiplyExact(date, MICROS_PER_DAY), time);
export const atMidnight = (date: number): Long => checkTimestamp(multiplyExact(date, MICROS_PER_DAY));

export function timeOf(hour: number, minute: number, second: number, micros: number): number {
  return ((hour * 60 + minute) * 60 + second) * MICROS_PER_SECOND + micros;
}

const secondOfDay = (micros: Long): number => (timePart(micros) / MICROS_PER_SECOND) | 0;

export const hourOf = (micros: Long): number => (secondOfDay(micros) / 3600) | 0;
export const minuteOf = (micros: Long): number => ((secondOfDay(micros) / 60) | 0) % 60;
export const secondOf = (micros: Long): number => secondOfDay(micros) % 60;
export const microsOfSecond = (micros: Long): number => timePart(micros) - secondOfDay(micros) * MICROS_PER_SECOND;
export const microsOfMinute = (micros: Long): number => secondOf(micros) * MICROS_PER_SECOND + microsOfSecond(micros);

/** The digits after a decimal point, of which those past the sixth are dropped. */
export const fractionToMicros = (digits: string): number => Number(digits.slice(0, 6).padEnd(6, "0"));
