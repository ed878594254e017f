import { CONTEXT, call, data, ONE_ROW, project } from "../../typed/build.js";
import type { AggregateCall } from "../../typed/expression.js";
import type { Plan } from "../../typed/plan.js";

const countsRows = ({ primitive, arguments: operands, filter }: AggregateCall): boolean =>
  primitive === "count" && operands.length === 0 && filter === undefined;

/**
 * Asks a table for its size, so that a loop which tests it on each pass stays linear.
 *
 *   SELECT count(*) FROM t   →   SELECT the number of rows that t holds
 */
export function readRowCount(plan: Plan): Plan {
  if (plan.kind !== "aggregate" || plan.groups.length > 0 || !plan.aggregates.every(({ value }) => countsRows(value)))
    return plan;
  const { input } = plan;
  if (input.kind !== "scan" || input.lookup) return plan;
  const bindings = plan.aggregates.map(({ column }) => ({
    column,
    value: call("tableRowCount", [CONTEXT, data(input.table.key)], column.type),
  }));
  return project(ONE_ROW, bindings);
}
