// Casts between numbers and timestamps or intervals.

import { raiseCastOverflow } from "../casts/failures.js";
import { CAST_INVALID_INPUT, condition } from "../errors/index.js";
import { doubleToString } from "../values/float.js";
import { fitsLong, multiplyExact } from "../values/long.js";
import { type Long, toLong } from "../values/value.js";
import { MICROS_PER_SECOND } from "./microseconds.js";

const saturate = (micros: Long): Long => (fitsLong(micros) ? micros : micros < 0 ? -(2n ** 63n) : 2n ** 63n - 1n);

export const wholeSecondsToTimestamp = (seconds: Long): Long => saturate(multiplyExact(seconds, MICROS_PER_SECOND));

/** NULL for NaN and the infinities. */
export function doubleToTimestampLoosely(seconds: number): Long | null {
  if (!Number.isFinite(seconds)) return null;
  const micros = Math.trunc(Math.max(-1e19, Math.min(seconds * MICROS_PER_SECOND, 1e19))) + 0;
  return Number.isSafeInteger(micros) ? micros : saturate(toLong(BigInt(micros)));
}

export function doubleToTimestamp(seconds: number): Long {
  const micros = doubleToTimestampLoosely(seconds);
  if (micros === null) {
    throw condition(CAST_INVALID_INPUT, { expression: String(seconds), sourceType: "DOUBLE", targetType: "TIMESTAMP" });
  }
  const fits = Math.abs(seconds * MICROS_PER_SECOND) <= 2 ** 63;
  return fits ? micros : raiseCastOverflow(doubleToString(seconds), "DOUBLE", "TIMESTAMP");
}

export function countToYearMonth(count: Long, sourceType: string, targetType: string): number {
  const months = Number(count);
  return (months | 0) === months ? months : raiseCastOverflow(`of ${count} months`, sourceType, targetType);
}

export function countToDayTime(micros: Long, sourceType: string, targetType: string): Long {
  return fitsLong(micros) ? micros : raiseCastOverflow(`of ${micros} microseconds`, sourceType, targetType);
}
