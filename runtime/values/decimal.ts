// A DECIMAL is a whole number of units of its last digit, so its arithmetic is that of long.ts, with rounding.

import { condition, NUMERIC_VALUE_OUT_OF_RANGE } from "../errors/index.js";
import { absExact, addExact, divideExact, multiplyExact, negateExact, remainderExact, subtractExact } from "./long.js";
import { type Long, toLong } from "./value.js";

export const MAXIMUM_PRECISION = 38;

/** A whole number of at most this many digits is always a `number`. */
export const SAFE_DIGITS = 15;

const SAFE_POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

export const powerOfTen = (exponent: number): Long => SAFE_POWERS[exponent] ?? 10n ** BigInt(exponent);

export const digitCount = (value: Long): number => String(absExact(value)).length;

export type Rounding = "halfUp" | "halfEven" | "ceiling" | "floor" | "down";

export function divideRounding(dividend: Long, divisor: Long, rounding: Rounding): Long {
  const quotient = divideExact(dividend, divisor);
  const remainder = absExact(remainderExact(dividend, divisor));
  if (remainder === 0 || rounding === "down") return quotient;
  const sign = dividend < 0 === divisor < 0 ? 1 : -1;
  const away = addExact(quotient, sign);
  if (rounding === "ceiling") return sign > 0 ? away : quotient;
  if (rounding === "floor") return sign < 0 ? away : quotient;
  const shortfall = subtractExact(absExact(divisor), remainder);
  if (remainder !== shortfall) return remainder > shortfall ? away : quotient;
  return rounding === "halfUp" || remainderExact(quotient, 2) !== 0 ? away : quotient;
}

export function divideHalfUp(dividend: Long, divisor: Long): Long {
  if (typeof dividend !== "number" || typeof divisor !== "number") return divideRounding(dividend, divisor, "halfUp");
  const quotient = Math.trunc(dividend / divisor);
  // Twice the remainder holds the divisor once if it is a half or more, with the sign of the quotient.
  return quotient + Math.trunc((2 * (dividend - quotient * divisor)) / divisor) || 0;
}

/** Divides by `unit`, a power of ten from 10 up, and rounds halves away from zero. */
export function dropDigits(value: Long, unit: Long): Long {
  if (typeof value === "number" && typeof unit === "number" && value >= 0 && value < 4e15) {
    return Math.floor((value + unit / 2) / unit);
  }
  return dropDigitsOfAny(value, unit);
}

function dropDigitsOfAny(value: Long, unit: Long): Long {
  return value < 0 ? negateExact(dropDigits(negateExact(value), unit)) : divideHalfUp(value, unit);
}

export function rescaleDecimal(value: Long, from: number, to: number): Long {
  return to >= from ? multiplyExact(value, powerOfTen(to - from)) : dropDigits(value, powerOfTen(from - to));
}

export function fitsPrecision(value: Long, precision: number): boolean {
  if (typeof value === "bigint") return absExact(value) < powerOfTen(precision);
  return precision > SAFE_DIGITS || Math.abs(value) < SAFE_POWERS[precision];
}

export function checkPrecision(value: Long, precision: number, scale: number): Long {
  if (fitsPrecision(value, precision)) return value;
  throw condition(
    NUMERIC_VALUE_OUT_OF_RANGE,
    { value: decimalToString(value, scale), precision: String(precision), scale: String(scale) },
    "WITH_SUGGESTION",
  );
}

/** `checkPrecision` for more than 15 digits, which every `number` fits. */
export function checkWidePrecision(value: Long, precision: number, scale: number): Long {
  return typeof value === "number" ? value : checkPrecision(value, precision, scale);
}

export const withinPrecision = (value: Long, precision: number): Long | null =>
  fitsPrecision(value, precision) ? value : null;

export function decimalToString(value: Long, scale: number): string {
  if (scale === 0) return String(value);
  const digits = String(absExact(value)).padStart(scale + 1, "0");
  return `${value < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** With ANSI mode off, a DECIMAL under a millionth is written with an exponent. */
export function decimalToLegacyString(value: Long, scale: number): string {
  const digits = String(absExact(value));
  const exponent = digits.length - 1 - scale;
  if (exponent >= -6) return decimalToString(value, scale);
  return `${decimalToString(value, digits.length - 1)}E${exponent}`;
}

export function decimalToDouble(value: Long, scale: number): number {
  // One division of two exact numbers is correctly rounded.
  return typeof value === "number" && scale <= SAFE_DIGITS ? value / SAFE_POWERS[scale] : Number(`${value}e-${scale}`);
}

/** A number that carries its own scale, which may be negative. */
export interface ScaledNumber {
  readonly unscaled: Long;
  readonly scale: number;
}

/** Later digits cannot change how a DECIMAL rounds half up, and a long bigint is slow to read. */
const DIGITS_READ = 40;

/** Reads `-12.5`, `.5` or `1e3`. */
export function parseScaledNumber(text: string): ScaledNumber | null {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,10}))?$/.exec(text);
  if (match === null) return null;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  if (whole === "" && fraction === "") return null;
  const significant = (whole + fraction).replace(/^0+/, "") || "0";
  const digits = significant.slice(0, DIGITS_READ);
  const unscaled = digits.length <= SAFE_DIGITS ? Number(sign + digits) + 0 : toLong(BigInt(sign + digits));
  return { unscaled, scale: fraction.length - Number(exponent) - (significant.length - digits.length) };
}

/** A finite DOUBLE as the decimal that it prints as, which is what Spark rounds and casts. */
export const doubleToScaledNumber = (value: number): ScaledNumber => parseScaledNumber(String(value)) as ScaledNumber;

/** `value` in units of `scale`, where it is so far from a tie that floating-point arithmetic cannot round it wrongly. */
export function plainlyNearest(value: number, scale: number): number | undefined {
  if (scale < 0 || scale > SAFE_DIGITS) return undefined;
  const scaled = value * SAFE_POWERS[scale];
  const nearest = Math.round(scaled);
  return Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499 ? nearest || 0 : undefined;
}

/** Rounds to `scale`, without ever building a power of ten much longer than the number. */
export function roundScaledNumber(number: ScaledNumber, scale: number, rounding: Rounding = "halfUp"): Long {
  if (number.unscaled === 0) return 0;
  if (scale >= number.scale) return multiplyExact(number.unscaled, powerOfTen(scale - number.scale));
  const dropped = Math.min(number.scale - scale, digitCount(number.unscaled) + 1);
  return divideRounding(number.unscaled, powerOfTen(dropped), rounding);
}
