import type { Accumulator, AccumulatorFactory } from "../../operators/accumulator.js";
import type { Comparator } from "../../values/compare.js";
import type { Value } from "../../values/value.js";

/** 1 seeks the greatest, and -1 the least. */
export type Direction = 1 | -1;

/** Of equal values, the first stays. */
class Extreme implements Accumulator {
  private best: Value = null;

  constructor(
    private readonly compare: Comparator,
    private readonly direction: Direction,
  ) {}

  add(value: Value): void {
    if (this.best === null || this.compare(value, this.best) * this.direction > 0) this.best = value;
  }

  merge(later: Extreme): void {
    if (later.best !== null) this.add(later.best);
  }

  result(): Value {
    return this.best;
  }
}

export function extremeAccumulator(compare: Comparator, direction: Direction): AccumulatorFactory {
  return () => new Extreme(compare, direction);
}
