import type { Column } from "../../typed/expression.js";
import type { Consumer, Scope } from "../scope.js";
import { keepIn, rowsType } from "./collect.js";
import { byPosition, loopOverRows } from "./loops.js";

/** No code is written more often than this, however forks nest. */
const MOST_COPIES = 8;

export type Producer = (scope: Scope, consume: Consumer) => void;

export const canCopyConsumer = (copies: number, scope: Scope): boolean =>
  scope.situation.copies * copies <= MOST_COPIES;

/**
 * Runs several producers of the same columns, one after another. Each gets a copy of the consumer; or, if that would
 * make too many, their rows are gathered for a single one.
 */
export function fork(
  producers: readonly Producer[],
  columns: readonly Column[],
  scope: Scope,
  consume: Consumer,
): void {
  if (!canCopyConsumer(producers.length, scope)) {
    const rows = scope.constant("rows", "[]", rowsType(scope));
    for (const produce of producers) produce(scope.section(), keepIn(rows, columns));
    loopOverRows(rows, byPosition(columns), scope, consume);
    return;
  }
  const copies = scope.situation.copies * producers.length;
  for (const produce of producers) {
    produce(scope.section({ copies }), (row) => {
      // The copies feed the same hash tables, so none may rely on which table a value comes from.
      const inner = row.section({ repeats: true });
      for (const column of columns) inner.bind(column, { ...row.column(column), cell: undefined });
      consume(inner);
    });
  }
}
