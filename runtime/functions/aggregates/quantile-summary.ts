// Greenwald and Khanna's summary of quantiles. With Spark's batch sizes, it picks the values that Spark picks.

import type { Accumulator, AccumulatorFactory } from "../../operators/accumulator.js";
import type { Long, Value } from "../../values/value.js";
import { atFractions, type Fractions, truncateToLong } from "./percentiles.js";

const BATCH_SIZE = 50_000;

interface Sample {
  readonly value: number;
  /** How far its least possible rank is past that of the sample before it. */
  readonly gap: number;
  /** How far its greatest possible rank is past its least. */
  readonly slack: number;
}

class QuantileSummary implements Accumulator {
  private samples: Sample[] = [];
  private batch: number[] = [];
  private count = 0;

  constructor(
    private readonly fractions: Fractions,
    private readonly error: number,
    private readonly whole: boolean,
  ) {}

  add(value: Long): void {
    this.count++;
    if (this.batch.push(Number(value)) < BATCH_SIZE) return;
    this.samples = this.compress(this.withBatch());
    this.batch = [];
  }

  result(): Value {
    if (this.count === 0) return null;
    const samples = this.compress(this.withBatch());
    return atFractions(this.fractions, (fraction) => {
      const { value } = this.sampleAt(samples, fraction);
      return this.whole ? truncateToLong(value) : value;
    });
  }

  private withBatch(): Sample[] {
    const { samples, batch } = this;
    const merged: Sample[] = [];
    let next = 0;
    for (const [index, value] of Float64Array.from(batch).sort().entries()) {
      while (next < samples.length && samples[next].value <= value) merged.push(samples[next++]);
      const isExtreme = merged.length === 0 || (next === samples.length && index === batch.length - 1);
      const seen = this.count - batch.length + index + 1;
      merged.push({ value, gap: 1, slack: isExtreme ? 0 : Math.floor(2 * this.error * seen) });
    }
    return merged.concat(samples.slice(next));
  }

  /** From the top down, each sample absorbs those below it that the error allows. The least always stays. */
  private compress(samples: readonly Sample[]): Sample[] {
    const allowance = 2 * this.error * this.count;
    const kept: Sample[] = [];
    for (let index = samples.length - 1; index >= 0; index--) {
      const above = kept.at(-1);
      const { gap } = samples[index];
      if (above && index > 0 && gap + above.gap + above.slack < allowance) {
        kept[kept.length - 1] = { ...above, gap: above.gap + gap };
      } else {
        kept.push(samples[index]);
      }
    }
    return kept.reverse();
  }

  private sampleAt(samples: readonly Sample[], fraction: number): Sample {
    const last = samples[samples.length - 1];
    if (fraction <= this.error) return samples[0];
    if (fraction >= 1 - this.error) return last;
    const tolerance = Math.floor(samples.reduce((most, { gap, slack }) => Math.max(most, gap + slack), 0) / 2);
    const rank = Math.ceil(fraction * this.count);
    let leastRank = 0;
    for (const sample of samples) {
      leastRank += sample.gap;
      if (leastRank + sample.slack - tolerance <= rank && rank <= leastRank + tolerance) return sample;
    }
    return last;
  }
}

export function quantileAccumulator(fractions: Fractions, accuracy: number, whole: boolean): AccumulatorFactory {
  return () => new QuantileSummary(fractions, 1 / accuracy, whole);
}
