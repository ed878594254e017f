import type { DataType } from "../../values/types.js";
import { type Long, toLong, type Value } from "../../values/value.js";
import { type Hasher, hashValue, wordAt } from "./hasher.js";

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;

const STRIPE = 32;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotateLeft = (value: bigint, count: bigint): bigint => wrap(value << count) | (wrap(value) >> (64n - count));
const round = (lane: bigint, input: bigint): bigint => wrap(rotateLeft(lane + input * PRIME_2, 31n) * PRIME_1);

const longAt = (bytes: Uint8Array, offset: number): bigint =>
  (BigInt(wordAt(bytes, offset + 4)) << 32n) + BigInt(wordAt(bytes, offset) >>> 0);

const mixLong = (hash: bigint, value: bigint): bigint =>
  wrap(rotateLeft(hash ^ round(0n, value), 27n) * PRIME_1 + PRIME_4);
const mixInt = (hash: bigint, value: number): bigint =>
  wrap(rotateLeft(hash ^ (BigInt(value >>> 0) * PRIME_1), 23n) * PRIME_2 + PRIME_3);
const mixByte = (hash: bigint, value: number): bigint =>
  wrap(rotateLeft(hash ^ (BigInt(value) * PRIME_5), 11n) * PRIME_1);

function finish(mixed: bigint): bigint {
  let hash = wrap(mixed);
  hash = wrap((hash ^ (hash >> 33n)) * PRIME_2);
  hash = wrap((hash ^ (hash >> 29n)) * PRIME_3);
  return hash ^ (hash >> 32n);
}

/** Hashes the first `length` bytes, a whole number of stripes, in four lanes. */
function hashStripes(seed: bigint, bytes: Uint8Array, length: number): bigint {
  const lanes = [seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1];
  for (let word = 0; word < length / 8; word++) lanes[word % 4] = round(lanes[word % 4], longAt(bytes, 8 * word));
  const sum =
    rotateLeft(lanes[0], 1n) + rotateLeft(lanes[1], 7n) + rotateLeft(lanes[2], 12n) + rotateLeft(lanes[3], 18n);
  return lanes.reduce((hash, lane) => wrap((hash ^ round(0n, lane)) * PRIME_1 + PRIME_4), sum);
}

const xxhash64: Hasher<bigint> = {
  int: (seed, value) => finish(mixInt(seed + PRIME_5 + 4n, value)),
  long: (seed, value) => finish(mixLong(seed + PRIME_5 + 8n, BigInt(value))),
  bytes(seed, bytes) {
    const { length } = bytes;
    let offset = length - (length % STRIPE);
    let hash = (offset > 0 ? hashStripes(seed, bytes, offset) : seed + PRIME_5) + BigInt(length);
    for (; offset + 8 <= length; offset += 8) hash = mixLong(hash, longAt(bytes, offset));
    for (; offset + 4 <= length; offset += 4) hash = mixInt(hash, wordAt(bytes, offset));
    for (; offset < length; offset++) hash = mixByte(hash, bytes[offset]);
    return finish(hash);
  },
};

export function xxhash64OfValue(value: Value, type: DataType): Long {
  return toLong(BigInt.asIntN(64, hashValue(xxhash64, 42n, value, type)));
}
