import { BUFFERED_CELLS, checkLimit } from "../limits.js";
import { grownCapacity, resized } from "../tables/arrays.js";
import { typicalCells } from "../tables/footprint.js";
import type { Row, Value } from "../values/value.js";

const NO_ROWS = /* @__PURE__ */ new Int32Array(0);

/** How many slots of each kind an entry has. */
export interface EntryShape {
  readonly rows?: number;
  readonly values?: number;
  readonly totals?: number;
  readonly accumulators?: number;
}

/** The entries of a hash table or a sort, numbered from 0. Their slots lie end to end, and the compiled query fills them. */
export abstract class Entries {
  size = 0;
  /** The numbers of rows in tables. Adding an entry may replace the array. */
  rows: Int32Array = NO_ROWS;
  readonly values: Value[] = [];
  private capacity = 0;

  constructor(protected readonly shape: EntryShape) {}

  protected abstract resize(capacity: number): void;

  /** The values on the heap that an entry keeps alive. */
  protected heldBy(entry: number): Row {
    const { values = 0 } = this.shape;
    return this.values.slice(values * entry, values * (entry + 1));
  }

  protected append(): number {
    if (this.size === this.capacity) this.grow();
    return this.size++;
  }

  private grow(): void {
    const { rows = 0, totals = 0, accumulators = 0 } = this.shape;
    const cells = 2 + (rows + totals) / 2 + 10 * accumulators + typicalCells(this.size, (entry) => this.heldBy(entry));
    checkLimit(BUFFERED_CELLS, (this.size + 1) * cells);
    this.capacity = Math.min(grownCapacity(this.size), Math.floor(BUFFERED_CELLS.maximum / cells));
    if (rows > 0) this.rows = resized(this.rows, rows * this.capacity);
    this.resize(this.capacity);
  }
}
