import { doubleToLongSaturating } from "../../casts/numbers.js";
import {
  decimalToDouble,
  doubleToScaledNumber,
  plainlyNearest,
  type Rounding,
  roundScaledNumber,
} from "../../values/decimal.js";
import { checkInteger, raiseOverflow } from "../../values/integer.js";
import { addExact } from "../../values/long.js";
import type { Long } from "../../values/value.js";

function wholeToLong(whole: number, ansi: boolean): Long {
  return ansi && Math.abs(whole) > 2 ** 63 ? raiseOverflow("BIGINT") : doubleToLongSaturating(whole);
}

export const ceilingOfDouble = (value: number, ansi: boolean): Long => wholeToLong(Math.ceil(value), ansi);
export const floorOfDouble = (value: number, ansi: boolean): Long => wholeToLong(Math.floor(value), ansi);

export const checkRoundedInteger = (value: Long, bits: number): number => checkInteger(Number(value), bits);

export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Rounds the decimal that the DOUBLE prints as, so 1.005 goes up although it is stored as a little less. */
export function roundDouble(value: number, scale: number, rounding: Rounding): number {
  const nearest = plainlyNearest(value, scale);
  if (nearest !== undefined) return decimalToDouble(nearest, scale);
  if (!Number.isFinite(value)) return value;
  const number = doubleToScaledNumber(value);
  return scale >= number.scale ? value + 0 : Number(`${roundScaledNumber(number, scale, rounding)}e${-scale}`);
}

/** The bounds may come in either order. Bucket 0 lies before the first, and one more bucket beyond the last. */
export function widthBucket(quantity: Long, firstBound: Long, lastBound: Long, buckets: Long): Long | null {
  const [value, first, last] = [Number(quantity), Number(firstBound), Number(lastBound)];
  if (buckets <= 0 || buckets === 2n ** 63n - 1n || Number.isNaN(value)) return null;
  if (first === last || !Number.isFinite(first) || !Number.isFinite(last)) return null;
  if (first < last ? value < first : value > first) return 0;
  if (first < last ? value >= last : value <= last) return addExact(buckets, 1);
  return addExact(doubleToLongSaturating((Number(buckets) * (value - first)) / (last - first)), 1);
}
