import type { Context } from "../../context.js";
import { Entries, type EntryShape } from "../../hashing/entries.js";
import type { Steps } from "../../steps.js";
import type { Row, Value } from "../../values/value.js";
import { compareInColumn, type SortColumn } from "./order.js";
import { sortedOrder } from "./sort.js";

/** The rows that a compiled query sorts. Only their keys are moved about; the rest stays in their entries or tables. */
export class Sorter extends Entries {
  /** For each of `columns`, its value in each entry. */
  readonly keyValues: Value[][];
  /** A first key that `top` entries are known not to come after. */
  private cutoff: Value | undefined;
  /** The first keys that are not known to come after the cutoff. */
  private leading: Value[] = [];

  constructor(
    private readonly columns: readonly SortColumn[],
    shape: EntryShape,
    private readonly top = Number.POSITIVE_INFINITY,
  ) {
    super(shape);
    this.keyValues = columns.map(() => []);
  }

  /** Whether a row with this first key may be among the `top` first. If so, it must be added. */
  admits(key: Value): boolean {
    if (this.cutoff !== undefined && compareInColumn(this.columns[0], key, this.cutoff) > 0) return false;
    if (key !== this.cutoff && this.leading.push(key) > 2 * this.top + 64) this.lowerCutoff();
    return true;
  }

  /** The caller pushes the keys. */
  add(): number {
    return this.append();
  }

  /** The entries in order. The sort is stable. */
  *order(context: Context): Steps<Uint32Array> {
    const order = yield* sortedOrder(context, this.size, this.columns, (index) => this.keyValues[index]);
    return order.length > this.top ? order.subarray(0, this.top) : order;
  }

  protected override heldBy(entry: number): Row {
    return [...super.heldBy(entry), ...this.keyValues.map((values) => values[entry])];
  }

  private lowerCutoff(): void {
    this.leading.sort((left, right) => compareInColumn(this.columns[0], left, right));
    this.leading.length = this.top;
    this.cutoff = this.leading.at(-1);
  }

  protected resize(): void {}
}
