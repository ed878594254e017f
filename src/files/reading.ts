import type { ColumnDefinition } from "../../runtime/catalog/definitions.js";
import type { Context } from "../../runtime/context.js";
import type { ReadOptions } from "../../runtime/host/file-options.js";
import { checkLimit, FILE_COLUMNS } from "../../runtime/limits.js";
import { Table } from "../../runtime/tables/table.js";
import type { Vector } from "../../runtime/tables/vector.js";
import { type Field, withoutLimits } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import { type FileRequest, type InputFile, nameKey } from "../resolve/files/request.js";
import type { Activity } from "./activity.js";
import { malformed, type Spot } from "./failures.js";

/** One request being read: the table that it fills, and what the readers of all formats share. */
export class Reading {
  table: Table;
  fields: Field[] = [];
  /** The first row of each file. */
  starts: number[] = [];
  readonly options: ReadOptions;
  readonly timeZone: string;
  private positions = new Map<string, number>();
  private dropped: number[] = [];
  private readonly known: ReadonlyMap<string, ColumnDefinition>;

  constructor(
    readonly request: FileRequest,
    readonly files: readonly InputFile[],
    readonly context: Context,
    private readonly activity: Activity,
  ) {
    this.table = new Table([], context.catalog.storage);
    this.options = request.options;
    this.timeZone = request.options.timeZone ?? context.timeZone;
    this.known = new Map(request.known.map((column) => [nameKey(column.name), column]));
  }

  knownColumn(name: string): ColumnDefinition | undefined {
    return this.known.get(nameKey(name));
  }

  wants(name: string): boolean {
    return (
      this.known.has(nameKey(name)) || !(this.request.exact || (this.options.ignoreExtraColumns && this.known.size))
    );
  }

  /** Forgets all that was read. */
  restart(): void {
    this.table = new Table([], this.context.catalog.storage);
    this.fields = [];
    this.starts = [];
    this.positions = new Map();
    this.dropped = [];
  }

  startFile(): void {
    this.table.commit();
    this.starts.push(this.table.length);
  }

  /** `done` is the share of the current file that has been read. */
  turn(done: number): Promise<void> {
    const index = Math.max(0, this.starts.length - 1);
    return this.activity.turn(this.context, `Reading ${this.files[index].name}`, (index + done) / this.files.length);
  }

  positionOf(name: string): number | undefined {
    return this.positions.get(nameKey(name));
  }

  /** The position of a column. A new one is NULL in the rows so far, and has the type that is known for it, if any. */
  column(found: Field): number {
    const existing = this.positionOf(found.name);
    if (existing !== undefined) return existing;
    const { name, type } = this.knownColumn(found.name) ?? found;
    checkLimit(FILE_COLUMNS, this.fields.length + 1);
    const position = this.fields.push({ name, type: withoutLimits(type) }) - 1;
    this.positions.set(nameKey(name), position);
    this.table.commit();
    this.table.addColumn(position, type, null);
    return position;
  }

  /** Adds rows, and gives the number of the first. The caller fills the columns at `filled`. */
  append(count: number, filled: readonly number[]): number {
    const first = this.table.stageRows(count);
    const { columns } = this.table;
    if (filled.length === columns.length) return first;
    const isFilled = new Set(filled);
    for (const [position, vector] of columns.entries())
      if (!isFilled.has(position)) fill(vector, first, first + count, null);
    return first;
  }

  /** Deals with a bad row as the option `mode` says. */
  reject(row: number, spot: () => Spot, detail: string): void {
    const { mode = "failfast" } = this.options;
    if (mode === "failfast") throw malformed(spot(), detail);
    if (mode === "dropmalformed") this.dropped.push(row);
  }

  /** Shows the rows, with the columns at `positions` alone. */
  finish(positions: readonly number[]): void {
    this.table.commit();
    for (const row of this.dropped) this.table.remove(row);
    this.table.keepColumns(positions);
    this.fields = positions.map((position) => this.fields[position]);
    this.table.commit();
  }
}

export function fill(vector: Vector, start: number, end: number, value: Value): void {
  for (let row = start; row < end; row++) vector.set(row, value);
}

export const NULL_REFUSED = "The column is NOT NULL, and this row has no value for it.";
