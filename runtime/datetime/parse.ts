// Casts from STRING to dates and times. Each `parse…` gives NULL for bad text, where its `stringTo…` raises.

import { raiseInvalidCast } from "../casts/failures.js";
import { trimBlanks } from "../casts/strings.js";
import { fitsLong } from "../values/long.js";
import type { Long } from "../values/value.js";
import { dateOf, isValidDate } from "./calendar.js";
import { atTime, datePart, fractionToMicros, timeOf } from "./microseconds.js";
import { instantOf, isTimeZone, toLocalTime, wallClock } from "./zones.js";

const DATE_TEXT = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.*))?)?)?$/s;
const TIME_TEXT = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?!\d)(?:\.(\d*))?(.*))?)?$/s;

/** NaN unless both are digits. */
function twoDigitsAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 0x30;
  const ones = text.charCodeAt(index + 1) - 0x30;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : Number.NaN;
}

function validDate(year: number, month: number, day: number): number | null {
  if (!isValidDate(year, month, day)) return null;
  const date = dateOf(year, month, day);
  return (date | 0) === date ? date | 0 : null;
}

function validTime(hour: number, minute: number, second: number, micros: number): number | null {
  return hour < 24 && minute < 60 && second < 60 ? timeOf(hour, minute, second, micros) : null;
}

/** Reads a leading `2026-03-01`, which is nearly all the text there is, without allocating. */
function usualDate(text: string): number | null {
  if (text[4] !== "-" || text[7] !== "-") return null;
  return validDate(twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2), twoDigitsAt(text, 5), twoDigitsAt(text, 8));
}

function usualTimestamp(text: string): Long | null {
  if (text.length !== 19 || (text[10] !== " " && text[10] !== "T") || text[13] !== ":" || text[16] !== ":") return null;
  const date = usualDate(text);
  const time = validTime(twoDigitsAt(text, 11), twoDigitsAt(text, 14), twoDigitsAt(text, 17), 0);
  return date === null || time === null ? null : atTime(date, time);
}

function matchedDate([, year, month = "1", day = "1"]: RegExpExecArray): number | null {
  return validDate(Number(year), Number(month), Number(day));
}

/** Whatever follows the day and a space or `T` is ignored. */
export function parseDate(text: string): number | null {
  const usual = text.length === 10 ? usualDate(text) : null;
  if (usual !== null) return usual;
  const match = DATE_TEXT.exec(trimBlanks(text));
  return match && matchedDate(match);
}

interface WrittenTime {
  readonly time: number;
  readonly timeZone: string | undefined;
}

export interface WrittenTimestamp extends WrittenTime {
  readonly date: number | undefined;
}

function readTime(text: string): WrittenTime | null {
  const match = TIME_TEXT.exec(text);
  if (match === null) return null;
  const [, hour, minute = "0", second = "0", fraction = "", rest = ""] = match;
  const time = validTime(Number(hour), Number(minute), Number(second), fractionToMicros(fraction));
  const timeZone = trimBlanks(rest) || undefined;
  return time === null || (timeZone !== undefined && !isTimeZone(timeZone)) ? null : { time, timeZone };
}

export function readTimestamp(given: string): WrittenTimestamp | null {
  const text = trimBlanks(given);
  const match = DATE_TEXT.exec(text);
  if (match === null) {
    const time = /^T|^\d\d?:/.test(text) ? readTime(text.replace(/^T/, "")) : null;
    return time && { ...time, date: undefined };
  }
  const date = /\d{7}/.test(match[1]) ? null : matchedDate(match);
  const time = readTime(match[4] ?? "0");
  return date === null || time === null ? null : { date, time: time.time, timeZone: time.timeZone };
}

const inRange = (micros: Long): Long | null => (fitsLong(micros) ? micros : null);

/** A time with no date is today's. */
export function parseTimestamp(text: string, timeZone: string): Long | null {
  const usual = usualTimestamp(text);
  if (usual !== null) return instantOf(usual, timeZone);
  const written = readTimestamp(text);
  if (written === null) return null;
  const zone = written.timeZone ?? timeZone;
  return inRange(instantOf(atTime(written.date ?? datePart(toLocalTime(wallClock(), zone)), written.time), zone));
}

/** A time zone in the text is ignored. */
export function parseLocalTimestamp(text: string): Long | null {
  const usual = usualTimestamp(text);
  if (usual !== null) return usual;
  const written = readTimestamp(text);
  return written?.date === undefined ? null : inRange(atTime(written.date, written.time));
}

export function parseTime(given: string): number | null {
  const text = trimBlanks(given);
  const half = /[ap]m$/i.exec(text)?.[0].toLowerCase();
  const written = readTimestamp(half ? text.slice(0, -2) : text);
  if (written === null || written.date !== undefined || written.timeZone !== undefined) return null;
  if (half === undefined) return written.time;
  const noon = timeOf(12, 0, 0, 0);
  if (written.time < timeOf(1, 0, 0, 0) || written.time >= timeOf(13, 0, 0, 0)) return null;
  return (written.time % noon) + (half === "pm" ? noon : 0);
}

export const stringToDate = (text: string): number => parseDate(text) ?? raiseInvalidCast(text, "DATE");

export const stringToTimestamp = (text: string, timeZone: string): Long =>
  parseTimestamp(text, timeZone) ?? raiseInvalidCast(text, "TIMESTAMP");

export const stringToLocalTimestamp = (text: string): Long =>
  parseLocalTimestamp(text) ?? raiseInvalidCast(text, "TIMESTAMP_NTZ");
