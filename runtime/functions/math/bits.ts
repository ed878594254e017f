import { condition, INVALID_PARAMETER_VALUE } from "../../errors/index.js";
import { addExact, divideExact, negateExact, remainderExact, subtractExact, wrapLong } from "../../values/long.js";
import { type Long, toLong } from "../../values/value.js";

export const bitAndInt = (left: number, right: number): number => left & right;
export const bitOrInt = (left: number, right: number): number => left | right;
export const bitXorInt = (left: number, right: number): number => left ^ right;
export const bitNotInt = (value: number): number => ~value;
export const shiftLeftInt = (value: number, count: number): number => value << count;
export const shiftRightInt = (value: number, count: number): number => value >> count;
export const shiftRightUnsignedInt = (value: number, count: number): number => (value >>> count) | 0;

// JavaScript's operators see the low 32 bits, so a safe integer is worked on in two halves.
const WORD = 4294967296;
const highWord = (value: number): number => Math.floor(value / WORD);

function joinWords(high: number, low: number): Long {
  const value = high * WORD + (low >>> 0);
  return value >= -Number.MAX_SAFE_INTEGER ? value : BigInt(value);
}

export function bitAndLong(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number")
    return joinWords(highWord(left) & highWord(right), left & right);
  return toLong(BigInt(left) & BigInt(right));
}

export function bitOrLong(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number")
    return joinWords(highWord(left) | highWord(right), left | right);
  return toLong(BigInt(left) | BigInt(right));
}

export function bitXorLong(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number")
    return joinWords(highWord(left) ^ highWord(right), left ^ right);
  return toLong(BigInt(left) ^ BigInt(right));
}

export const bitNotLong = (value: Long): Long => subtractExact(-1, value);

/** Two to the power of the low six bits of `count`, without the cost of `**`. */
const shiftFactor = (count: number): number => ((1 << count) >>> 0) * (count & 32 ? WORD : 1);

export function shiftLeftLong(value: Long, count: number): Long {
  if (typeof value === "number") {
    const shifted = value * shiftFactor(count);
    if (Math.abs(shifted) <= Number.MAX_SAFE_INTEGER) return shifted;
  }
  return toLong(BigInt.asIntN(64, BigInt(value) << BigInt(count & 63)));
}

export function shiftRightLong(value: Long, count: number): Long {
  return typeof value === "number" ? Math.floor(value / shiftFactor(count)) : toLong(value >> BigInt(count & 63));
}

export function shiftRightUnsignedLong(value: Long, count: number): Long {
  if (value >= 0) return shiftRightLong(value, count);
  return wrapLong(toLong(BigInt.asUintN(64, BigInt(value)) >> BigInt(count & 63)));
}

function countWordBits(word: number): number {
  let count = 0;
  for (let rest = word | 0; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Spark counts in 64 bits whatever the type, so -1 always has 64. */
export function countBits(value: Long): number {
  const pattern = BigInt.asUintN(64, BigInt(value));
  return countWordBits(Number(pattern >> 32n)) + countWordBits(Number(pattern & 0xffffffffn));
}

export function getBit(value: Long, position: number, bits: number): number {
  if (position >= 0 && position < bits) return remainderExact(shiftRightLong(value, position), 2) === 0 ? 0 : 1;
  const detail = `The position of a bit must be from 0 to ${bits - 1}, and this is ${position}.`;
  throw condition(INVALID_PARAMETER_VALUE, { detail }, "BIT_POSITION_RANGE");
}

const BITMAP_BITS = 32768;

export function bitmapBucketNumber(value: Long): Long {
  return value > 0 ? addExact(divideExact(subtractExact(value, 1), BITMAP_BITS), 1) : divideExact(value, BITMAP_BITS);
}

export function bitmapBitPosition(value: Long): Long {
  return remainderExact(value > 0 ? subtractExact(value, 1) : negateExact(value), BITMAP_BITS);
}

export const bitmapCount = (bitmap: Uint8Array): number =>
  bitmap.reduce((count, byte) => count + countWordBits(byte), 0);
