import { checkLimit, STRING_LENGTH } from "../../limits.js";
import { digitCount, type Rounding, roundScaledNumber, type ScaledNumber } from "../../values/decimal.js";

/** The digits of a number before the point, without leading zeros, and exactly `places` after it. */
export function fixedDigits(number: ScaledNumber, places: number, rounding: Rounding): [string, string] {
  checkLimit(STRING_LENGTH, places);
  const kept = Math.max(0, Math.min(places, number.scale));
  const digits = String(roundScaledNumber(number, kept, rounding))
    .replace(/^[-0]/, "")
    .padStart(kept, "0");
  return [digits.slice(0, digits.length - kept), digits.slice(digits.length - kept).padEnd(places, "0")];
}

/** The power of ten of the first digit. */
export const exponentOf = ({ unscaled, scale }: ScaledNumber): number =>
  unscaled === 0 ? 0 : digitCount(unscaled) - scale - 1;

/** The first `count` digits of a number, and the power of ten of the first, both after rounding. */
export function significantDigits(number: ScaledNumber, count: number, rounding: Rounding): [string, number] {
  const exponent = exponentOf(number);
  const [carry, digits] = fixedDigits({ ...number, scale: number.scale + exponent + 1 }, count, rounding);
  return carry ? [carry + digits.slice(1), exponent + 1] : [digits, exponent];
}

export function groupDigits(digits: string, size: number): string {
  let grouped = digits.slice(0, digits.length % size || size);
  for (let at = digits.length % size || size; at < digits.length; at += size)
    grouped += `,${digits.slice(at, at + size)}`;
  return grouped;
}
