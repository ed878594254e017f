// Moving dates and timestamps, and measuring between them. A TIMESTAMP_NTZ is passed with the zone UTC.
//
// Months and days are steps on the calendar, which keep the time on the clock. Anything finer is elapsed time.

import { condition, INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION } from "../errors/index.js";
import { raiseOverflow } from "../values/integer.js";
import { addExact, divideExact, remainderExact, subtractExact } from "../values/long.js";
import type { CalendarInterval, Long } from "../values/value.js";
import { dayOfMonth, lastDayOfMonth, monthIndexOf, shiftMonths } from "./calendar.js";
import {
  atMidnight,
  atTime,
  checkDate,
  checkTimestamp,
  datePart,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  raiseDatetimeOverflow,
  timePart,
} from "./microseconds.js";
import { fromLocalTime, fromLocalTimeNear, toLocalTime } from "./zones.js";

export function addMonthsToDate(date: number, months: number): number {
  const moved = shiftMonths(date, months);
  return (moved | 0) === moved ? moved | 0 : raiseOverflow("DATE");
}

export function addDayIntervalToDate(date: number, interval: Long): number {
  return checkDate(date + (divideExact(interval, MICROS_PER_DAY) as number));
}

export function addMonthsToTimestamp(timestamp: Long, months: Long, timeZone: string): Long {
  if (months > 2 ** 31 || months < -(2 ** 31)) raiseDatetimeOverflow("TIMESTAMP");
  const local = toLocalTime(timestamp, timeZone);
  const date = checkDate(shiftMonths(datePart(local), months as number));
  return fromLocalTimeNear(atTime(date, timePart(local)), timestamp, timeZone);
}

export const addElapsedTime = (timestamp: Long, micros: Long): Long => checkTimestamp(addExact(timestamp, micros));

export function addDayTimeToTimestamp(timestamp: Long, interval: Long, timeZone: string): Long {
  if (timeZone === "UTC") return addElapsedTime(timestamp, interval);
  const time = remainderExact(interval, MICROS_PER_DAY);
  const local = addElapsedTime(toLocalTime(timestamp, timeZone), subtractExact(interval, time));
  return addElapsedTime(fromLocalTimeNear(local, timestamp, timeZone), time);
}

export function addCalendarIntervalToTimestamp(timestamp: Long, interval: CalendarInterval, timeZone: string): Long {
  const moved = addMonthsToTimestamp(timestamp, interval.months, timeZone);
  return addElapsedTime(addDayTimeToTimestamp(moved, atMidnight(interval.days), timeZone), interval.microseconds);
}

export function addCalendarIntervalToDate(
  date: number,
  interval: CalendarInterval,
  timeZone: string,
  ansi: boolean,
): number {
  if (interval.microseconds === 0) return checkDate(addMonthsToDate(date, interval.months) + interval.days);
  if (ansi) throw condition(INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION, {});
  const moved = addCalendarIntervalToTimestamp(fromLocalTime(atMidnight(date), timeZone), interval, timeZone);
  return datePart(toLocalTime(moved, timeZone));
}

/** The months that have fully passed between two local times. */
export function wholeMonthsBetween(start: Long, end: Long): number {
  const months = monthIndexOf(datePart(end)) - monthIndexOf(datePart(start));
  const ahead = dayOfMonth(datePart(end)) - dayOfMonth(datePart(start)) || timePart(end) - timePart(start);
  return months > 0 && ahead < 0 ? months - 1 : months < 0 && ahead > 0 ? months + 1 : months;
}

/** Whole on the same day of two months, or on the last of both. Otherwise every month counts as 31 days. */
export function monthsBetween(end: Long, start: Long, rounded: boolean, timeZone: string): number {
  const endDate = datePart(toLocalTime(end, timeZone));
  const startDate = datePart(toLocalTime(start, timeZone));
  const months = monthIndexOf(endDate) - monthIndexOf(startDate);
  const days = dayOfMonth(endDate) - dayOfMonth(startDate);
  if (days === 0 || (endDate === lastDayOfMonth(endDate) && startDate === lastDayOfMonth(startDate))) return months;
  const seconds = days * 86_400 + secondsInto(endDate, end, timeZone) - secondsInto(startDate, start, timeZone);
  const exact = months + seconds / (31 * 86_400);
  return rounded ? Math.round(exact * 1e8) / 1e8 + 0 : exact;
}

function secondsInto(date: number, timestamp: Long, timeZone: string): number {
  return divideExact(subtractExact(timestamp, fromLocalTime(atMidnight(date), timeZone)), MICROS_PER_SECOND) as number;
}
