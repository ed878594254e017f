import { BUFFERED_CELLS, checkLimit } from "../limits.js";
import type { Accumulator, AccumulatorFactory } from "../operators/accumulator.js";
import { resized } from "../tables/arrays.js";
import type { Long, Value } from "../values/value.js";
import { Entries } from "./entries.js";
import { IntegerMap } from "./integer-map.js";
import { KeyCodes } from "./key-codes.js";
import { PairMap } from "./pair-map.js";

/** The groups of an aggregation, in the order in which they first came. */
export class Groups extends Entries {
  readonly keys = new KeyCodes();
  /** Counts, and sums each with a flag after it that says whether it has had a value. Adding a group may replace it. */
  totals = new Float64Array(0);
  readonly accumulators: Accumulator[] = [];
  private readonly byKey = new IntegerMap();
  /** For each DISTINCT aggregate, the pairs of a group and a key that it has had. */
  private readonly seen: PairMap[] = [];
  private overflows: Map<number, Accumulator> | undefined;

  /** The group of a key, or -1. */
  find(key: Value): number {
    return this.byKey.get(this.keys.code(key));
  }

  add(key: Value): number {
    const group = this.append();
    this.byKey.set(this.keys.code(key), group);
    return group;
  }

  /** Whether a DISTINCT aggregate meets this key in this group for the first time. */
  isFirst(aggregate: number, group: number, key: Value): boolean {
    this.seen[aggregate] ??= new PairMap();
    const seen = this.seen[aggregate];
    const known = seen.size;
    checkLimit(BUFFERED_CELLS, 4 * known);
    seen.set(group, this.keys.code(key), 0);
    return seen.size > known;
  }

  /** Adds to a sum that a double cannot hold exactly. What it has so far moves to an accumulator. */
  spill(slot: number, addend: Long, create: AccumulatorFactory): void {
    this.overflows ??= new Map();
    const accumulator = this.overflows.get(slot) ?? create();
    this.overflows.set(slot, accumulator);
    this.flush(slot, accumulator);
    accumulator.add(addend);
  }

  sum(slot: number): Value {
    const accumulator = this.overflows?.get(slot);
    if (accumulator === undefined) return this.totals[slot + 1] === 0 ? null : this.totals[slot];
    this.flush(slot, accumulator);
    return accumulator.result();
  }

  private flush(slot: number, accumulator: Accumulator): void {
    accumulator.add(this.totals[slot]);
    this.totals[slot] = 0;
  }

  protected resize(capacity: number): void {
    if (this.shape.totals) this.totals = resized(this.totals, this.shape.totals * capacity);
  }
}
