import { checkLimit, TABLE_ROWS } from "../limits.js";
import type { DataType } from "../values/types.js";
import type { Row, Value } from "../values/value.js";
import { grownCapacity, resized } from "./arrays.js";
import type { Indexes } from "./indexes.js";
import { Storage } from "./storage.js";
import { StringVector } from "./string-vector.js";
import { BooleanVector, DoubleVector, ObjectVector, type Vector, WholeVector } from "./vector.js";

const VECTOR_CLASSES: Partial<Record<DataType["kind"], new (storage: Storage) => Vector>> = {
  boolean: BooleanVector,
  float: DoubleVector,
  double: DoubleVector,
  string: StringVector,
  void: ObjectVector,
  binary: ObjectVector,
  interval: ObjectVector,
  variant: ObjectVector,
  array: ObjectVector,
  map: ObjectVector,
  struct: ObjectVector,
};

/**
 * The rows of a table, by column. A row is known by its number, which holds until the next `commit`.
 *
 * A write calls `beginWrite`, stages its new rows, and only when nothing can fail any more calls `update`, `remove` or
 * `truncate`, and last `commit`. Staged rows lie beyond `length`, where no reader looks.
 */
export class Table {
  columns: readonly Vector[];
  /** Readers go from `start` up to `length`, and skip the rows that `deleted` marks with a 1. */
  start = 0;
  length = 0;
  deleted: Uint8Array | null = null;
  /** Made by the first look-up, so that a bundle without one holds none of their code. */
  indexes: Indexes | undefined = undefined;
  private deletedCount = 0;
  private staged = 0;
  private capacity = 0;

  constructor(
    private types: readonly DataType[],
    private readonly storage: Storage = new Storage(),
  ) {
    this.columns = types.map((type) => this.createVector(type, 0));
  }

  get rowCount(): number {
    return this.length - this.deletedCount;
  }

  get bytes(): number {
    return this.columns.reduce((total, column) => total + column.bytes, this.indexes?.bytes ?? 0);
  }

  get(position: number, row: number): Value {
    return this.columns[position].get(row);
  }

  isLive(row: number): boolean {
    return this.deleted === null || this.deleted[row] === 0;
  }

  /** The column at `position`, for a compiled query that knows its type. */
  column<Element>(position: number): Vector<Element> {
    return this.columns[position] as Vector<Element>;
  }

  strings(position: number): StringVector {
    return this.columns[position] as StringVector;
  }

  /** Forgets what a failed write has staged. Rows keep their numbers. */
  beginWrite(): void {
    this.staged = 0;
    if (this.storage.needsAudit) this.audit(0);
  }

  stage(values: Row): void {
    const row = this.stageRows(1);
    const { columns } = this;
    for (let position = 0; position < columns.length; position++) columns[position].set(row, values[position]);
  }

  /** Stages `count` rows, and gives the number of the first. The caller sets every cell: `columns[position].set(…)`. */
  stageRows(count: number): number {
    const first = this.length + this.staged;
    if (first + count > this.capacity) this.grow(first + count);
    else if (this.storage.needsAudit) this.audit(0);
    this.staged += count;
    return first;
  }

  update(position: number, row: number, value: Value): void {
    const column = this.columns[position];
    if (this.storage.undoLog !== undefined) this.rememberCell(position, row, column.get(row));
    if (!this.indexes?.cover(position)) column.set(row, value);
    else if (column.get(row) !== value) {
      this.indexes.remove(row, position);
      column.set(row, value);
      this.indexes.add(row, position);
    }
  }

  /** Removing a row twice does no harm. */
  remove(row: number): void {
    if (!this.isLive(row)) return;
    const { start } = this;
    this.indexes?.remove(row);
    this.deleted ??= new Uint8Array(this.capacity);
    this.deleted[row] = 1;
    this.deletedCount++;
    while (this.start < this.length && this.deleted[this.start] === 1) this.start++;
    this.onRollback(() => {
      (this.deleted as Uint8Array)[row] = 0;
      this.deletedCount--;
      this.start = start;
    });
  }

  /** Removes all rows but the staged ones. */
  truncate(): void {
    this.rewrite(this.length);
  }

  /** Shows the staged rows, and gives their count. */
  commit(): number {
    const { length, staged } = this;
    this.length += staged;
    this.staged = 0;
    this.indexes?.append(length);
    if (this.storage.undoLog !== undefined) this.rememberLength(length);
    else if (this.isWasteful()) this.rewrite(this.start);
    return staged;
  }

  /** Inserts a column at `position`, with `value` in every row. */
  addColumn(position: number, type: DataType, value: Value): void {
    const column = this.createVector(type, this.capacity);
    for (let row = 0; row < this.length; row++) column.set(row, value);
    this.reshape(this.types.toSpliced(position, 0, type), this.columns.toSpliced(position, 0, column));
  }

  convertColumn(position: number, type: DataType, convert: (value: Value) => Value): void {
    const column = this.createVector(type, this.capacity);
    for (let row = 0; row < this.length; row++) column.set(row, convert(this.get(position, row)));
    this.reshape(this.types.with(position, type), this.columns.with(position, column));
  }

  /** Keeps only the columns at `positions`, in that order. */
  keepColumns(positions: readonly number[]): void {
    this.reshape(
      positions.map((position) => this.types[position]),
      positions.map((position) => this.columns[position]),
    );
  }

  private createVector(type: DataType, capacity: number): Vector {
    const vector = new (VECTOR_CLASSES[type.kind] ?? WholeVector)(this.storage);
    if (capacity > 0) vector.resize(capacity);
    return vector;
  }

  private grow(needed: number): void {
    const capacity = Math.max(needed, Math.min(TABLE_ROWS.maximum, grownCapacity(this.capacity)));
    const extraBytes = 4 * this.columns.length * (capacity - this.capacity);
    this.storage.unaudited += extraBytes;
    if (this.storage.needsAudit || capacity > TABLE_ROWS.maximum) this.audit(extraBytes, needed);
    for (const column of this.columns) column.resize(capacity);
    if (this.deleted !== null) this.deleted = resized(this.deleted, capacity);
    this.capacity = capacity;
  }

  private audit(extraBytes: number, rows = 0): void {
    try {
      checkLimit(TABLE_ROWS, rows);
      this.storage.audit(this, extraBytes);
    } catch (raised) {
      this.staged = 0;
      if (this.isWasteful()) this.rewrite(this.start);
      throw raised;
    }
  }

  private isWasteful(): boolean {
    const { columns, length } = this;
    if (this.deletedCount > 32 && 2 * this.deletedCount > length) return true;
    if (this.capacity > 4 * length + 1024) return true;
    for (let position = 0; position < columns.length; position++) if (columns[position].isWasteful(length)) return true;
    return false;
  }

  /** Copies the rows from `start` on, staged ones included, into new columns without gaps. */
  private rewrite(start: number): void {
    const kept: number[] = [];
    for (let row = start; row < this.length + this.staged; row++) if (this.isLive(row)) kept.push(row);
    const columns = this.columns.map((column, position) => {
      const copy = this.createVector(this.types[position], kept.length);
      for (let row = 0; row < kept.length; row++) copy.set(row, column.get(kept[row]));
      return copy;
    });
    this.reshape(this.types, columns);
    this.capacity = kept.length;
    this.length = kept.length - this.staged;
    this.start = 0;
    this.deleted = null;
    this.deletedCount = 0;
  }

  private reshape(types: readonly DataType[], columns: readonly Vector[]): void {
    if (this.storage.undoLog !== undefined) {
      const before = { ...this, deleted: this.deleted?.slice() ?? null };
      this.onRollback(() => {
        Object.assign(this, before);
        // A column that both shapes have may have grown since.
        for (const column of this.columns) column.resize(this.capacity);
      });
    }
    this.types = types;
    this.columns = columns;
    this.indexes?.clear();
  }

  // These closures have methods of their own, or V8 would allocate their variables in every call of the caller.
  private rememberCell(position: number, row: number, value: Value): void {
    this.onRollback(() => this.columns[position].set(row, value));
  }

  private rememberLength(length: number): void {
    this.onRollback(() => {
      this.length = length;
      this.start = Math.min(this.start, length);
    });
  }

  private onRollback(undo: () => void): void {
    this.storage.undoLog?.push(() => {
      undo();
      this.staged = 0;
      this.indexes?.clear();
    });
  }
}
