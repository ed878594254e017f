import { BUFFERED_CELLS, checkLimit } from "../limits.js";
import type { Row, Value } from "../values/value.js";

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function hashOf(key: Value): number {
  if (typeof key === "number") {
    if ((key | 0) === key || Number.isNaN(key)) return key | 0;
    bits.setFloat64(0, key);
    return Math.imul(bits.getInt32(0), 0x01000193) ^ bits.getInt32(4);
  }
  if (typeof key === "string") {
    let hash = key.length;
    for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
    return hash;
  }
  if (typeof key === "bigint") return Number(BigInt.asIntN(32, key ^ (key >> 32n)));
  return key === null ? 0x5bd1e995 : Number(key);
}

/** Numbers tuples of primitives from 0, in the order in which it first sees them. Keys match as those of a Map do. */
export class TupleIndex {
  size = 0;
  private readonly keys: Value[] = [];
  /** Pairs of a hash and a tuple's number plus one, with open addressing. */
  private buckets = new Int32Array(16);

  constructor(private readonly width: number) {}

  /** The tuple's number, or -1. */
  find(tuple: Row): number {
    return this.buckets[this.locate(tuple, this.hash(tuple)) + 1] - 1;
  }

  /** The tuple's number, which is the former `size` if it is new. The array is not kept. */
  add(tuple: Row): number {
    const hash = this.hash(tuple);
    const bucket = this.locate(tuple, hash);
    if (this.buckets[bucket + 1] !== 0) return this.buckets[bucket + 1] - 1;
    for (let index = 0; index < this.width; index++) this.keys.push(tuple[index]);
    this.buckets[bucket] = hash;
    this.buckets[bucket + 1] = ++this.size;
    if (this.size * 4 > this.buckets.length) this.grow();
    return this.size - 1;
  }

  private hash(tuple: Row): number {
    let hash = 0;
    for (let index = 0; index < this.width; index++) {
      hash = Math.imul(hash ^ hashOf(tuple[index]), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private locate(tuple: Row, hash: number): number {
    const { buckets } = this;
    const mask = buckets.length - 2;
    for (let bucket = hash & mask; ; bucket = (bucket + 2) & mask) {
      const entry = buckets[bucket + 1];
      if (entry === 0 || (buckets[bucket] === hash && this.holds(entry - 1, tuple))) return bucket;
    }
  }

  private holds(entry: number, tuple: Row): boolean {
    for (let index = 0; index < this.width; index++) {
      const key = this.keys[entry * this.width + index];
      if (key !== tuple[index] && !Object.is(key, tuple[index])) return false;
    }
    return true;
  }

  private grow(): void {
    checkLimit(BUFFERED_CELLS, this.size * (6 * this.width + 6));
    const former = this.buckets;
    const buckets = new Int32Array(former.length * 2);
    const mask = buckets.length - 2;
    for (let from = 0; from < former.length; from += 2) {
      if (former[from + 1] === 0) continue;
      let bucket = former[from] & mask;
      while (buckets[bucket + 1] !== 0) bucket = (bucket + 2) & mask;
      buckets[bucket] = former[from];
      buckets[bucket + 1] = former[from + 1];
    }
    this.buckets = buckets;
  }
}

/** For each column, what turns its values into keys; `null` where a value is its own key. */
export type KeyFunctions = readonly (((value: never) => Value) | null)[];

export function keysOfRow(row: Row, keyFunctions: KeyFunctions): Row {
  if (keyFunctions.every((key) => key === null)) return row;
  return keyFunctions.map((key, index) =>
    key === null || row[index] === null ? row[index] : key(row[index] as never),
  );
}
