import type { DataType } from "../../values/types.js";
import type { Value } from "../../values/value.js";
import { hashedParts, viewOf } from "./encoding.js";

const rotateLeft = (word: number, count: number): number => (word << count) | (word >>> (32 - count));

function mix(hash: number, word: number): number {
  const scrambled = Math.imul(rotateLeft(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
  return (Math.imul(rotateLeft(hash ^ scrambled, 13), 5) + 0xe6546b64) | 0;
}

/** Spark's MurmurHash3. It departs from the standard, and from any library, by mixing each last byte in as a word. */
export function murmur3(seed: number, bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let hash = seed;
  let offset = 0;
  for (; offset + 4 <= bytes.length; offset += 4) hash = mix(hash, view.getInt32(offset, true));
  for (; offset < bytes.length; offset++) hash = mix(hash, view.getInt8(offset));
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export const murmur3OfValue = (value: Value, type: DataType): number => hashedParts(value, type).reduce(murmur3, 42);
