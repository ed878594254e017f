import type { Context } from "../context.js";
import { resized } from "../tables/arrays.js";
import type { Value } from "../values/value.js";
import { Entries, type EntryShape } from "./entries.js";
import { IntegerMap } from "./integer-map.js";
import { KeyCodes, UNKNOWN_CODE } from "./key-codes.js";

const FILTER_BITS_PER_ENTRY = 1024;
const MOST_FILTER_BITS = 1 << 26;

/** The right side of a hash join. Entries with the same key are chained in the order in which they came. */
export class JoinTable extends Entries {
  readonly keys = new KeyCodes();
  /** For each entry, the code of its key; once the table is finished, the next entry with that key. */
  private links = new Int32Array(0);
  private heads = new IntegerMap();
  private lowestCode = 0;
  /** A bit for each code, modulo their number. It is small enough for the cache, and turns most misses away. */
  private filter = new Int32Array(1);

  constructor(
    private readonly context: Context,
    shape: EntryShape,
  ) {
    super(shape);
  }

  add(key: Value): number {
    const entry = this.append();
    this.links[entry] = this.keys.code(key);
    return entry;
  }

  /** For a row that can match nothing, but that an outer join still gives. */
  addWithoutKey(): number {
    const entry = this.append();
    this.links[entry] = UNKNOWN_CODE;
    return entry;
  }

  finish(): void {
    const { links, size } = this;
    const { lowest, highest } = rangeOf(links, size);
    const bits = Math.max(32, Math.min(highest - lowest, FILTER_BITS_PER_ENTRY * size, MOST_FILTER_BITS - 1));
    this.filter = new Int32Array(2 ** (27 - Math.clz32(bits)));
    this.heads = new IntegerMap(size);
    this.lowestCode = lowest;
    this.chain();
  }

  /** The first entry with the key, or -1. */
  first(key: Value): number {
    const { filter } = this;
    const code = (this.keys.find(key) - this.lowestCode) | 0;
    return (filter[(code >>> 5) & (filter.length - 1)] & (1 << code)) === 0 ? -1 : this.heads.get(code);
  }

  next(entry: number): number {
    const next = this.links[entry];
    if (next >= 0) this.context.burn();
    return next;
  }

  private chain(): void {
    const { links, heads, filter, lowestCode } = this;
    for (let entry = this.size - 1; entry >= 0; entry--) {
      if (links[entry] === UNKNOWN_CODE) continue;
      const code = (links[entry] - lowestCode) | 0;
      filter[(code >>> 5) & (filter.length - 1)] |= 1 << code;
      links[entry] = heads.get(code);
      heads.set(code, entry);
    }
  }

  protected resize(capacity: number): void {
    this.links = resized(this.links, capacity);
  }
}

function rangeOf(codes: Int32Array, length: number): { lowest: number; highest: number } {
  let lowest = 0x7fffffff;
  let highest = UNKNOWN_CODE;
  for (let index = 0; index < length; index++) {
    const code = codes[index];
    if (code < lowest && code !== UNKNOWN_CODE) lowest = code;
    if (code > highest) highest = code;
  }
  return { lowest, highest };
}
