import type { Accumulator, AccumulatorFactory } from "../../operators/accumulator.js";
import type { Long } from "../../values/value.js";

/**
 * HyperLogLog over 64-bit hashes. While fewer than about half of its registers are in use it gives Spark's estimate,
 * and after that one within the same error, since it does without Spark's tables of bias.
 */
class HyperLogLog implements Accumulator {
  private readonly registers: Uint8Array;

  constructor(private readonly indexBits: number) {
    this.registers = new Uint8Array(2 ** indexBits);
  }

  add(hash: Long): void {
    const bits = BigInt(hash);
    const index = Number(BigInt.asUintN(64, bits) >> BigInt(64 - this.indexBits));
    const following = Number(BigInt.asUintN(32, bits >> BigInt(32 - this.indexBits)));
    this.registers[index] = Math.max(this.registers[index], Math.clz32(following) + 1);
  }

  merge(later: HyperLogLog): void {
    for (const [index, rank] of later.registers.entries())
      this.registers[index] = Math.max(this.registers[index], rank);
  }

  result(): number {
    const size = this.registers.length;
    const unused = this.registers.reduce((count, rank) => count + Number(rank === 0), 0);
    const byOccupancy = size * Math.log(size / unused);
    if (byOccupancy <= 2.5 * size) return Math.round(byOccupancy);
    const inverseSum = this.registers.reduce((sum, rank) => sum + 2 ** -rank, 0);
    return Math.round(((0.7213 / (1 + 1.079 / size)) * size * size) / inverseSum);
  }
}

export function cardinalityAccumulator(indexBits: number): AccumulatorFactory {
  return () => new HyperLogLog(indexBits);
}
