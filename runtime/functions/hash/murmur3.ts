import type { DataType } from "../../values/types.js";
import type { Value } from "../../values/value.js";
import { type Hasher, hashValue, wordAt } from "./hasher.js";

const rotateLeft = (word: number, count: number): number => (word << count) | (word >>> (32 - count));

function mix(hash: number, word: number): number {
  const scrambled = Math.imul(rotateLeft(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
  return (Math.imul(rotateLeft(hash ^ scrambled, 13), 5) + 0xe6546b64) | 0;
}

function finish(mixed: number, length: number): number {
  let hash = mixed ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** Spark's MurmurHash3. It departs from the standard, and from any library, by mixing each last byte in as a word. */
export const murmur3: Hasher<number> = {
  int: (seed, value) => finish(mix(seed, value), 4),
  long(seed, value) {
    const low = typeof value === "number" ? value : Number(BigInt.asIntN(32, value));
    const high = typeof value === "number" ? Math.floor(value / 2 ** 32) : Number(value >> 32n);
    return finish(mix(mix(seed, low), high), 8);
  },
  bytes(seed, bytes) {
    let hash = seed;
    let offset = 0;
    for (; offset + 4 <= bytes.length; offset += 4) hash = mix(hash, wordAt(bytes, offset));
    for (; offset < bytes.length; offset++) hash = mix(hash, (bytes[offset] << 24) >> 24);
    return finish(hash, bytes.length);
  },
};

export const murmur3OfValue = (value: Value, type: DataType): number => hashValue(murmur3, 42, value, type);
