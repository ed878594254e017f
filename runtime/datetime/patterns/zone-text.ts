// Zones and offsets as the letters of a pattern write and read them.

import { remembering } from "../../values/remembering.js";
import type { Long } from "../../values/value.js";
import { twoDigits } from "../format.js";
import { wholeUnits } from "../microseconds.js";
import { fixedOffsetOf, fullZoneName, parseOffset } from "../zone-rules.js";
import { isTimeZone } from "../zones.js";
import type { PatternField } from "./syntax.js";

/** `style` is the count of `X`: +01, +0100, +01:00, and the last two again with any seconds. */
function offsetText(offset: number, style: number): string {
  const size = Math.abs(offset);
  const [hours, minutes, seconds] = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const fields = [hours, minutes, seconds].slice(0, style > 3 && seconds > 0 ? 3 : style > 1 || minutes > 0 ? 2 : 1);
  return (offset < 0 ? "-" : "+") + fields.map(twoDigits).join(style === 3 || style === 5 ? ":" : "");
}

/** Each run of `Z` is another letter's form. */
function withoutZ(field: PatternField): readonly [letter: string, count: number] {
  if (field.letter !== "Z") return [field.letter, field.count];
  return field.count < 4 ? ["x", 2] : field.count === 4 ? ["O", 4] : ["X", 5];
}

export function formatOffset(offset: number, field: PatternField): string {
  const [letter, count] = withoutZ(field);
  if (letter !== "O") return offset === 0 && letter === "X" ? "Z" : offsetText(offset, count);
  if (offset === 0) return "GMT";
  const full = offsetText(offset, 5);
  return `GMT${count === 4 ? full : full.replace(/^(.)0/, "$1").replace(/^(.\d+):00$/, "$1")}`;
}

const OFFSET_SHAPES = [
  "\\d\\d(?:\\d\\d)?",
  "\\d{4}",
  "\\d\\d:\\d\\d",
  "\\d{4}(?:\\d\\d)?",
  "\\d\\d:\\d\\d(?::\\d\\d)?",
];

/** What the text of a zone field may look like. `zoneOfText` has the last word. */
export function zoneShape(field: PatternField): string {
  const [letter, count] = withoutZ(field);
  if (letter === "O") return `GMT(?:[+-]${count === 4 ? OFFSET_SHAPES[4] : "\\d\\d?(?::\\d\\d){0,2}"})?`;
  if (letter === "X" || letter === "x") return `${letter === "X" ? "Z|" : ""}[+-]${OFFSET_SHAPES[count - 1]}`;
  const id = `(?:UTC?|GMT)?[+-]${OFFSET_SHAPES[4]}|[a-z]+(?:/[\\w+-]+)*`;
  return count === 4 ? `(?:[a-z]+ ){1,3}Time|${id}` : id;
}

// biome-ignore format: a table
/** A region for each common name: what its long names start with, and its abbreviations in winter and summer. */
const NAMED_ZONES: readonly (readonly [region: string, name: string, standard: string, daylight?: string])[] = [
  ["UTC", "Coordinated Universal", "UTC"], ["GMT", "Greenwich Mean", "GMT"], ["Europe/London", "British", "GMT", "BST"],
  ["Europe/Paris", "Central European", "CET", "CEST"], ["Europe/Bucharest", "Eastern European", "EET", "EEST"],
  ["Europe/Lisbon", "Western European", "WET", "WEST"], ["Europe/Moscow", "Moscow", "MSK", "MSD"],
  ["America/Los_Angeles", "Pacific", "PST", "PDT"], ["America/Denver", "Mountain", "MST", "MDT"],
  ["America/Chicago", "Central", "CST", "CDT"], ["America/New_York", "Eastern", "EST", "EDT"],
  ["America/Halifax", "Atlantic", "AST", "ADT"], ["America/Anchorage", "Alaska", "AKST", "AKDT"],
  ["Pacific/Honolulu", "Hawaii-Aleutian", "HST", "HDT"], ["America/Sao_Paulo", "Brasilia", "BRT", "BRST"],
  ["Asia/Tokyo", "Japan", "JST", "JDT"], ["Asia/Seoul", "Korean", "KST", "KDT"], ["Asia/Kolkata", "India", "IST"],
  ["Asia/Shanghai", "China", "CST", "CDT"], ["Asia/Hong_Kong", "Hong Kong", "HKT", "HKST"],
  ["Asia/Singapore", "Singapore", "SGT"], ["Australia/Sydney", "Australian Eastern", "AEST", "AEDT"],
  ["Australia/Adelaide", "Australian Central", "ACST", "ACDT"], ["Australia/Perth", "Australian Western", "AWST"],
  ["Pacific/Auckland", "New Zealand", "NZST", "NZDT"], ["Africa/Johannesburg", "South Africa", "SAST"],
];

const stemOf = (longName: string): string =>
  longName.replace(/( Standard| Daylight| Summer)? Time$/i, "").toLowerCase();

export function zoneOfText(text: string): string | undefined {
  const upper = text.toUpperCase();
  if (fixedOffsetOf(upper) !== undefined) return upper;
  const named = NAMED_ZONES.find(([, name, ...short]) => short.includes(upper) || name.toLowerCase() === stemOf(text));
  return named?.[0] ?? (isTimeZone(text) ? text : undefined);
}

/** As Java spells it: `GMT+8` is `GMT+08:00`. */
export function zoneId(timeZone: string): string {
  const [, prefix, rest] = /^(UTC?|GMT|)(.*)$/.exec(fullZoneName(timeZone)) ?? [];
  const offset = parseOffset(rest);
  if (offset === undefined) return prefix + rest;
  return offset === 0 ? prefix || "Z" : prefix + offsetText(offset, 5);
}

const longNamesOf = /* @__PURE__ */ remembering(
  (timeZone) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "long", year: "numeric" }),
);

/** A zone whose name is not known is written by its id. */
export function zoneName(instant: Long, timeZone: string, { letter, count }: PatternField): string {
  const id = zoneId(timeZone);
  if (id !== "UTC" && id !== "GMT" && fixedOffsetOf(id) !== undefined) return id;
  // Intl has names only from 1970 on, and takes no instant past the year 275,760.
  const milliseconds = Math.min(Math.max(Number(wholeUnits(instant, 1000)), 0), 8e15);
  const parts = id === "GMT" ? [] : longNamesOf(id).formatToParts(milliseconds);
  const long = parts.find(({ type }) => type === "timeZoneName")?.value ?? "Greenwich Mean Time";
  if (count === 4) return letter === "v" ? long.replace(/ (Standard|Daylight|Summer)/, "") : long;
  const [, , standard, daylight] = NAMED_ZONES.find(([, name]) => name.toLowerCase() === stemOf(long)) ?? [];
  return (/Daylight|Summer/.test(long) ? daylight : standard) ?? id;
}
