// Casts from and to STRING. Each `parse…` gives NULL for bad text, where its `stringTo…` raises.

import { condition, EXCEED_LIMIT_LENGTH, NUMERIC_OUT_OF_SUPPORTED_RANGE } from "../errors/index.js";
import {
  checkPrecision,
  digitCount,
  MAXIMUM_PRECISION,
  parseScaledNumber,
  roundScaledNumber,
  SAFE_DIGITS,
  type ScaledNumber,
  withinPrecision,
} from "../values/decimal.js";
import { integerTypeName, wrapInteger } from "../values/integer.js";
import { fitsLong } from "../values/long.js";
import { type Long, toLong } from "../values/value.js";
import { raiseInvalidCast } from "./failures.js";

export const primitiveToString = (value: Long | boolean): string => `${value}`;

const ZERO = 0x30;
const PLUS = 0x2b;

const isBlank = (unit: number): boolean => unit <= 0x20 || unit === 0x7f;

/** Casts ignore spaces and control characters around the text. */
export function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function parseLong(text: string): Long | null {
  const start = text.startsWith("-") ? 1 : 0;
  if (text.length === start || text.length > SAFE_DIGITS) return parseUnusualLong(text);
  let value = 0;
  for (let index = start; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < ZERO || unit > ZERO + 9) return unit === PLUS || isBlank(unit) ? parseUnusualLong(text) : null;
    value = value * 10 + (unit - ZERO);
  }
  return start === 0 ? value : 0 - value;
}

function parseUnusualLong(text: string): Long | null {
  const match = /^([+-]?)0*(\d{1,19})$/.exec(trimBlanks(text));
  if (match === null) return null;
  const digits = match[1] + match[2];
  const value = digits.length <= SAFE_DIGITS ? Number(digits) + 0 : toLong(BigInt(digits));
  return fitsLong(value) ? value : null;
}

export function parseInteger(text: string, bits: number): number | null {
  const value = parseLong(text);
  return typeof value === "number" && wrapInteger(value, bits) === value ? value | 0 : null;
}

/** With ANSI mode off, a cast to an integer drops a fraction: `'1.9'` is 1. */
export function withoutFraction(text: string): string {
  if (!text.includes(".")) return text;
  const match = /^([+-]?)(\d*)\.\d*$/.exec(trimBlanks(text));
  return match === null ? text : `${match[1]}0${match[2]}`;
}

export const stringToLong = (text: string): Long => parseLong(text) ?? raiseInvalidCast(text, "BIGINT");

export const stringToInteger = (text: string, bits: number): number =>
  parseInteger(text, bits) ?? raiseInvalidCast(text, integerTypeName(bits));

/** Takes what Java does, such as `1.5f` and `0x1p3`, and the names of the special values in any case. */
export function parseDouble(text: string): number | null {
  const trimmed = trimBlanks(text);
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?[df]?$/i.test(trimmed)) return Number.parseFloat(trimmed);
  const sign = trimmed.startsWith("-") ? -1 : 1;
  if (/^[+-]?inf(inity)?$/i.test(trimmed)) return sign * Number.POSITIVE_INFINITY;
  if (/^nan$/i.test(trimmed) || /^[+-]NaN$/.test(trimmed)) return Number.NaN;
  const hexadecimal = /^[+-]?0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i.exec(trimmed);
  if (hexadecimal === null) return null;
  const [, whole, fraction = "", exponent] = hexadecimal;
  return sign * Number.parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}

export const stringToDouble = (text: string, targetType = "DOUBLE"): number =>
  parseDouble(text) ?? raiseInvalidCast(text, targetType);

const exceedsAnyDecimal = ({ unscaled, scale }: ScaledNumber): boolean =>
  digitCount(unscaled) - scale > MAXIMUM_PRECISION;

export function parseDecimal(text: string, precision: number, scale: number): Long | null {
  const number = parseScaledNumber(trimBlanks(text));
  if (number === null || exceedsAnyDecimal(number)) return null;
  return withinPrecision(roundScaledNumber(number, scale), precision);
}

export function stringToDecimal(text: string, precision: number, scale: number): Long {
  const number = parseScaledNumber(trimBlanks(text)) ?? raiseInvalidCast(text, `DECIMAL(${precision},${scale})`);
  if (exceedsAnyDecimal(number)) throw condition(NUMERIC_OUT_OF_SUPPORTED_RANGE, { value: text });
  return checkPrecision(roundScaledNumber(number, scale), precision, scale);
}

export function parseBoolean(text: string): boolean | null {
  const word = trimBlanks(text);
  return /^(t|true|y|yes|1)$/i.test(word) ? true : /^(f|false|n|no|0)$/i.test(word) ? false : null;
}

export const stringToBoolean = (text: string): boolean => parseBoolean(text) ?? raiseInvalidCast(text, "BOOLEAN");

/** Spaces past the limit are dropped, and anything else there is an error. */
export function fitVarchar(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const kept = Array.from(text).slice(0, limit).join("");
  if (/[^ ]/.test(text.slice(kept.length))) throw condition(EXCEED_LIMIT_LENGTH, { limit: String(limit) });
  return kept;
}

export function fitChar(text: string, length: number): string {
  const kept = fitVarchar(text, length);
  return kept + " ".repeat(length - Array.from(kept).length);
}
