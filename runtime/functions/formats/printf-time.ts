// The `%t` conversions of `format_string`. They read a BIGINT as milliseconds, and here in UTC.

import { dayOfMonth, dayOfYear, monthOf, weekdayOf, yearOf } from "../../datetime/calendar.js";
import { DAY_NAMES, MONTH_NAMES, shortDayName, shortMonthName } from "../../datetime/names.js";
import type { Long } from "../../values/value.js";

const MILLISECONDS_A_DAY = 86_400_000;

/** Each letter stands for its own conversion. */
const COMPOSITES: Readonly<Record<string, string | undefined>> = {
  R: "H:M",
  T: "H:M:S",
  r: "I:M:S P",
  D: "m/d/y",
  F: "Y-m-d",
  c: "a b d H:M:S Z Y",
};

const padded = (value: number, width = 2): string => String(Math.floor(value)).padStart(width, "0");

export const isTimeConversion = (letter: string): boolean => /^[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]$/.test(letter);

export function writeTimeField(milliseconds: Long, letter: string): string {
  const date = Math.floor(Number(milliseconds) / MILLISECONDS_A_DAY);
  const time = Number(milliseconds) - date * MILLISECONDS_A_DAY;
  const hour = Math.floor(time / 3_600_000);
  const year = yearOf(date);
  const fields: Readonly<Record<string, string | number>> = {
    H: padded(hour),
    k: hour,
    I: padded(hour % 12 || 12),
    l: hour % 12 || 12,
    p: hour < 12 ? "am" : "pm",
    P: hour < 12 ? "AM" : "PM",
    M: padded((time / 60_000) % 60),
    S: padded((time / 1000) % 60),
    L: padded(time % 1000, 3),
    N: padded((time % 1000) * 1e6, 9),
    z: "+0000",
    Z: "UTC",
    s: String(BigInt(milliseconds) / 1000n),
    Q: String(milliseconds),
    B: MONTH_NAMES[monthOf(date) - 1],
    b: shortMonthName(date),
    h: shortMonthName(date),
    A: DAY_NAMES[weekdayOf(date)],
    a: shortDayName(date),
    C: padded(year / 100),
    Y: padded(year, 4),
    y: padded(year % 100),
    j: padded(dayOfYear(date), 3),
    m: padded(monthOf(date)),
    d: padded(dayOfMonth(date)),
    e: dayOfMonth(date),
  };
  return (COMPOSITES[letter] ?? letter).replace(/\w/g, (field) => String(fields[field]));
}
