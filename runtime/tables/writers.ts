import type { Context } from "../context.js";
import type { ResultSet } from "../steps.js";
import { BIGINT } from "../values/types.js";
import type { Row, Value } from "../values/value.js";
import type { Table } from "./table.js";
import type { Writer } from "./writer.js";

// A script may make a writer on each pass of a loop, so they hold little and allocate late.

export interface WriteTarget {
  readonly key: string;
  /** The statement stands outside a script, where it gives its row counts as a result. */
  readonly reports?: boolean;
}

export interface UpdateTarget extends WriteTarget {
  /** The columns that change. */
  readonly positions: readonly number[];
}

export type OpenWriter<Target> = (context: Context, target: Target) => Writer;

export function openTable(context: Context, target: WriteTarget): Table {
  const table = context.catalog.table(target.key);
  table.beginWrite();
  return table;
}

export function rowCounts(counts: Readonly<Record<string, number>>): ResultSet {
  const columns = Object.keys(counts).map((name) => ({ name: `num_${name}_rows`, type: BIGINT }));
  return { columns, rows: [Object.values(counts)] };
}

function report(context: Context, target: WriteTarget, affected: number): ResultSet | undefined {
  context.rowCount = affected;
  return target.reports ? rowCounts({ affected }) : undefined;
}

class InsertWriter implements Writer {
  constructor(
    private readonly context: Context,
    private readonly table: Table,
    private readonly overwrites: boolean,
  ) {}

  add(row: Row): void {
    this.table.stage(row);
  }

  finish(): undefined {
    if (this.overwrites) this.table.truncate();
    this.context.rowCount = this.table.commit();
  }
}

export const insertWriter = (context: Context, target: WriteTarget): Writer =>
  new InsertWriter(context, openTable(context, target), false);

export const overwriteWriter = (context: Context, target: WriteTarget): Writer =>
  new InsertWriter(context, openTable(context, target), true);

/** Takes the cells of a new row and then NULL, or anything and then the id of a row that goes. */
export function replaceWriter(context: Context, target: WriteTarget): Writer {
  const table = openTable(context, target);
  const replaced: number[] = [];
  return {
    add(row) {
      const rowId = row[row.length - 1];
      if (rowId === null) table.stage(row);
      else replaced.push(rowId as number);
    },
    finish(): undefined {
      for (const rowId of replaced) table.remove(rowId);
      context.rowCount = table.commit();
    },
  };
}

/** Takes the new cells at `positions` and then the row's id, or with no `positions` just the id of a row that goes. */
class ChangeWriter implements Writer {
  /** Most writes in a loop change one row. The cells of any others lie end to end in `rest`. */
  private first: Row | undefined;
  private rest: Value[] | undefined;

  constructor(
    private readonly context: Context,
    private readonly table: Table,
    private readonly target: WriteTarget,
    private readonly positions: readonly number[] | undefined,
  ) {}

  add(row: Row): void {
    if (this.first === undefined) this.first = row;
    else {
      this.rest ??= [];
      for (let index = 0; index < row.length; index++) this.rest.push(row[index]);
    }
  }

  finish(): ResultSet | undefined {
    const { context, target, first, rest } = this;
    if (first === undefined) return report(context, target, 0);
    this.apply(first, 0);
    let count = 1;
    for (let start = 0; rest !== undefined && start < rest.length; start += first.length, count++)
      this.apply(rest, start);
    this.table.commit();
    return report(context, target, count);
  }

  private apply(cells: Row, start: number): void {
    const { table, positions } = this;
    if (positions === undefined) table.remove(cells[start] as number);
    else updateRow(table, cells[start + positions.length] as number, positions, cells, start);
  }
}

export function updateRow(table: Table, rowId: number, positions: readonly number[], cells: Row, start = 0): void {
  for (let index = 0; index < positions.length; index++) table.update(positions[index], rowId, cells[start + index]);
}

export const updateWriter = (context: Context, target: UpdateTarget): Writer =>
  new ChangeWriter(context, openTable(context, target), target, target.positions);

export const deleteWriter = (context: Context, target: WriteTarget): Writer =>
  new ChangeWriter(context, openTable(context, target), target, undefined);

export function truncateTable(context: Context, target: WriteTarget): void {
  const table = openTable(context, target);
  table.truncate();
  table.commit();
}

export function deleteAllRows(context: Context, target: WriteTarget): ResultSet | undefined {
  const { rowCount } = context.catalog.table(target.key);
  truncateTable(context, target);
  return report(context, target, rowCount);
}
