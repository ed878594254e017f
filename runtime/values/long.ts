// Arithmetic on whole numbers: `…Long` is BIGINT's, and `…Exact` has no bounds.
//
// Each hot function is a few operations on numbers, small enough for V8 to inline, and leaves bigints to a function
// of its own. V8 inlines only so many bytes into one function, so they repeat each other rather than call each other,
// and test for a safe integer by its square, which is the shortest way. `+ 0` turns -0 into 0.

import { raiseOverflow } from "./integer.js";
import { type Long, toLong } from "./value.js";

export const fitsLong = (value: Long): boolean => typeof value === "number" || BigInt.asIntN(64, value) === value;
export const checkLong = (value: Long): Long => (fitsLong(value) ? value : raiseOverflow("BIGINT"));
export const wrapLong = (value: Long): Long => (typeof value === "number" ? value : toLong(BigInt.asIntN(64, value)));

/** Changes nothing, but until a bigint has come by, V8 learns from it that the value is a number. */
export const unboxLong = (value: Long): Long => (typeof value === "number" ? +value : BigInt(value));

const addBig = (left: Long, right: Long): Long => toLong(BigInt(left) + BigInt(right));
const subtractBig = (left: Long, right: Long): Long => toLong(BigInt(left) - BigInt(right));
const multiplyBig = (left: Long, right: Long): Long => toLong(BigInt(left) * BigInt(right));
const divideBig = (left: Long, right: Long): Long => toLong(BigInt(left) / BigInt(right));
const remainderBig = (left: Long, right: Long): Long => toLong(BigInt(left) % BigInt(right));

const addBigLong = (left: Long, right: Long): Long => checkLong(addBig(left, right));
const subtractBigLong = (left: Long, right: Long): Long => checkLong(subtractBig(left, right));
const multiplyBigLong = (left: Long, right: Long): Long => checkLong(multiplyBig(left, right));

export function addExact(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number") {
    const sum = left + right;
    if (sum * sum < 2 ** 106) return sum;
  }
  return addBig(left, right);
}

export function subtractExact(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number") {
    const difference = left - right;
    if (difference * difference < 2 ** 106) return difference;
  }
  return subtractBig(left, right);
}

export function multiplyExact(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number") {
    const product = left * right;
    if (product * product < 2 ** 106) return product + 0;
  }
  return multiplyBig(left, right);
}

/** Rounds towards zero. A quotient of safe integers never rounds up to the next whole number, so this is exact. */
export function divideExact(dividend: Long, divisor: Long): Long {
  if (typeof dividend === "number" && typeof divisor === "number") return Math.trunc(dividend / divisor) + 0;
  return divideBig(dividend, divisor);
}

/** Has the sign of the dividend. It avoids `%`, which past 32 bits is a slow call of `fmod`. */
export function remainderExact(dividend: Long, divisor: Long): Long {
  if (typeof dividend === "number" && typeof divisor === "number") {
    return dividend - Math.trunc(dividend / divisor) * divisor;
  }
  return remainderBig(dividend, divisor);
}

/** The remainder of a division by `mask + 1`, a power of two that fits in an INT. */
export function remainderOfBits(dividend: Long, mask: number): Long {
  return typeof dividend === "number" && dividend >= 0 ? dividend & mask : remainderExact(dividend, mask + 1);
}

export const negateExact = (value: Long): Long => (typeof value === "number" ? 0 - value : -value);
export const absExact = (value: Long): Long => (value < 0 ? negateExact(value) : value);

export function addLong(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number") {
    const sum = left + right;
    if (sum * sum < 2 ** 106) return sum;
  }
  return addBigLong(left, right);
}

export function subtractLong(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number") {
    const difference = left - right;
    if (difference * difference < 2 ** 106) return difference;
  }
  return subtractBigLong(left, right);
}

export function multiplyLong(left: Long, right: Long): Long {
  if (typeof left === "number" && typeof right === "number") {
    const product = left * right;
    if (product * product < 2 ** 106) return product + 0;
  }
  return multiplyBigLong(left, right);
}

export const addLongWrapping = (left: Long, right: Long): Long => wrapLong(addExact(left, right));
export const subtractLongWrapping = (left: Long, right: Long): Long => wrapLong(subtractExact(left, right));
export const multiplyLongWrapping = (left: Long, right: Long): Long => wrapLong(multiplyExact(left, right));

// For operands whose types prove that they and the result have at most 15 digits.
export const addSmall = (left: Long, right: Long): number => (left as number) + (right as number);
export const subtractSmall = (left: Long, right: Long): number => (left as number) - (right as number);
export const multiplySmall = (left: Long, right: Long): number => (left as number) * (right as number) + 0;
