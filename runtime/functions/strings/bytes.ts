import { checkLimit, STRING_LENGTH } from "../../limits.js";
import { startOfPart } from "./slices.js";

export const binaryLength = (bytes: Uint8Array): number => bytes.length;
export const reverseBinary = (bytes: Uint8Array): Uint8Array => bytes.toReversed();

export function sliceBinary(bytes: Uint8Array, position: number, length = 2147483647): Uint8Array {
  const start = startOfPart(position, bytes.length);
  return bytes.slice(Math.max(0, start), Math.max(0, start + length));
}

export function concatBinary(...parts: Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  checkLimit(STRING_LENGTH, length);
  const joined = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function padBinary(atStart: boolean, bytes: Uint8Array, length: number, pad?: Uint8Array): Uint8Array {
  if (length <= bytes.length || pad?.length === 0) return sliceBinary(bytes, 1, length);
  checkLimit(STRING_LENGTH, length);
  const filling = new Uint8Array(length - bytes.length).map((_, index) => (pad ? pad[index % pad.length] : 0));
  return atStart ? concatBinary(filling, bytes) : concatBinary(bytes, filling);
}

export function overlayBinary(bytes: Uint8Array, replacement: Uint8Array, position: number, length = -1): Uint8Array {
  const replaced = length >= 0 ? length : replacement.length;
  return concatBinary(sliceBinary(bytes, 1, position - 1), replacement, sliceBinary(bytes, position + replaced));
}

/** A character for each byte, so that what works on strings works on bytes. */
export function bytesAsText(bytes: Uint8Array): string {
  const CHUNK = 8192;
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export const textAsBytes = (text: string): Uint8Array =>
  new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
