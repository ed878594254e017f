import { datePart, timePart } from "../../../runtime/datetime/microseconds.js";
import { parseDate, parseLocalTimestamp, parseTimestamp } from "../../../runtime/datetime/parse.js";
import { parseWithPattern } from "../../../runtime/datetime/patterns/parse.js";
import type { ReadOptions } from "../../../runtime/host/file-options.js";
import type { DataType } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { rivalry, type Spelling } from "./spelling.js";

type Order = "dayFirst" | "monthFirst";

const MONTHS = "january february march april may june july august september october november december".split(" ");

const YEAR_FIRST = /^(?<year>[+-]\d{4,6}|\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)(?<rest>\D.*)?$/;
const WITH_POINTS = /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})(?<rest>\D.*)?$/;
const DAY_THEN_NAME = /^(?<day>\d\d?)\.?[ -](?<month>[a-z]{3,9})\.?[ -](?<year>\d{4})(?<rest>\D.*)?$/i;
const NAME_THEN_DAY = /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})(?<rest>\D.*)?$/i;
const CERTAIN = [YEAR_FIRST, WITH_POINTS, DAY_THEN_NAME, NAME_THEN_DAY];

const SHAPES: Readonly<Record<Order, readonly RegExp[]>> = {
  dayFirst: [/^(?<day>\d\d?)([-/])(?<month>\d\d?)\2(?<year>\d{4})(?<rest>\D.*)?$/, ...CERTAIN],
  monthFirst: [/^(?<month>\d\d?)([-/])(?<day>\d\d?)\2(?<year>\d{4})(?<rest>\D.*)?$/, ...CERTAIN],
};

const TIME =
  /^(?:T|,? +)(\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)?\s*(?:([ap])m)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?|\w+\/[\w/]+)?$/i;
const USUAL = /^\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d:\d\d(?:\.\d+)?)?$/;
const ZONED = /:\d\d(?:\.\d+)? \S+$/;

/** Rewrites a date, with or without a time, as SQL spells it. NULL for text that has none of the shapes. */
function respell(text: string, shapes: readonly RegExp[]): string | null {
  if (USUAL.test(text)) return text;
  for (const shape of shapes) {
    const parts = shape.exec(text)?.groups;
    if (!parts) continue;
    const month = Number(parts.month) || MONTHS.findIndex((name) => name.startsWith(parts.month.toLowerCase())) + 1;
    const time = parts.rest === undefined ? "" : respellTime(parts.rest);
    return time === null ? null : `${parts.year}-${month}-${parts.day}${time}`;
  }
  return null;
}

function respellTime(text: string): string | null {
  const match = TIME.exec(text);
  if (match === null) return null;
  const [, written, minute, seconds = ":00", half, zone] = match;
  if (half && Number(written) > 12) return null;
  const hour = half ? (Number(written) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : written;
  return ` ${hour}:${minute}${seconds.replace(",", ".")}${zone ? ` ${zone}` : ""}`;
}

/** A DATE takes no time but midnight, and a TIMESTAMP_NTZ no zone, since either would be dropped. */
function converterFor({ kind }: DataType, timeZone: string, infers: boolean): (text: string) => Value {
  if (kind === "timestamp") return (text) => parseTimestamp(text, timeZone);
  const local = (text: string): ReturnType<typeof parseLocalTimestamp> =>
    ZONED.test(text) ? null : parseLocalTimestamp(text);
  if (kind === "timestamp_ntz") return local;
  return (text) => {
    if (text.length <= 10 || !text.includes(":")) return parseDate(text);
    const time = infers ? null : local(text);
    return time !== null && timePart(time) === 0 ? datePart(time) : null;
  };
}

function patterned(type: DataType, pattern: string, timeZone: string): Spelling {
  const read = (text: string): Value => {
    const time = parseWithPattern(text, pattern, type.kind === "timestamp" ? timeZone : undefined);
    return time !== null && type.kind === "date" ? datePart(time) : time;
  };
  return { type, read };
}

/** The ways to write a DATE, a TIMESTAMP or a TIMESTAMP_NTZ. A year of two digits needs a pattern. */
export function dateSpellings(type: DataType, options: ReadOptions, timeZone: string, infers: boolean): Spelling[] {
  const convert = converterFor(type, timeZone, infers);
  const readerOf =
    (shapes: readonly RegExp[]): Spelling["read"] =>
    (text) => {
      const respelled = respell(text, shapes);
      return respelled === null ? null : convert(respelled);
    };
  const certain = { type, read: readerOf(CERTAIN) };
  const [option, time] =
    type.kind === "date" ? (["dateFormat", ""] as const) : (["timestampFormat", " H:mm:ss"] as const);
  const pattern = options[option];
  if (pattern !== undefined) return [patterned(type, pattern, timeZone), ...(infers ? [certain] : [])];
  const [dayFirst, monthFirst] = [readerOf(SHAPES.dayFirst), readerOf(SHAPES.monthFirst)];
  const advice = `may have the day or the month first. Set the option ${option}, as in 'd/M/yyyy${time}' or 'M/d/yyyy${time}'.`;
  return [certain, { type, read: dayFirst, rival: rivalry(dayFirst, monthFirst, advice) }, { type, read: monthFirst }];
}
