// Casts between numbers. `bits` is the width of the integer type cast to.

import { checkPrecision, doubleToScaledNumber, plainlyNearest, roundScaledNumber } from "../values/decimal.js";
import { doubleToString } from "../values/float.js";
import { integerTypeName, wrapInteger } from "../values/integer.js";
import { fitsLong } from "../values/long.js";
import { type Long, toLong } from "../values/value.js";
import { raiseCastOverflow } from "./failures.js";

export const booleanToInt = (value: boolean): number => (value ? 1 : 0);
export const numberToBoolean = (value: Long): boolean => value !== 0;
export const longToDouble = (value: Long): number => Number(value);

export function longToInteger(value: Long, bits: number, sourceType: string): number {
  if (typeof value === "number" && wrapInteger(value, bits) === value) return value | 0;
  return raiseCastOverflow(String(value), sourceType, integerTypeName(bits));
}

export function longToIntegerWrapping(value: Long, bits: number): number {
  return typeof value === "number" ? wrapInteger(value, bits) : Number(BigInt.asIntN(bits, value));
}

export function wholeDecimalToLong(value: Long, sourceType: string): Long {
  return fitsLong(value) ? value : raiseCastOverflow(String(value), sourceType, "BIGINT");
}

export function doubleToInteger(value: number, bits: number, sourceType: string): number {
  const whole = wrapInteger(value, bits);
  if (whole === Math.trunc(value)) return whole;
  return raiseCastOverflow(doubleToString(value), sourceType, integerTypeName(bits));
}

/** As in Java: the nearest INT, or 0 for NaN, and then the low bits of that. */
export function doubleToIntegerSaturating(value: number, bits: number): number {
  return wrapInteger(Math.max(-0x80000000, Math.min(0x7fffffff, value)), bits);
}

/** 2⁶³ passes, because Spark compares it with the largest BIGINT as a DOUBLE. */
export function doubleToLong(value: number, sourceType: string): Long {
  if (Math.abs(value) <= 2 ** 63) return doubleToLongSaturating(value);
  return raiseCastOverflow(doubleToString(value), sourceType, "BIGINT");
}

export function doubleToLongSaturating(value: number): Long {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return Math.trunc(value) + 0;
  if (Number.isNaN(value)) return 0;
  return value >= 2 ** 63 ? 2n ** 63n - 1n : toLong(BigInt(Math.max(value, -(2 ** 63))));
}

/** NaN and the infinities give NULL, even in ANSI mode. */
export function doubleToDecimal(value: number, precision: number, scale: number): Long | null {
  if (!Number.isFinite(value)) return null;
  const unscaled = plainlyNearest(value, scale) ?? roundScaledNumber(doubleToScaledNumber(value), scale);
  return checkPrecision(unscaled, precision, scale);
}

/** Big-endian. */
export function integerToBinary(value: Long, bits: number): Uint8Array {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, BigInt(value));
  return bytes.slice(8 - bits / 8);
}
