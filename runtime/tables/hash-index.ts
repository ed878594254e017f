import type { Value } from "../values/value.js";
import { resized } from "./arrays.js";

/** Walks the rows that have one value in a column, in table order. Both methods give -1 at the end. */
export interface RowFinder {
  first(key: Value): number;
  next(row: number, key: Value): number;
}

/** A doubly linked chain of rows for each key, so that a write costs the same however many rows share the key. */
export class HashIndex implements RowFinder {
  private readonly heads = new Map<Value, number>();
  private following: Int32Array;
  /** For the head of a chain, its last row. */
  private preceding: Int32Array;
  /** Keys whose chain an update has left out of order. It is sorted when it is next read. */
  private readonly disordered = new Set<Value>();

  constructor(capacity: number) {
    this.following = new Int32Array(capacity);
    this.preceding = new Int32Array(capacity);
  }

  get bytes(): number {
    return 8 * this.following.length + 48 * this.heads.size;
  }

  first(key: Value): number {
    if (this.disordered.size > 0 && this.disordered.delete(key)) this.sortChain(key);
    return this.heads.get(key) ?? -1;
  }

  next(row: number): number {
    return this.following[row];
  }

  add(key: Value, row: number): void {
    if (key === null) return;
    if (row >= this.following.length) {
      this.following = resized(this.following, 2 * row + 1);
      this.preceding = resized(this.preceding, 2 * row + 1);
    }
    const { following, preceding } = this;
    const head = this.heads.get(key);
    following[row] = -1;
    if (head === undefined) {
      this.heads.set(key, row);
      preceding[row] = row;
      return;
    }
    const last = preceding[head];
    if (last > row) this.disordered.add(key);
    following[last] = row;
    preceding[row] = last;
    preceding[head] = row;
  }

  remove(key: Value, row: number): void {
    if (key === null) return;
    const { following, preceding } = this;
    const head = this.heads.get(key) as number;
    const after = following[row];
    if (row !== head) {
      following[preceding[row]] = after;
      preceding[after < 0 ? head : after] = preceding[row];
    } else if (after >= 0) {
      this.heads.set(key, after);
      preceding[after] = preceding[row];
    } else {
      this.heads.delete(key);
      this.disordered.delete(key);
    }
  }

  private sortChain(key: Value): void {
    const rows: number[] = [];
    for (let row = this.heads.get(key) ?? -1; row >= 0; row = this.following[row]) rows.push(row);
    this.heads.delete(key);
    for (const row of Int32Array.from(rows).sort()) this.add(key, row);
  }
}
