import type { Context } from "../context.js";
import { condition, DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE } from "../errors/index.js";
import type { ResultSet } from "../steps.js";
import type { Row } from "../values/value.js";
import type { Table } from "./table.js";
import type { Writer } from "./writer.js";
import { openTable, rowCounts, updateRow, type WriteTarget } from "./writers.js";

export type MergeAction =
  { readonly kind: "insert" | "delete" } | { readonly kind: "update"; readonly positions: readonly number[] };

export interface MergeTarget extends WriteTarget {
  /** One for each WHEN clause. */
  readonly actions: readonly MergeAction[];
  /** Several source rows may match one target row, since it is plain what becomes of it. */
  readonly allowsRepeats?: boolean;
}

/**
 * Takes the id of the target row or NULL, the index of the clause that applies or NULL, and then for each clause a
 * struct of the cells that it writes.
 */
class MergeWriter implements Writer {
  private readonly table: Table;
  /** The target rows met so far. A merge of one row never needs the set. */
  private firstSeen = -1;
  private seen: Set<number> | undefined;
  private readonly changes: Row[] = [];

  constructor(
    private readonly context: Context,
    private readonly target: MergeTarget,
  ) {
    this.table = openTable(context, target);
  }

  add(row: Row): void {
    const rowId = row[0] as number | null;
    const clause = row[1] as number | null;
    if (rowId === null) {
      if (clause !== null) this.table.stage(row[2 + clause] as Row);
    } else if (this.isFirstMatch(rowId) && clause !== null) this.changes.push(row);
  }

  finish(): ResultSet | undefined {
    const { table, target, changes } = this;
    let updated = 0;
    for (const change of changes) {
      const clause = change[1] as number;
      const action = target.actions[clause];
      if (action.kind === "update") {
        updateRow(table, change[0] as number, action.positions, change[2 + clause] as Row);
        updated++;
      } else table.remove(change[0] as number);
    }
    const inserted = table.commit();
    const affected = changes.length + inserted;
    this.context.rowCount = affected;
    return target.reports ? rowCounts({ affected, updated, deleted: changes.length - updated, inserted }) : undefined;
  }

  private isFirstMatch(rowId: number): boolean {
    if (this.firstSeen < 0) {
      this.firstSeen = rowId;
      return true;
    }
    this.seen ??= new Set([this.firstSeen]);
    const isFirst = this.seen.size < this.seen.add(rowId).size;
    if (isFirst || this.target.allowsRepeats) return isFirst;
    throw condition(DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE, { tableName: this.target.key });
  }
}

export const mergeWriter = (context: Context, target: MergeTarget): Writer => new MergeWriter(context, target);
