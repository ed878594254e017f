import { remembering } from "../../values/remembering.js";
import type { Long } from "../../values/value.js";
import { dayOfMonth, dayOfYear, monthOf, quarterOf, weekdayOf, yearOf } from "../calendar.js";
import { twoDigits } from "../format.js";
import { datePart, hourOf, microsOfSecond, minuteOf, secondOf, timePart } from "../microseconds.js";
import { DAY_NAMES, MONTH_NAMES } from "../names.js";
import { toLocalTime, zoneOffsetAt } from "../zones.js";
import { type PatternField, type PatternPart, readPattern } from "./syntax.js";
import { formatOffset, zoneId, zoneName } from "./zone-text.js";

type Writer = (date: number, time: number, instant: Long, timeZone: string) => string;

const QUARTER_NAMES = ["1st quarter", "2nd quarter", "3rd quarter", "4th quarter"];
const MODIFIED_JULIAN_DAY_OF_1970 = 40_587;

const NUMBERS: Readonly<Record<string, (date: number, time: number) => number>> = {
  u: yearOf,
  y: (date) => (yearOf(date) > 0 ? yearOf(date) : 1 - yearOf(date)),
  Q: quarterOf,
  q: quarterOf,
  M: monthOf,
  L: monthOf,
  D: dayOfYear,
  d: dayOfMonth,
  F: (date) => ((dayOfMonth(date) - 1) % 7) + 1,
  g: (date) => date + MODIFIED_JULIAN_DAY_OF_1970,
  H: (_, time) => hourOf(time),
  h: (_, time) => hourOf(time) % 12 || 12,
  K: (_, time) => hourOf(time) % 12,
  k: (_, time) => hourOf(time) || 24,
  m: (_, time) => minuteOf(time),
  s: (_, time) => secondOf(time),
};

function numberWriter({ letter, count }: PatternField): Writer {
  const read = NUMBERS[letter];
  const isYear = letter === "u" || letter === "y";
  if (count === 2 && isYear) return (date, time) => twoDigits(Math.abs(read(date, time)) % 100);
  if (count === 2 && letter !== "g") return (date, time) => twoDigits(read(date, time));
  const signedFrom = isYear && count >= 4 ? 10 ** count : Number.POSITIVE_INFINITY;
  return (date, time) => {
    const value = read(date, time);
    return (value < 0 ? "-" : value >= signedFrom ? "+" : "") + `${Math.abs(value)}`.padStart(count, "0");
  };
}

function nameWriter(fullNames: readonly string[], count: number, indexOf: (date: number) => number): Writer {
  const names = count === 4 ? fullNames : fullNames.map((name) => name.slice(0, 3));
  return (date) => names[indexOf(date)];
}

function fieldWriter(field: PatternField): Writer {
  const { letter, count } = field;
  switch (letter) {
    case "G": {
      const [before, after] = count === 4 ? ["Before Christ", "Anno Domini"] : ["BC", "AD"];
      return (date) => (yearOf(date) > 0 ? after : before);
    }
    case "Q":
    case "q":
      if (count === 3) return (date) => `Q${quarterOf(date)}`;
      return count < 3 ? numberWriter(field) : nameWriter(QUARTER_NAMES, count, (date) => quarterOf(date) - 1);
    case "M":
    case "L":
      return count < 3 ? numberWriter(field) : nameWriter(MONTH_NAMES, count, (date) => monthOf(date) - 1);
    case "E":
      return nameWriter(DAY_NAMES, count, weekdayOf);
    case "a":
      return (_, time) => (hourOf(time) < 12 ? "AM" : "PM");
    case "S":
      return (_, time) => `${1_000_000 + microsOfSecond(time)}000`.slice(1, 1 + count);
    case "V":
      return (_date, _time, _instant, timeZone) => zoneId(timeZone);
    case "v":
    case "z":
      return (_date, _time, instant, timeZone) => zoneName(instant, timeZone, field);
    case "O":
    case "X":
    case "x":
    case "Z":
      return (_date, _time, instant, timeZone) => formatOffset(zoneOffsetAt(instant, timeZone), field);
    default:
      return numberWriter(field);
  }
}

function writersOf(parts: readonly PatternPart[]): (Writer | string)[] {
  return parts.flatMap((part) =>
    part.kind === "optional" ? writersOf(part.parts) : part.kind === "text" ? part.text : fieldWriter(part),
  );
}

const compile = /* @__PURE__ */ remembering((pattern) => writersOf(readPattern(pattern, "formatting")));

export function formatWithPattern(instant: Long, pattern: string, timeZone: string): string {
  const local = toLocalTime(instant, timeZone);
  const date = datePart(local);
  const time = timePart(local);
  let text = "";
  for (const writer of compile(pattern))
    text += typeof writer === "string" ? writer : writer(date, time, instant, timeZone);
  return text;
}
