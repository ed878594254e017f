import type { Context } from "../context.js";
import type { ResultSet } from "../steps.js";
import { BIGINT } from "../values/types.js";
import type { Table } from "./table.js";
import type { WriteTarget } from "./writers.js";

const filesByTable = /* @__PURE__ */ new WeakMap<Table, ReadonlySet<string>>();

/** The files that COPY INTO has put in a table, and will skip from now on. */
export const copiedFilesOf = (table: Table): ReadonlySet<string> => filesByTable.get(table) ?? new Set();

/** Carries them over a change of columns. */
export function moveCopiedFiles(from: Table, to: Table): void {
  filesByTable.set(to, copiedFilesOf(from));
}

export function finishCopy(
  context: Context,
  target: WriteTarget,
  files: readonly string[],
  rowCount: number,
): ResultSet | undefined {
  const table = context.catalog.table(target.key);
  const before = copiedFilesOf(table);
  filesByTable.set(table, new Set([...before, ...files]));
  context.catalog.storage.undoLog?.push(() => filesByTable.set(table, before));
  context.rowCount = rowCount;
  const names = ["num_affected_rows", "num_inserted_rows", "num_skipped_corrupt_files"];
  return target.reports
    ? { columns: names.map((name) => ({ name, type: BIGINT })), rows: [[rowCount, rowCount, 0]] }
    : undefined;
}
