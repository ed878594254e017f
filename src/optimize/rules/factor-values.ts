import { passThrough, project } from "../../typed/build.js";
import { sameExpression } from "../../typed/equality.js";
import type { Plan } from "../../typed/plan.js";
import { isVolatile } from "../properties.js";

/**
 * Writes once what a column of VALUES computes in every row, so that the rows can stay plain data.
 *
 *   VALUES (1, now()), (2, now())   →   SELECT col1, now() FROM VALUES (1), (2)
 */
export function factorValues(plan: Plan): Plan {
  if (plan.kind !== "values" || plan.rows.length < 2) return plan;
  const { output, rows } = plan;
  const isCommon = rows[0].map(
    (cell, position) =>
      cell.kind !== "literal" && !isVolatile(cell) && rows.every((row) => sameExpression(row[position], cell)),
  );
  if (!isCommon.includes(true)) return plan;
  const rest = <Item>(items: readonly Item[]): Item[] => items.filter((_, position) => !isCommon[position]);
  return project(
    { ...plan, output: rest(output), rows: rows.map(rest) },
    output.map((column, position) => (isCommon[position] ? { column, value: rows[0][position] } : passThrough(column))),
  );
}
