// Intervals from text: lists of units (`1 day 2 hours`), and the standard's fields (`1 02:00`, `3-6`).

import { trimBlanks } from "../casts/strings.js";
import { type Condition, condition, INVALID_INTERVAL_FORMAT } from "../errors/index.js";
import { addExact, fitsLong, multiplyExact, negateExact } from "../values/long.js";
import { type DayTimeIntervalType, typeName, type YearMonthIntervalType } from "../values/types.js";
import { type CalendarInterval, type Long, toLong } from "../values/value.js";
import { unitsOf } from "./format.js";
import { fractionToMicros, UNIT_MICROS } from "./microseconds.js";

export type IntervalUnitName = "year" | "month" | keyof typeof UNIT_MICROS;

export interface UnitList {
  readonly interval: CalendarInterval;
  readonly units: readonly IntervalUnitName[];
}

const fitsInt = (value: Long): value is number => typeof value === "number" && (value | 0) === value;

/** Reads `interval 1 day -2.5 seconds`. For bad text, it gives the name that Spark has for the fault. */
export function readUnitList(given: string): UnitList | string {
  const text = trimBlanks(given).toLowerCase();
  if (text === "" || text === "interval") return "INPUT_IS_EMPTY";
  const part = /\s*(?:([+-])\s*)?(?=\.?\d)(\d*)(?:\.(\d*))?\s+(\S+)/y;
  part.lastIndex = /^interval\s/.exec(text)?.[0].length ?? 0;
  const totals: Record<keyof CalendarInterval, Long> = { months: 0, days: 0, microseconds: 0 };
  const units: IntervalUnitName[] = [];
  while (part.lastIndex < text.length) {
    const match = part.exec(text);
    if (match === null) return "INVALID_VALUE";
    const [, sign, whole, fraction = "", word] = match;
    const unit = word.replace(/s$/, "") as IntervalUnitName;
    if (unit !== "year" && unit !== "month" && !Object.hasOwn(UNIT_MICROS, unit)) return "INVALID_UNIT";
    if (fraction.length > 9) return "INVALID_PRECISION";
    if (unit !== "second" && fraction !== "") return "INVALID_FRACTION";
    if (whole.length > 40) return "ARITHMETIC_EXCEPTION";
    const [total, size] = destinationOf(unit);
    const amount = addExact(multiplyExact(toLong(BigInt(whole)), size), fractionToMicros(fraction));
    totals[total] = addExact(totals[total], sign === "-" ? negateExact(amount) : amount);
    units.push(unit);
  }
  const { months, days, microseconds } = totals;
  if (!fitsInt(months) || !fitsInt(days) || !fitsLong(microseconds)) return "ARITHMETIC_EXCEPTION";
  return { interval: { months, days, microseconds }, units };
}

function destinationOf(unit: IntervalUnitName): [total: keyof CalendarInterval, size: number] {
  if (unit === "year" || unit === "month") return ["months", unit === "year" ? 12 : 1];
  if (unit === "week" || unit === "day") return ["days", unit === "week" ? 7 : 1];
  return ["microseconds", UNIT_MICROS[unit]];
}

export function parseCalendarInterval(text: string): CalendarInterval | null {
  const list = readUnitList(text);
  return typeof list === "string" ? null : list.interval;
}

type FieldedType = YearMonthIntervalType | DayTimeIntervalType;

function badFields(text: string, type: FieldedType, problem: string, subcondition: string): Condition {
  const detail = `'${text}' is no ${typeName(type).toUpperCase()}: ${problem}.`;
  return condition(INVALID_INTERVAL_FORMAT, { detail }, subcondition);
}

/** The sign and the fields of `-1 02` or of `INTERVAL -'1 02' DAY TO HOUR`, whose units must be those of `type`. */
function signAndFields(given: string, type: FieldedType): [negative: boolean, fields: string] {
  const text = trimBlanks(given);
  const literal = /^interval\s+([+-]?)'([^']*)'\s+(.*)$/i.exec(text);
  const isLiteral = literal !== null && `interval ${literal[3].toLowerCase().replace(/\s+/g, " ")}` === typeName(type);
  const signed = isLiteral ? literal[2] : text;
  return [(isLiteral && literal[1] === "-") !== signed.startsWith("-"), signed.replace(/^[+-]/, "")];
}

export function stringToYearMonth(text: string, type: YearMonthIntervalType): number {
  const [negative, fields] = signAndFields(text, type);
  const single = type.start === type.end;
  const match = (single ? /^(\d+)$/ : /^(\d+)-(\d+)$/).exec(fields);
  if (match === null) throw badFields(text, type, `write it as '${single ? "3" : "3-6"}'`, "UNMATCHED_FORMAT_STRING");
  const months = Number(match[2] ?? 0);
  const total = Number(match[1]) * (type.start === "year" ? 12 : 1) + months;
  const signed = negative ? 0 - total : total;
  if (months > 11 || !fitsInt(signed)) throw badFields(text, type, "a field is out of range", "INTERVAL_PARSING");
  return signed;
}

export function stringToDayTime(text: string, type: DayTimeIntervalType): Long {
  const [negative, fields] = signAndFields(text, type);
  const units = unitsOf(type);
  const shape = units.map((unit, index) => (index === 0 ? "" : unit === "hour" ? " " : ":") + unit[0]).join("");
  const match = /^(\d{1,13})((?:[ :]\d\d?){0,3})(?:\.(\d{1,9}))?$/.exec(fields);
  const fits = match !== null && match[2].replace(/\d/g, "") === shape.replace(/\w/g, "");
  if (!fits || (match[3] !== undefined && type.end !== "second")) {
    throw badFields(text, type, `write it as '${shape}'`, "UNMATCHED_FORMAT_STRING_WITH_NOTICE");
  }
  const counts = (match[1] + match[2]).split(/[ :]/).map(Number);
  let total: Long = fractionToMicros(match[3] ?? "");
  for (const [index, unit] of units.entries()) total = addExact(total, multiplyExact(counts[index], UNIT_MICROS[unit]));
  const signed = negative ? negateExact(total) : total;
  const spills = units.some((unit, index) => index > 0 && counts[index] >= (unit === "hour" ? 24 : 60));
  if (spills || !fitsLong(signed)) throw badFields(text, type, "a field is out of range", "INTERVAL_PARSING");
  return signed;
}
