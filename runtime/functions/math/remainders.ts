// `pmod`. Despite its name, a negative divisor can give a negative result.

import { addExact, remainderExact } from "../../values/long.js";
import type { Long } from "../../values/value.js";

export function positiveRemainderDouble(dividend: number, divisor: number): number {
  const remainder = dividend % divisor;
  return remainder < 0 ? (remainder + divisor) % divisor : remainder;
}

export const positiveRemainderInt = (dividend: number, divisor: number): number =>
  positiveRemainderDouble(dividend, divisor) | 0;

export function positiveRemainderExact(dividend: Long, divisor: Long): Long {
  const remainder = remainderExact(dividend, divisor);
  return remainder < 0 && divisor > 0 ? addExact(remainder, divisor) : remainder;
}
