// How `hash` and `xxhash64` see a value: as a series of integers and byte strings, each hashed with the hash so far as
// its seed.

import type { DataType } from "../../values/types.js";
import { stringToBinary } from "../../values/utf8.js";
import type { CalendarInterval, Long, Value } from "../../values/value.js";

export interface Hasher<Hash> {
  int(seed: Hash, value: number): Hash;
  long(seed: Hash, value: Long): Hash;
  bytes(seed: Hash, bytes: Uint8Array): Hash;
}

/** Four bytes, least significant first. */
export const wordAt = (bytes: Uint8Array, offset: number): number =>
  bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24);

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

// All NaNs hash alike, and so do both zeros.
function floatBits(value: number): number {
  scratch.setFloat32(0, value + 0);
  return Number.isNaN(value) ? 0x7fc00000 : scratch.getInt32(0);
}

function doubleBits(value: number): bigint {
  scratch.setFloat64(0, value + 0);
  return Number.isNaN(value) ? 0x7ff8n << 48n : scratch.getBigInt64(0);
}

/** Two's complement in `length` bytes, most significant first. */
export const bigEndianBytes = (value: bigint, length: number): Uint8Array =>
  Uint8Array.from({ length }, (_, index) => Number(BigInt.asUintN(8, value >> BigInt(8 * (length - 1 - index)))));

function fewestBytes(value: bigint): Uint8Array {
  let length = 1;
  while (BigInt.asIntN(8 * length, value) !== value) length++;
  return bigEndianBytes(value, length);
}

export function hashValue<Hash>(hasher: Hasher<Hash>, seed: Hash, value: Value, type: DataType): Hash {
  if (value === null) return seed;
  switch (type.kind) {
    case "float":
      return hasher.int(seed, floatBits(value as number));
    case "double":
      return hasher.long(seed, doubleBits(value as number));
    case "decimal":
      return type.precision <= 18
        ? hasher.long(seed, value as Long)
        : hasher.bytes(seed, fewestBytes(BigInt(value as Long)));
    case "bigint":
    case "timestamp":
    case "timestamp_ntz":
    case "dayTime":
      return hasher.long(seed, value as Long);
    case "time":
      return hasher.long(seed, (value as number) * 1000);
    case "interval": {
      const { months, days, microseconds } = value as CalendarInterval;
      return hasher.int(hasher.int(hasher.long(seed, microseconds), days), months);
    }
    case "string":
      return hasher.bytes(seed, stringToBinary(value as string));
    case "binary":
      return hasher.bytes(seed, value as Uint8Array);
    case "array":
    case "struct":
      return (value as readonly Value[]).reduce<Hash>(
        (hash, part, index) =>
          hashValue(hasher, hash, part, type.kind === "array" ? type.element : type.fields[index].type),
        seed,
      );
    default:
      return hasher.int(seed, Number(value));
  }
}
