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

/** Of equal keys, the last wins. */
class ExtremeBy implements Accumulator {
  private key: Value = null;
  private value: Value = null;

  constructor(
    private readonly compare: Comparator,
    private readonly direction: Direction,
  ) {}

  add(value: Value, key: Value): void {
    if (key === null || (this.key !== null && this.compare(key, this.key) * this.direction < 0)) return;
    this.key = key;
    this.value = value;
  }

  merge(later: ExtremeBy): void {
    this.add(later.value, later.key);
  }

  result(): Value {
    return this.value;
  }
}

export function extremeByAccumulator(compare: Comparator, direction: Direction): AccumulatorFactory {
  return () => new ExtremeBy(compare, direction);
}

/** The values of the `count` most extreme keys. Of equal keys, the first win. */
export function topByAccumulator(compare: Comparator, direction: Direction, count: number): AccumulatorFactory {
  return () => {
    let entries: { readonly value: Value; readonly key: Value }[] = [];
    const trim = (): void => {
      entries = entries.sort((left, right) => compare(right.key, left.key) * direction).slice(0, count);
    };
    return {
      add(value, key) {
        if (key !== null && entries.push({ value, key }) > 2 * count) trim();
      },
      result() {
        trim();
        return entries.length === 0 ? null : entries.map(({ value }) => value);
      },
    };
  };
}

/** The first or the last value. */
class Outermost implements Accumulator {
  private value: Value | undefined;

  constructor(private readonly keepsLast: boolean) {}

  add(value: Value): void {
    if (this.keepsLast || this.value === undefined) this.value = value;
  }

  merge(later: Outermost): void {
    if (later.value !== undefined) this.add(later.value);
  }

  result(): Value {
    return this.value ?? null;
  }
}

export const firstAccumulator: AccumulatorFactory = () => new Outermost(false);
export const lastAccumulator: AccumulatorFactory = () => new Outermost(true);
