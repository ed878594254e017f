import { checkLimit, limitExceeded, STRING_LENGTH } from "../../limits.js";
import type { Long, Value } from "../../values/value.js";
import { offsetOf } from "./code-points.js";
import { stringLength, substring } from "./slices.js";

export function withinLength(text: string): string {
  if (text.length > STRING_LENGTH.maximum) throw limitExceeded(STRING_LENGTH);
  return text;
}

/** Four strings within the limit still fit in a JavaScript string, so one check at the end is enough. */
export function concatStrings(first: string, second: string, third = "", fourth = ""): string {
  return withinLength(first + second + third + fourth);
}

/** Joins strings, and the elements of arrays of strings. NULLs are left out, unless something stands in for them. */
export function joinStrings(parts: readonly Value[], separator: string, standIn: string | null = null): string {
  let joined: string | null = null;
  for (const part of parts.some(Array.isArray) ? parts.flat() : parts) {
    const text = (part as string | null) ?? standIn;
    if (text !== null) joined = joined === null ? text : withinLength(joined + separator + text);
  }
  return joined ?? "";
}

export function repeatString(text: string, count: number): string {
  checkLimit(STRING_LENGTH, text.length * count);
  return count > 0 ? text.repeat(count) : "";
}

export const spaces = (count: number): string => repeatString(" ", count);

function padding(pad: string, length: number): string {
  if (pad.length <= 1) return repeatString(pad, length);
  const size = stringLength(pad);
  return repeatString(pad, Math.floor(length / size)) + pad.slice(0, offsetOf(pad, length % size));
}

export function padStart(text: string, length: number, pad = " "): string {
  const missing = length - stringLength(text);
  return missing >= 0 ? padding(pad, missing) + text : substring(text, 1, length);
}

export function padEnd(text: string, length: number, pad = " "): string {
  const missing = length - stringLength(text);
  return missing >= 0 ? text + padding(pad, missing) : substring(text, 1, length);
}

export function overlayString(text: string, replacement: string, position: number, length = -1): string {
  const replaced = length >= 0 ? length : stringLength(replacement);
  return concatStrings(substring(text, 1, position - 1), replacement, substring(text, position + replaced));
}

export function characterOfCode(code: Long): string {
  return code < 0 ? "" : String.fromCharCode(typeof code === "number" ? code & 255 : Number(code & 255n));
}

export function reverseString(text: string): string {
  const CHUNK = 65536;
  let reversed = "";
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + offsetOf(text.slice(start, start + 2 * CHUNK), CHUNK);
    reversed = [...text.slice(start, end)].reverse().join("") + reversed;
  }
  return reversed;
}
