// How dates, times and intervals are cast to STRING.

import { decimalToString } from "../values/decimal.js";
import { absExact, divideExact, remainderExact } from "../values/long.js";
import type { DataType, DayTimeIntervalType, DayTimeUnit, YearMonthIntervalType } from "../values/types.js";
import { typeName } from "../values/types.js";
import type { CalendarInterval, Long, Value } from "../values/value.js";
import { dayOfMonth, monthOf, yearOf } from "./calendar.js";
import {
  datePart,
  hourOf,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  microsOfMinute,
  minuteOf,
  UNIT_MICROS,
} from "./microseconds.js";
import { toLocalTime } from "./zones.js";

export const twoDigits = (value: Long): string => (value < 10 ? `0${value}` : `${value}`);

function formatYear(year: number): string {
  if (year >= 1000) return year > 9999 ? `+${year}` : `${year}`;
  return (year < 0 ? "-" : "") + String(Math.abs(year)).padStart(4, "0");
}

export function formatDate(date: number): string {
  return `${formatYear(yearOf(date))}-${twoDigits(monthOf(date))}-${twoDigits(dayOfMonth(date))}`;
}

function formatSeconds(micros: Long): string {
  const whole = typeof micros === "number" && micros % 1e6 === 0;
  return whole ? `${micros / 1e6}` : decimalToString(micros, 6).replace(/\.?0+$/, "");
}

const paddedSeconds = (micros: Long): string => (micros < 1e7 ? "0" : "") + formatSeconds(micros);

export function formatTime(micros: Long): string {
  return `${twoDigits(hourOf(micros))}:${twoDigits(minuteOf(micros))}:${paddedSeconds(microsOfMinute(micros))}`;
}

export const formatLocalTimestamp = (local: Long): string => `${formatDate(datePart(local))} ${formatTime(local)}`;

function intervalLiteral(negative: boolean, fields: string, type: DataType): string {
  const units = typeName(type).slice("interval ".length).toUpperCase();
  return `INTERVAL '${negative ? "-" : ""}${fields}' ${units}`;
}

export function formatYearMonth(months: number, type: YearMonthIntervalType): string {
  const total = Math.abs(months);
  const years = Math.floor(total / 12);
  const fields = type.start === "month" ? `${total}` : type.end === "year" ? `${years}` : `${years}-${total % 12}`;
  return intervalLiteral(months < 0, fields, type);
}

const DAY_TIME_UNITS: readonly DayTimeUnit[] = ["day", "hour", "minute", "second"];

export function unitsOf({ start, end }: DayTimeIntervalType): DayTimeUnit[] {
  return DAY_TIME_UNITS.slice(DAY_TIME_UNITS.indexOf(start), DAY_TIME_UNITS.indexOf(end) + 1);
}

export function formatDayTime(micros: Long, type: DayTimeIntervalType): string {
  let rest = absExact(micros);
  let fields = "";
  for (const unit of unitsOf(type)) {
    const count = divideExact(rest, UNIT_MICROS[unit]);
    if (unit !== type.start) fields += unit === "hour" ? " " : ":";
    fields += unit === "second" ? paddedSeconds(rest) : unit === "day" ? count : twoDigits(count);
    rest = remainderExact(rest, UNIT_MICROS[unit]);
  }
  return intervalLiteral(micros < 0, fields, type);
}

export function formatCalendarInterval({ months, days, microseconds }: CalendarInterval): string {
  const parts = [
    `${Math.trunc(months / 12)} years`,
    `${months % 12} months`,
    `${days} days`,
    `${divideExact(microseconds, MICROS_PER_HOUR)} hours`,
    `${divideExact(remainderExact(microseconds, MICROS_PER_HOUR), MICROS_PER_MINUTE)} minutes`,
    `${formatSeconds(remainderExact(microseconds, MICROS_PER_MINUTE))} seconds`,
  ];
  return parts.filter((part) => !part.startsWith("0 ")).join(" ") || "0 seconds";
}

export function formatTemporal(value: Value, type: DataType, timeZone: string): string {
  switch (type.kind) {
    case "date":
      return formatDate(value as number);
    case "timestamp":
      return formatLocalTimestamp(toLocalTime(value as Long, timeZone));
    case "timestamp_ntz":
      return formatLocalTimestamp(value as Long);
    case "time":
      return formatTime(value as Long);
    case "yearMonth":
      return formatYearMonth(value as number, type);
    case "dayTime":
      return formatDayTime(value as Long, type);
    default:
      return formatCalendarInterval(value as CalendarInterval);
  }
}
