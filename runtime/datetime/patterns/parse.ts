// Reads text by a pattern: strictly, ignoring case, and with no backtracking except out of an optional section.

import { CANNOT_PARSE_TIMESTAMP, condition } from "../../errors/index.js";
import { fitsLong } from "../../values/long.js";
import { remembering } from "../../values/remembering.js";
import type { Long } from "../../values/value.js";
import { MONTH_NAMES } from "../names.js";
import { instantOf } from "../zones.js";
import { contradicts, type Fields, noFields, resolveFields, SLOTS } from "./fields.js";
import { type PatternField, type PatternPart, readPattern } from "./syntax.js";
import { zoneOfText, zoneShape } from "./zone-text.js";

interface Reading {
  readonly text: string;
  position: number;
  fields: Fields;
  timeZone: string | undefined;
}

/** Moves on and gives true, if the text fits. */
type Reader = (reading: Reading) => boolean;

function store(reading: Reading, slot: number, value: number, end: number): boolean {
  if (contradicts(reading.fields[slot], value)) return false;
  reading.fields[slot] = value;
  reading.position = end;
  return true;
}

const slotOf = ({ letter }: PatternField): number => SLOTS[letter as keyof typeof SLOTS];
const isYear = ({ letter }: PatternField): boolean => letter === "u" || letter === "y";

/** The fewest and the most digits of a field, if it is a number. */
function widthOf(part: PatternPart | undefined): readonly [least: number, most: number] | undefined {
  if (part?.kind !== "field" || !"uyMLDdgHhKkmsS".includes(part.letter)) return undefined;
  const { letter, count } = part;
  if (letter === "S") return [1, count];
  if (letter === "D" && count > 1) return [count, 3];
  if ((letter === "M" || letter === "L") && count > 2) return undefined;
  return count === 2 && letter !== "g" ? [2, 2] : [count, 19];
}

/** A number of any width leaves the digits of the fixed ones that follow it, as the year of `yyyyMMdd` does. */
function digitsReservedBy(following: readonly PatternPart[]): number {
  const [least, most] = widthOf(following[0]) ?? [0, 1];
  return least === most ? least + digitsReservedBy(following.slice(1)) : 0;
}

function isDigitAt(text: string, index: number): boolean {
  const unit = text.charCodeAt(index);
  return unit >= 0x30 && unit <= 0x39;
}

function numberReader(field: PatternField, [least, most]: readonly [number, number], reserved: number): Reader {
  const slot = slotOf(field);
  const isFraction = field.letter === "S";
  const base = isYear(field) && field.count === 2 ? 2000 : 0;
  const signed = most === 19;
  // A year with more digits than its four or more letters needs a plus sign, and no other number may have one.
  const plusPast = isYear(field) && field.count >= 4 ? least : most;
  return (reading) => {
    const { text, position } = reading;
    const sign = signed && (text[position] === "-" || text[position] === "+") ? text[position] : "";
    const start = position + sign.length;
    let available = 0;
    while (available < most + reserved && isDigitAt(text, start + available)) available++;
    const length = Math.max(least, available - reserved);
    if (available < least || (sign !== "-" && (sign === "+") !== length > plusPast)) return false;
    let value = 0;
    for (let index = start; index < start + length; index++) value = value * 10 + text.charCodeAt(index) - 0x30;
    if (sign === "-" && value === 0) return false;
    return store(
      reading,
      slot,
      isFraction ? value * 10 ** (9 - length) : sign === "-" ? -value : base + value,
      start + length,
    );
  };
}

function continuesWith({ text, position }: Reading, lowerCase: string): boolean {
  return (
    text.startsWith(lowerCase, position) ||
    text.slice(position, position + lowerCase.length).toLowerCase() === lowerCase
  );
}

function nameReader(field: PatternField, names: readonly string[], first: number): Reader {
  const lowerCase = names.map((name) => name.toLowerCase());
  return (reading) => {
    const index = lowerCase.findIndex((name) => continuesWith(reading, name));
    return index >= 0 && store(reading, slotOf(field), first + index, reading.position + names[index].length);
  };
}

function textReader(text: string): Reader {
  const lowerCase = text.toLowerCase();
  return (reading) => {
    const fits = continuesWith(reading, lowerCase);
    reading.position += text.length;
    return fits;
  };
}

function zoneReader(field: PatternField): Reader {
  const shape = new RegExp(zoneShape(field), "iy");
  return (reading) => {
    shape.lastIndex = reading.position;
    const text = shape.exec(reading.text)?.[0];
    reading.timeZone = text && zoneOfText(text);
    reading.position = shape.lastIndex;
    return reading.timeZone !== undefined;
  };
}

function optionalReader(readers: readonly Reader[]): Reader {
  return (reading) => {
    const trial = { ...reading, fields: [...reading.fields] };
    if (readers.every((read) => read(trial))) Object.assign(reading, trial);
    return true;
  };
}

function fieldReader(field: PatternField, following: readonly PatternPart[]): Reader {
  const width = widthOf(field);
  if (width) return numberReader(field, width, field.letter === "S" ? 0 : digitsReservedBy(following));
  switch (field.letter) {
    case "G":
      return nameReader(field, field.count === 4 ? ["Before Christ", "Anno Domini"] : ["BC", "AD"], 0);
    case "M":
    case "L":
      return nameReader(field, field.count === 4 ? MONTH_NAMES : MONTH_NAMES.map((name) => name.slice(0, 3)), 1);
    case "a":
      return nameReader(field, ["AM", "PM"], 0);
    default:
      return zoneReader(field);
  }
}

function readersOf(parts: readonly PatternPart[]): Reader[] {
  return parts.map((part, index) => {
    if (part.kind === "field") return fieldReader(part, parts.slice(index + 1));
    return part.kind === "text" ? textReader(part.text) : optionalReader(readersOf(part.parts));
  });
}

const compile = /* @__PURE__ */ remembering((pattern) => readersOf(readPattern(pattern, "parsing")));

/** NULL for text that does not fit. With no `timeZone` the result is a local time, and a zone in the text is ignored. */
export function parseWithPattern(text: string, pattern: string, timeZone?: string): Long | null {
  const reading: Reading = { text, position: 0, fields: noFields(), timeZone: undefined };
  for (const read of compile(pattern)) if (!read(reading)) return null;
  const local = reading.position === text.length ? resolveFields(reading.fields) : null;
  const result = local === null || timeZone === undefined ? local : instantOf(local, reading.timeZone ?? timeZone);
  return result !== null && fitsLong(result) ? result : null;
}

export function readWithPattern(text: string, pattern: string, timeZone?: string): Long {
  const result = parseWithPattern(text, pattern, timeZone);
  if (result !== null) return result;
  const detail = `'${text}' is no date or time of the pattern '${pattern}'. try_to_timestamp gives NULL instead.`;
  throw condition(CANNOT_PARSE_TIMESTAMP, { detail });
}
