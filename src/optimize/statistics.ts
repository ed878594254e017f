import type { Catalog } from "../../runtime/catalog/catalog.js";
import type { Table } from "../../runtime/tables/table.js";
import type { Value } from "../../runtime/values/value.js";

/** What is known about the stored tables. It may be missing or stale, so it decides speed and never an answer. */
export interface Statistics {
  rowCount(tableKey: string): number | undefined;
  /** The values of a column in rows picked at random, which are the same rows for each column of the table. */
  sample?(tableKey: string, position: number): readonly Value[];
}

const SAMPLE_SIZE = 1024;

/** Statistics read from the tables themselves, for the planning of one statement. */
export function statisticsOf(catalog: Catalog): Statistics {
  const picks = new Map<Table, number[]>();
  return {
    // An empty table counts as unknown, since the script may be about to fill it.
    rowCount: (tableKey) => catalog.tables.get(tableKey)?.rowCount || undefined,
    sample(tableKey, position) {
      const table = catalog.tables.get(tableKey);
      if (table === undefined || position >= table.columns.length) return [];
      const rows = picks.get(table) ?? pickRows(table);
      picks.set(table, rows);
      return rows.map((row) => table.get(position, row));
    },
  };
}

/** The same table gives the same rows, so that plans can be reproduced. */
function pickRows(table: Table): number[] {
  const span = table.length - table.start;
  const rows = new Set<number>();
  for (let count = 0, seed = 1; count < Math.min(span, SAMPLE_SIZE); count++) {
    seed = (seed * 48271) % 0x7fffffff;
    rows.add(table.start + (span > SAMPLE_SIZE ? seed % span : count));
  }
  return [...rows].filter((row) => table.isLive(row));
}
