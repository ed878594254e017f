import type { Long, Value } from "../values/value.js";
import { resized } from "./arrays.js";
import { footprintOf } from "./footprint.js";
import type { Storage } from "./storage.js";

/** The cells of one column. Compiled queries read `data` and `nulls` directly. */
export abstract class Vector<Element = Value> {
  /** At a NULL it holds some value of no meaning. A write may replace the array. */
  abstract data: ArrayLike<Element>;
  /** 1 at each NULL. There is no mask until there is a NULL. */
  nulls: Uint8Array | null = null;
  protected capacity = 0;
  protected heapBytes = 0;

  constructor(protected readonly storage: Storage) {}

  abstract get(row: number): Value;
  abstract set(row: number, value: Value): void;
  protected abstract resizeData(capacity: number): void;

  get bytes(): number {
    const dataBytes = ArrayBuffer.isView(this.data) ? this.data.byteLength : 8 * this.capacity;
    return dataBytes + (this.nulls?.length ?? 0) + this.heapBytes;
  }

  /** Whether most of its memory is taken by values that no row holds any more, so that a copy would be smaller. */
  isWasteful(_rowCount: number): boolean {
    return false;
  }

  /** The first row from `start` and before `end` that equals `key`, or -1. */
  find(key: Value, start: number, end: number): number {
    const { data, nulls } = this;
    const isNotANumber = Number.isNaN(key);
    for (let row = start; row < end; row++) {
      if ((data[row] === key || (isNotANumber && Number.isNaN(data[row]))) && !nulls?.[row]) return row;
    }
    return -1;
  }

  resize(capacity: number): void {
    this.resizeData(capacity);
    if (this.nulls !== null) this.nulls = resized(this.nulls, capacity);
    this.capacity = capacity;
  }

  protected isNull(row: number): boolean {
    return this.nulls !== null && this.nulls[row] === 1;
  }

  /** Records whether the cell is NULL, and says so. */
  protected markNull(row: number, value: Value): value is null {
    if (value === null) {
      this.nulls ??= new Uint8Array(this.capacity);
      this.nulls[row] = 1;
      return true;
    }
    if (this.nulls !== null) this.nulls[row] = 0;
    return false;
  }

  protected charge(bytes: number): void {
    this.heapBytes += bytes;
    this.storage.unaudited += bytes;
  }
}

/** Whole numbers, in the narrowest array that holds all that were written: 32 bits, doubles, or boxed for bigints. */
export class WholeVector extends Vector<Long> {
  data: Int32Array | Float64Array | Long[] = new Int32Array(0);

  get(row: number): Value {
    return this.isNull(row) ? null : this.data[row];
  }

  set(row: number, value: Value): void {
    if (this.markNull(row, value)) return;
    if (typeof value !== "number" || (value | 0) !== value) this.widenFor(row, value as Long);
    this.data[row] = value as number;
  }

  private widenFor(row: number, value: Long): void {
    if (typeof value === "number") {
      if (this.data instanceof Int32Array) this.data = new Float64Array(this.data);
      return;
    }
    if (!Array.isArray(this.data)) {
      this.data = Array.from(this.data);
      this.charge(this.capacity * footprintOf(0));
    }
    if (typeof this.data[row] !== "bigint") this.charge(footprintOf(value));
  }

  protected resizeData(capacity: number): void {
    if (Array.isArray(this.data)) while (this.data.length < capacity) this.data.push(0);
    else this.data = resized(this.data, capacity);
  }
}

export class DoubleVector extends Vector<number> {
  data = new Float64Array(0);

  get(row: number): Value {
    return this.isNull(row) ? null : this.data[row];
  }

  set(row: number, value: Value): void {
    if (!this.markNull(row, value)) this.data[row] = value as number;
  }

  protected resizeData(capacity: number): void {
    this.data = resized(this.data, capacity);
  }
}

/** 1 for TRUE and 0 for FALSE. */
export class BooleanVector extends Vector<number> {
  data = new Uint8Array(0);

  get(row: number): Value {
    return this.isNull(row) ? null : this.data[row] === 1;
  }

  set(row: number, value: Value): void {
    if (!this.markNull(row, value)) this.data[row] = value ? 1 : 0;
  }

  override find(key: Value, start: number, end: number): number {
    return super.find(key ? 1 : 0, start, end);
  }

  protected resizeData(capacity: number): void {
    this.data = resized(this.data, capacity);
  }
}

/** Binary values, collections and all else that no typed array holds. */
export class ObjectVector extends Vector {
  data: Value[] = [];

  get(row: number): Value {
    return this.data[row];
  }

  set(row: number, value: Value): void {
    this.markNull(row, value);
    const replaced = this.data[row];
    this.charge((value === null ? 0 : footprintOf(value)) - (replaced === null ? 0 : footprintOf(replaced)));
    this.data[row] = value;
  }

  protected resizeData(capacity: number): void {
    while (this.data.length < capacity) this.data.push(null);
  }
}
