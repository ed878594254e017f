import { IntegerMap } from "../hashing/integer-map.js";
import { KeyCodes } from "../hashing/key-codes.js";
import type { Value } from "../values/value.js";
import { grownCapacity, resized } from "./arrays.js";
import type { Vector } from "./vector.js";

/** Walks the rows that have one value in a column, in table order. Both methods give -1 at the end. */
export interface RowFinder {
  first(key: Value): number;
  next(row: number, key: Value): number;
}

/** A doubly linked chain of rows for each key, so that a write costs the same however many rows share the key. */
export class HashIndex implements RowFinder {
  /** How often a key has come that had no rows. What it takes is never given back. */
  keysAdded = 0;
  private readonly keys = new KeyCodes(Number.POSITIVE_INFINITY);
  private readonly heads: IntegerMap;
  private following: Int32Array;
  /** For the head of a chain, its last row. Only writes need it, so the first one makes it. */
  private preceding: Int32Array | undefined;
  /** The codes of keys whose chain an update has left out of order. It is sorted when it is next read. */
  private disordered: Set<number> | undefined;

  /** Indexes the first `length` rows of a column, but for those that `deleted` marks. */
  constructor(column: Vector, length: number, deleted: Uint8Array | null) {
    const heads = new IntegerMap(length >> 1);
    const following = new Int32Array(length).fill(-1);
    for (let row = length - 1; row >= 0; row--) {
      const key = deleted !== null && deleted[row] === 1 ? null : column.get(row);
      if (key === null) continue;
      const code = this.keys.code(key);
      following[row] = heads.get(code);
      heads.set(code, row);
    }
    this.heads = heads;
    this.following = following;
  }

  get bytes(): number {
    return this.following.byteLength + (this.preceding?.byteLength ?? 0) + this.heads.bytes + this.keys.bytes;
  }

  first(key: Value): number {
    const code = this.keys.find(key);
    if (this.disordered?.delete(code)) this.sortChain(code);
    return this.heads.get(code);
  }

  next(row: number): number {
    return this.following[row];
  }

  add(key: Value, row: number): void {
    if (key === null) return;
    if (row >= this.following.length) {
      this.preceding = resized(this.backLinks(), grownCapacity(row));
      this.following = resized(this.following, grownCapacity(row));
    }
    this.link(this.keys.code(key), row);
  }

  remove(key: Value, row: number): void {
    if (key === null) return;
    const { following } = this;
    const preceding = this.backLinks();
    const code = this.keys.find(key);
    const head = this.heads.get(code);
    const after = following[row];
    if (row === head) {
      this.heads.set(code, after);
      if (after >= 0) preceding[after] = preceding[row];
    } else {
      following[preceding[row]] = after;
      preceding[after < 0 ? head : after] = preceding[row];
    }
  }

  private link(code: number, row: number): void {
    const { following } = this;
    const preceding = this.backLinks();
    const head = this.heads.get(code);
    following[row] = -1;
    if (head < 0) {
      this.keysAdded++;
      this.heads.set(code, row);
      preceding[row] = row;
      return;
    }
    const last = preceding[head];
    if (last > row) this.disordered = (this.disordered ?? new Set<number>()).add(code);
    following[last] = row;
    preceding[row] = last;
    preceding[head] = row;
  }

  private backLinks(): Int32Array {
    if (this.preceding !== undefined) return this.preceding;
    const { following } = this;
    const preceding = new Int32Array(following.length).fill(-1);
    for (let head = 0; head < following.length; head++) {
      if (preceding[head] >= 0) continue;
      let last = head;
      for (; following[last] >= 0; last = following[last]) preceding[following[last]] = last;
      preceding[head] = last;
    }
    this.preceding = preceding;
    return preceding;
  }

  private sortChain(code: number): void {
    const rows: number[] = [];
    for (let row = this.heads.get(code); row >= 0; row = this.following[row]) rows.push(row);
    this.heads.set(code, -1);
    for (const row of Int32Array.from(rows).sort()) this.link(code, row);
  }
}
