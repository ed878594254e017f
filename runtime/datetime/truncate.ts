import { subtractExact } from "../values/long.js";
import type { Long } from "../values/value.js";
import { addDayTimeToTimestamp, addMonthsToTimestamp } from "./arithmetic.js";
import { monthIndexOf, startOfMonth, startOfQuarter, startOfWeek, startOfYear } from "./calendar.js";
import { atMidnight, datePart, floorToUnit, UNIT_MICROS } from "./microseconds.js";
import { fromLocalTime, fromLocalTimeNear, toLocalTime } from "./zones.js";

// biome-ignore format: a table
const UNITS: Readonly<Record<string, string>> = {
  year: "year", yyyy: "year", yy: "year", quarter: "quarter", month: "month", mon: "month", mm: "month", week: "week",
  day: "day", dd: "day", hour: "hour", minute: "minute", second: "second", millisecond: "millisecond",
  microsecond: "microsecond",
};

/** The one name of a unit that has several, for the two functions below. */
export function truncationUnit(text: string): string | null {
  const name = text.toLowerCase();
  return Object.hasOwn(UNITS, name) ? UNITS[name] : null;
}

/** NULL for a day or anything finer. */
export function truncateDate(date: number, unit: string): number | null {
  switch (unit) {
    case "year":
      return startOfYear(date);
    case "quarter":
      return startOfQuarter(date);
    case "month":
      return startOfMonth(date);
    case "week":
      return startOfWeek(date);
    default:
      return null;
  }
}

export function truncateTimestamp(unit: string, timestamp: Long, timeZone: string): Long {
  const local = toLocalTime(timestamp, timeZone);
  const date = truncateDate(datePart(local), unit);
  if (date !== null) return fromLocalTime(atMidnight(date), timeZone);
  return fromLocalTimeNear(floorToUnit(local, UNIT_MICROS[unit as keyof typeof UNIT_MICROS]), timestamp, timeZone);
}

/** Buckets of whole days follow the calendar. Any other size is elapsed time. */
export function dayTimeBucket(size: Long, timestamp: Long, origin: Long, timeZone: string): Long {
  const zone = size < UNIT_MICROS.day ? "UTC" : timeZone;
  const offset = floorToUnit(subtractExact(toLocalTime(timestamp, zone), toLocalTime(origin, zone)), size);
  const start = addDayTimeToTimestamp(origin, offset, zone);
  return start <= timestamp ? start : addDayTimeToTimestamp(origin, subtractExact(offset, size), zone);
}

export function yearMonthBucket(size: number, timestamp: Long, origin: Long, timeZone: string): Long {
  const monthOf = (instant: Long): number => monthIndexOf(datePart(toLocalTime(instant, timeZone)));
  const months = Math.floor((monthOf(timestamp) - monthOf(origin)) / size) * size;
  const start = addMonthsToTimestamp(origin, months, timeZone);
  return start <= timestamp ? start : addMonthsToTimestamp(origin, months - size, timeZone);
}
