// The fields that a pattern has read from a text, and the local time that they add up to.

import type { Long } from "../../values/value.js";
import { dateOf, dayOfMonth, isValidDate, monthOf, yearOf } from "../calendar.js";
import { atTime, timeOf } from "../microseconds.js";

/** Each field is NaN until it is read. */
export type Fields = number[];

// biome-ignore format: a table
export const SLOTS = {
  G: 0, u: 1, y: 1, M: 2, L: 2, d: 3, D: 4, g: 5, a: 6, H: 7, k: 8, K: 9, h: 10, m: 11, s: 12, S: 13,
} as const;

const UNREAD = Number.NaN;

// biome-ignore format: one for each slot
export const noFields = (): Fields =>
  [UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD, UNREAD];

const orElse = (field: number, fallback: number): number => (Number.isNaN(field) ? fallback : field);

/** Whether a field that was read says something else. */
export const contradicts = (field: number, value: number): boolean => field !== value && !Number.isNaN(field);

function resolveDate(fields: Fields): number | null {
  const written = orElse(fields[SLOTS.y], 1970);
  const year = fields[SLOTS.G] === 0 ? 1 - written : written;
  if (Math.abs(year) > 300_000) return null;
  const month = fields[SLOTS.M];
  const day = fields[SLOTS.d];
  const counted = orElse(fields[SLOTS.g] - 40_587, dateOf(year, 1, fields[SLOTS.D]));
  if (Number.isNaN(counted)) {
    return isValidDate(year, orElse(month, 1), orElse(day, 1)) ? dateOf(year, orElse(month, 1), orElse(day, 1)) : null;
  }
  if (Math.abs(counted) > 2 ** 30 || (!Number.isNaN(fields[SLOTS.D]) && yearOf(counted) !== year)) return null;
  return contradicts(month, monthOf(counted)) || contradicts(day, dayOfMonth(counted)) ? null : counted;
}

const outside = (field: number, least: number, most: number): boolean => field < least || field > most;

function resolveHour(fields: Fields): number | null {
  if (outside(fields[SLOTS.H], 0, 23) || outside(fields[SLOTS.k], 1, 24)) return null;
  if (outside(fields[SLOTS.K], 0, 11) || outside(fields[SLOTS.h], 1, 12)) return null;
  const half = fields[SLOTS.a];
  const ofHalf = orElse(fields[SLOTS.K], fields[SLOTS.h] % 12);
  const hour = orElse(orElse(fields[SLOTS.H], fields[SLOTS.k] % 24), orElse(ofHalf, 0) + 12 * orElse(half, 0));
  return contradicts(ofHalf, hour % 12) || contradicts(half, hour < 12 ? 0 : 1) ? null : hour;
}

/** What was not read is as in 1970-01-01 00:00:00. NULL where a field is out of range, or two disagree. */
export function resolveFields(fields: Fields): Long | null {
  const date = resolveDate(fields);
  const hour = resolveHour(fields);
  const minute = orElse(fields[SLOTS.m], 0);
  const second = orElse(fields[SLOTS.s], 0);
  if (date === null || hour === null || outside(minute, 0, 59) || outside(second, 0, 59)) return null;
  return atTime(date, timeOf(hour, minute, second, Math.floor(orElse(fields[SLOTS.S], 0) / 1000)));
}
