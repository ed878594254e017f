import type { Row, Value } from "../../values/value.js";

/** One key of an ordering of rows. */
export interface SortColumn {
  readonly position: number;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
  /** The order of the type, on values that are not NULL. */
  readonly compare: (left: Value, right: Value) => number;
}

export function sortColumn(
  position: number,
  compare: (left: never, right: never) => number,
  { descending, nullsFirst }: { readonly descending: boolean; readonly nullsFirst: boolean },
): SortColumn {
  return { position, descending, nullsFirst, compare: compare as SortColumn["compare"] };
}

export function compareInColumn(column: SortColumn, left: Value, right: Value): number {
  if (left === right) return 0;
  if (left === null || right === null) return (left === null) === column.nullsFirst ? -1 : 1;
  return column.descending ? column.compare(right, left) : column.compare(left, right);
}

export function compareRows(columns: readonly SortColumn[], left: Row, right: Row): number {
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index];
    const order = compareInColumn(column, left[column.position], right[column.position]);
    if (order !== 0) return order;
  }
  return 0;
}
