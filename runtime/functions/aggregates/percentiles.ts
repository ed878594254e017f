import { condition, NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION } from "../../errors/index.js";
import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import type { AccumulatorFactory } from "../../operators/accumulator.js";
import { type Long, toLong, type Value } from "../../values/value.js";

/** One fraction, for one result, or several, for an array. */
export type Fractions = number | readonly number[];

export function atFractions(fractions: Fractions, valueAt: (fraction: number) => Value): Value {
  if (typeof fractions === "number") return valueAt(fractions);
  return fractions.length === 0 ? null : fractions.map(valueAt);
}

export const truncateToLong = (value: number): Long => toLong(BigInt(Math.trunc(value)));

interface PercentileOptions {
  readonly fractions: Fractions;
  /** Takes one of the values, instead of interpolating between two. */
  readonly discrete: boolean;
  readonly descending: boolean;
  /** The result is a whole number of units, as an interval is. */
  readonly whole: boolean;
}

/** Its arguments are a value and, optionally, how often it occurs. */
export function percentileAccumulator({
  fractions,
  discrete,
  descending,
  whole,
}: PercentileOptions): AccumulatorFactory {
  return () => {
    const counts = new Map<number, number>();
    return {
      add(given: Long, weight?: Value) {
        const frequency = Number(weight ?? 1);
        if (frequency < 0)
          throw condition(NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION, { negativeValue: String(frequency) });
        const value = Number(given);
        if (frequency > 0) checkLimit(COLLECTION_SIZE, counts.set(value, (counts.get(value) ?? 0) + frequency).size);
      },
      result() {
        if (counts.size === 0) return null;
        const distribution = new Distribution(counts, descending);
        return atFractions(fractions, (fraction) => {
          const value = discrete ? distribution.reaching(fraction) : distribution.interpolate(fraction);
          return whole ? truncateToLong(value) : value;
        });
      },
    };
  };
}

class Distribution {
  private readonly values: Float64Array;
  /** For each value, how many there are up to and including it. */
  private readonly ranks: Float64Array;
  private total = 0;

  constructor(counts: ReadonlyMap<number, number>, descending: boolean) {
    this.values = Float64Array.from(counts.keys()).sort();
    if (descending) this.values.reverse();
    this.ranks = this.values.map((value) => {
      this.total += counts.get(value) ?? 0;
      return this.total;
    });
  }

  reaching(fraction: number): number {
    return this.atRank(Math.ceil(fraction * this.total));
  }

  interpolate(fraction: number): number {
    const position = (this.total - 1) * fraction;
    const [below, above] = [Math.floor(position), Math.ceil(position)];
    const [low, high] = [this.atRank(below + 1), this.atRank(above + 1)];
    return low === high ? low : (above - position) * low + (position - below) * high;
  }

  private atRank(rank: number): number {
    let [first, last] = [0, this.ranks.length - 1];
    while (first < last) {
      const middle = (first + last) >>> 1;
      if (this.ranks[middle] < rank) first = middle + 1;
      else last = middle;
    }
    return this.values[first];
  }
}
