import { IntegerMap } from "../hashing/integer-map.js";
import { KeyCodes, UNKNOWN_CODE } from "../hashing/key-codes.js";
import type { Row, Value } from "../values/value.js";
import { grownCapacity, resized } from "./arrays.js";
import type { Vector } from "./vector.js";

/** What an index needs of its table. */
export interface StoredRows {
  readonly columns: readonly Vector[];
  readonly start: number;
  readonly length: number;
  isLive(row: number): boolean;
}

/**
 * Walks the rows that have a key, in table order. The key is a value for one column, and a `Row` for several. NULL
 * finds nothing. Both methods give -1 at the end.
 */
export interface RowFinder {
  first(key: Value): number;
  next(row: number, key: Value): number;
}

/** A doubly linked chain of rows for each key, so that a write costs the same however many rows share the key. */
export class HashIndex implements RowFinder {
  /** How often a key has come that had no rows. What it takes is never given back. */
  keysAdded = 0;
  private readonly keys = new KeyCodes(Number.POSITIVE_INFINITY);
  private readonly columns: readonly Vector[];
  private readonly heads: IntegerMap;
  private following: Int32Array;
  /** For the head of a chain, its last row. Only writes need it, so the first one makes it. */
  private preceding: Int32Array | undefined;
  /** The codes of keys whose chain an update has left out of order. It is sorted when it is next read. */
  private disordered: Set<number> | undefined;

  constructor(
    table: StoredRows,
    readonly positions: readonly number[],
  ) {
    this.columns = positions.map((position) => table.columns[position]);
    const heads = new IntegerMap(table.length >> 1);
    const following = new Int32Array(table.length).fill(-1);
    for (let row = table.length - 1; row >= 0; row--) {
      const code = table.isLive(row) ? this.codeAt(row) : UNKNOWN_CODE;
      if (code === UNKNOWN_CODE) continue;
      following[row] = heads.get(code);
      heads.set(code, row);
    }
    this.heads = heads;
    this.following = following;
  }

  isOn(positions: readonly number[]): boolean {
    const own = this.positions;
    if (own.length !== positions.length) return false;
    for (let index = 0; index < own.length; index++) if (own[index] !== positions[index]) return false;
    return true;
  }

  covers(position: number | undefined): boolean {
    return position === undefined || this.positions.includes(position);
  }

  get bytes(): number {
    return this.following.byteLength + (this.preceding?.byteLength ?? 0) + this.heads.bytes + this.keys.bytes;
  }

  first(key: Value): number {
    const code = this.keys.find(this.columns.length === 1 ? key : this.keys.findTuple(key as Row));
    if (this.disordered?.delete(code)) this.sortChain(code);
    return this.heads.get(code);
  }

  next(row: number): number {
    return this.following[row];
  }

  add(row: number): void {
    const code = this.codeAt(row);
    if (code === UNKNOWN_CODE) return;
    if (row >= this.following.length) {
      this.preceding = resized(this.backLinks(), grownCapacity(row));
      this.following = resized(this.following, grownCapacity(row));
    }
    this.link(code, row);
  }

  remove(row: number): void {
    const code = this.codeAt(row);
    if (code === UNKNOWN_CODE) return;
    const { following } = this;
    const preceding = this.backLinks();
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

  /** A row with a NULL in its key is not in the index. */
  private codeAt(row: number): number {
    const { columns, keys } = this;
    let key = columns[0].get(row);
    for (let index = 1; index < columns.length && key !== null; index++) {
      const part = columns[index].get(row);
      key = part === null ? null : keys.pair(key, part);
    }
    return key === null ? UNKNOWN_CODE : keys.code(key);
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
