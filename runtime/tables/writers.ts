import type { Context } from "../context.js";
import type { ResultSet } from "../steps.js";
import { BIGINT } from "../values/types.js";
import type { Row } from "../values/value.js";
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

/** Takes the new cells at `positions`, and then the row's id. */
class UpdateWriter implements Writer {
  private rows: Row[] | undefined;

  constructor(
    private readonly context: Context,
    private readonly table: Table,
    private readonly target: UpdateTarget,
  ) {}

  add(row: Row): void {
    if (this.rows === undefined) this.rows = [row];
    else this.rows.push(row);
  }

  finish(): ResultSet | undefined {
    const { context, table, target, rows } = this;
    if (rows === undefined) return report(context, target, 0);
    const { positions } = target;
    for (let index = 0; index < rows.length; index++) {
      updateRow(table, rows[index][positions.length] as number, positions, rows[index]);
    }
    table.commit();
    return report(context, target, rows.length);
  }
}

export function updateRow(table: Table, rowId: number, positions: readonly number[], cells: Row): void {
  for (let index = 0; index < positions.length; index++) table.update(positions[index], rowId, cells[index]);
}

export const updateWriter = (context: Context, target: UpdateTarget): Writer =>
  new UpdateWriter(context, openTable(context, target), target);

/** Takes a row's id. */
class DeleteWriter implements Writer {
  private rowIds: number[] | undefined;

  constructor(
    private readonly context: Context,
    private readonly table: Table,
    private readonly target: WriteTarget,
  ) {}

  add(row: Row): void {
    if (this.rowIds === undefined) this.rowIds = [row[0] as number];
    else this.rowIds.push(row[0] as number);
  }

  finish(): ResultSet | undefined {
    const { context, table, target, rowIds } = this;
    if (rowIds === undefined) return report(context, target, 0);
    for (let index = 0; index < rowIds.length; index++) table.remove(rowIds[index]);
    table.commit();
    return report(context, target, rowIds.length);
  }
}

export const deleteWriter = (context: Context, target: WriteTarget): Writer =>
  new DeleteWriter(context, openTable(context, target), target);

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
