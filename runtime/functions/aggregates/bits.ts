import { condition, INVALID_BITMAP_POSITION } from "../../errors/index.js";
import type { Accumulator, AccumulatorFactory } from "../../operators/accumulator.js";
import type { Long } from "../../values/value.js";

const BITMAP_BYTES = 4096;

type Combine = (left: never, right: never) => Long;

class Bitwise implements Accumulator {
  private bits: Long | null = null;

  constructor(private readonly combine: Combine) {}

  add(bits: Long): void {
    this.bits = this.bits === null ? bits : this.combine(this.bits as never, bits as never);
  }

  merge(later: Bitwise): void {
    if (later.bits !== null) this.add(later.bits);
  }

  result(): Long | null {
    return this.bits;
  }
}

export function bitwiseAccumulator(combine: Combine): AccumulatorFactory {
  return () => new Bitwise(combine);
}

export const bitmapAccumulator: AccumulatorFactory = () => {
  const bitmap = new Uint8Array(BITMAP_BYTES);
  return {
    add(position: number) {
      if (position < 0 || position >= 8 * BITMAP_BYTES) {
        throw condition(INVALID_BITMAP_POSITION, { bitPosition: String(position) });
      }
      bitmap[position >> 3] |= 1 << (position & 7);
    },
    result: () => bitmap.slice(),
  };
};

/** A short bitmap counts as padded with zeros. */
export function bitmapMergeAccumulator(operator: "and" | "or"): AccumulatorFactory {
  return () => {
    const bitmap = new Uint8Array(BITMAP_BYTES).fill(operator === "and" ? 0xff : 0);
    return {
      add(other: Uint8Array) {
        for (let index = 0; index < BITMAP_BYTES; index++) {
          const byte = index < other.length ? other[index] : 0;
          bitmap[index] = operator === "and" ? bitmap[index] & byte : bitmap[index] | byte;
        }
      },
      result: () => bitmap.slice(),
    };
  };
}
