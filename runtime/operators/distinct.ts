import type { Value } from "../values/value.js";
import type { Accumulator, AccumulatorFactory } from "./accumulator.js";
import { type KeyFunctions, keysOfRow, TupleIndex } from "./tuple-index.js";

class Distinct implements Accumulator {
  private readonly seen: TupleIndex;

  constructor(
    private readonly inner: Accumulator,
    private readonly keyFunctions: KeyFunctions,
  ) {
    this.seen = new TupleIndex(keyFunctions.length);
  }

  add(...values: Value[]): void {
    const known = this.seen.size;
    if (this.seen.add(keysOfRow(values, this.keyFunctions)) === known) this.inner.add(...values);
  }

  result(): Value {
    return this.inner.result();
  }
}

export function distinctAccumulator(create: AccumulatorFactory, keyFunctions: KeyFunctions): AccumulatorFactory {
  return () => new Distinct(create(), keyFunctions);
}
