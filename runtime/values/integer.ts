// INT arithmetic. TINYINT and SMALLINT use it too, and narrow the result afterwards.

import {
  ARITHMETIC_OVERFLOW,
  BINARY_ARITHMETIC_OVERFLOW,
  condition,
  DIVIDE_BY_ZERO,
  REMAINDER_BY_ZERO,
} from "../errors/index.js";
import type { Long } from "./value.js";

export function raiseOverflow(type: string): never {
  throw condition(ARITHMETIC_OVERFLOW, { type });
}

const raiseIntOverflow = (): never => raiseOverflow("INT");

/** A product may have lost digits, but only far outside this range. `| 0` turns -0 into 0. */
export const checkInt = (value: number): number => ((value | 0) === value ? value | 0 : raiseIntOverflow());

export const addInt = (left: number, right: number): number => checkInt(left + right);
export const subtractInt = (left: number, right: number): number => checkInt(left - right);
export const multiplyInt = (left: number, right: number): number => checkInt(left * right);

export const addIntWrapping = (left: number, right: number): number => (left + right) | 0;
export const subtractIntWrapping = (left: number, right: number): number => (left - right) | 0;
export const multiplyIntWrapping = (left: number, right: number): number => Math.imul(left, right);

/** The divisor is not zero, here and in every other division: see `nonZeroDivisor`. */
export const remainderInt = (dividend: number, divisor: number): number => (dividend % divisor) | 0;

/** Keeps the low `bits` bits, as a signed number. */
export const wrapInteger = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);

export const integerTypeName = (bits: number): string => (bits === 8 ? "TINYINT" : bits === 16 ? "SMALLINT" : "INT");

export function checkInteger(value: number, bits: number): number {
  return wrapInteger(value, bits) === value ? value : raiseOverflow(integerTypeName(bits));
}

/** Spark has a condition of its own for `+`, `-` and `*` on TINYINT and SMALLINT. */
export function checkNarrowResult(value: number, bits: number): number {
  if (wrapInteger(value, bits) === value) return value;
  throw condition(BINARY_ARITHMETIC_OVERFLOW, { value: String(value), type: integerTypeName(bits) });
}

export function nonZeroDivisor<Divisor extends Long>(divisor: Divisor): Divisor {
  if (divisor === 0) throw condition(DIVIDE_BY_ZERO, {});
  return divisor;
}

export function nonZeroModulus<Divisor extends Long>(divisor: Divisor): Divisor {
  if (divisor === 0) throw condition(REMAINDER_BY_ZERO, {});
  return divisor;
}

export const nullIfZero = <Divisor extends Long>(divisor: Divisor): Divisor | null => (divisor === 0 ? null : divisor);
