import { condition, ILLEGAL_DAY_OF_WEEK } from "../errors/index.js";
import { monthOf, weekdayOf } from "./calendar.js";

// biome-ignore format: a table
export const MONTH_NAMES = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];

export const DAY_NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

export const shortMonthName = (date: number): string => MONTH_NAMES[monthOf(date) - 1].slice(0, 3);
export const shortDayName = (date: number): string => DAY_NAMES[weekdayOf(date)].slice(0, 3);

/** Takes two letters, three or the whole name. Monday is 0. */
export function parseWeekday(text: string): number | null {
  const given = text.toLowerCase();
  const weekday = DAY_NAMES.findIndex((name) =>
    [2, 3, name.length].some((length) => name.slice(0, length).toLowerCase() === given),
  );
  return weekday < 0 ? null : weekday;
}

export function stringToWeekday(text: string): number {
  const weekday = parseWeekday(text);
  if (weekday === null) throw condition(ILLEGAL_DAY_OF_WEEK, { string: text });
  return weekday;
}

export const nextWeekday = (date: number, weekday: number): number =>
  (date + 1 + ((weekday - weekdayOf(date) + 6) % 7)) | 0;
