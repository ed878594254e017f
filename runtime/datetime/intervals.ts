// Arithmetic on intervals. Months and microseconds are worked out exactly, and then checked.

import { condition, INTERVAL_ARITHMETIC_OVERFLOW, INTERVAL_DIVIDED_BY_ZERO } from "../errors/index.js";
import { divideHalfUp } from "../values/decimal.js";
import { raiseOverflow } from "../values/integer.js";
import { addExact, checkLong, divideExact, fitsLong, multiplyExact, wrapLong } from "../values/long.js";
import { type CalendarInterval, type Long, toLong } from "../values/value.js";
import { atTime, MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE } from "./microseconds.js";

function raiseIntervalOverflow(subcondition: string): never {
  throw condition(INTERVAL_ARITHMETIC_OVERFLOW, {}, subcondition);
}

export function checkYearMonth(months: Long, subcondition = "WITHOUT_SUGGESTION"): number {
  return typeof months === "number" && (months | 0) === months ? months | 0 : raiseIntervalOverflow(subcondition);
}

export function checkDayTime(micros: Long, subcondition = "WITHOUT_SUGGESTION"): Long {
  return fitsLong(micros) ? micros : raiseIntervalOverflow(subcondition);
}

export function nonZeroIntervalDivisor<Divisor extends Long>(divisor: Divisor): Divisor {
  if (divisor === 0) throw condition(INTERVAL_DIVIDED_BY_ZERO, {});
  return divisor;
}

/** Multiplies by a fraction, and rounds halves away from zero. */
export function scaleInterval(amount: Long, numerator: Long, denominator: Long): Long {
  return divideHalfUp(multiplyExact(amount, numerator), denominator);
}

function wholeNumber(value: number): Long {
  return Number.isFinite(value) ? toLong(BigInt(Math.trunc(value))) : raiseIntervalOverflow("WITHOUT_SUGGESTION");
}

export const roundInterval = (amount: number): Long => wholeNumber(Math.sign(amount) * Math.round(Math.abs(amount)));

/** Drops what is finer than `unit`, towards zero. */
export const truncateInterval = (amount: Long, unit: number): Long => multiplyExact(divideExact(amount, unit), unit);

function calendarInterval(months: number, days: number, microseconds: Long, checked: boolean): CalendarInterval {
  if (!checked) return { months: months | 0, days: days | 0, microseconds: wrapLong(microseconds) };
  if ((months | 0) !== months || (days | 0) !== days) raiseOverflow("INTERVAL");
  return { months: months | 0, days: days | 0, microseconds: checkLong(microseconds) };
}

export function addCalendarIntervals(
  left: CalendarInterval,
  right: CalendarInterval,
  checked: boolean,
): CalendarInterval {
  const micros = addExact(left.microseconds, right.microseconds);
  return calendarInterval(left.months + right.months, left.days + right.days, micros, checked);
}

export function negateCalendarInterval(
  { months, days, microseconds }: CalendarInterval,
  checked: boolean,
): CalendarInterval {
  return calendarInterval(-months, -days, multiplyExact(microseconds, -1), checked);
}

/** A fraction of a month is lost, and one of a day becomes time. With ANSI mode off, each part saturates. */
export function scaleCalendarInterval(
  interval: CalendarInterval,
  multiplier: number,
  divisor: number,
  checked: boolean,
): CalendarInterval {
  const scale = (amount: Long): number => (Number(amount) * multiplier) / divisor || 0;
  const toInt = (amount: number): number =>
    Math.trunc(checked ? amount : Math.max(-(2 ** 31), Math.min(amount, 2 ** 31 - 1)));
  const days = toInt(scale(interval.days));
  const micros = Math.round(scale(interval.microseconds) + MICROS_PER_DAY * (scale(interval.days) - days)) || 0;
  const saturated = micros >= 2 ** 63 ? 2n ** 63n - 1n : wholeNumber(Math.max(micros, -(2 ** 63)));
  return calendarInterval(toInt(scale(interval.months)), days, saturated, checked);
}

const clockMicros = (hours: number, minutes: number, micros: Long): Long =>
  addExact(addExact(multiplyExact(hours, MICROS_PER_HOUR), multiplyExact(minutes, MICROS_PER_MINUTE)), micros);

export const makeYearMonth = (years: number, months: number): number => checkYearMonth(years * 12 + months);

export function makeDayTime(days: number, hours: number, minutes: number, micros: Long): Long {
  return checkDayTime(atTime(days, clockMicros(hours, minutes, micros)));
}

export function makeCalendarInterval(
  years: number,
  months: number,
  weeks: number,
  days: number,
  hours: number,
  minutes: number,
  micros: Long,
): CalendarInterval {
  return calendarInterval(years * 12 + months, weeks * 7 + days, clockMicros(hours, minutes, micros), true);
}

export const calendarIntervalPart = (interval: CalendarInterval, part: keyof CalendarInterval): Long => interval[part];
