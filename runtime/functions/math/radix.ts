import { checkLimit, STRING_LENGTH } from "../../limits.js";
import { raiseOverflow } from "../../values/integer.js";
import { binaryToString, stringToBinary } from "../../values/utf8.js";
import type { Long } from "../../values/value.js";

const unsigned = (value: Long): bigint => BigInt.asUintN(64, BigInt(value));

export const longToBinaryDigits = (value: Long): string => unsigned(value).toString(2);
export const longToHexadecimal = (value: Long): string => unsigned(value).toString(16).toUpperCase();

export function binaryToHexadecimal(bytes: Uint8Array): string {
  checkLimit(STRING_LENGTH, bytes.length * 2);
  const digits = new Uint8Array(bytes.length * 2);
  for (let index = 0; index < bytes.length; index++) {
    digits[2 * index] = "0123456789ABCDEF".charCodeAt(bytes[index] >> 4);
    digits[2 * index + 1] = "0123456789ABCDEF".charCodeAt(bytes[index] & 15);
  }
  return binaryToString(digits);
}

export const stringToHexadecimal = (text: string): string => binaryToHexadecimal(stringToBinary(text));

/** An odd number of digits gets a leading zero. */
export function parseHexadecimal(text: string): Uint8Array | null {
  if (/[^\da-f]/i.test(text)) return null;
  const digits = text.length % 2 === 0 ? text : `0${text}`;
  return Uint8Array.from({ length: digits.length / 2 }, (_, index) =>
    Number.parseInt(digits.slice(2 * index, 2 * index + 2), 16),
  );
}

/** Reads up to the first character that is no digit. What passes 64 bits raises, or else gives the greatest value. */
function parseUnsigned(digits: string, base: number, ansi: boolean): bigint {
  const greatest = unsigned(-1);
  let value = 0n;
  for (const character of digits) {
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(base) + BigInt(digit);
    if (value > greatest) return ansi ? raiseOverflow("64 bits") : greatest;
  }
  return value;
}

/** The result is an unsigned 64-bit number, unless `toBase` is negative. */
export function convertBase(text: string, fromBase: number, toBase: number, ansi: boolean): string | null {
  const digits = text.replace(/^ +/, "");
  const base = Math.abs(toBase);
  if (digits === "" || fromBase < 2 || fromBase > 36 || base < 2 || base > 36) return null;
  const negative = digits.startsWith("-");
  const magnitude = parseUnsigned(negative ? digits.slice(1) : digits, fromBase, ansi);
  const signed = BigInt.asIntN(64, magnitude);
  if (toBase < 0)
    return `${negative || signed < 0 ? "-" : ""}${(signed < 0 ? -signed : signed).toString(base).toUpperCase()}`;
  const value = negative ? unsigned(signed < 0 ? -1 : -signed) : magnitude;
  return value.toString(base).toUpperCase();
}
