import { project } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { freeColumnsOf, passesThrough } from "../../typed/free-columns.js";
import { columnsOf, type Plan, type Project } from "../../typed/plan.js";
import { giving, substitute, substitutionOf } from "../../typed/rewrite.js";
import { operandsOf } from "../../typed/traverse-expression.js";
import { isTrivial, isVolatile, sizeOf } from "../properties.js";

/** Bounds the depth of what a long chain of projections merges into. */
const LARGEST_MERGED = 100;

/**
 * Makes one projection of two, unless something would then be computed twice. As in Spark, a column that only a
 * branch of a CASE reads is then computed only when that branch is taken.
 *
 *   SELECT y + 1 FROM (SELECT x * 2 AS y FROM t)   →   SELECT x * 2 + 1 FROM t
 */
export function mergeProjections(plan: Plan): Plan {
  if (plan.kind !== "project") return plan;
  const { input } = plan;
  if (input.kind !== "project" || !canMerge(plan, input)) {
    return plan.bindings.every(passesThrough) ? giving(input, columnsOf(plan.bindings)) : plan;
  }
  const definitions = substitutionOf(input.bindings);
  const bindings = plan.bindings.map(({ column, value }) => ({ column, value: substitute(value, definitions) }));
  return project(input.input, bindings);
}

function canMerge(outer: Project, inner: Project): boolean {
  const computed = inner.bindings.filter(({ value }) => !isTrivial(value));
  if (computed.length === 0) return true;
  const uses = new Map<Column, number>();
  const use = (column: Column, times: number): unknown => uses.set(column, (uses.get(column) ?? 0) + times);
  const count = (part: Expression): void => {
    const repeats =
      part.kind === "subquery" || (part.kind === "call" && part.arguments.some(({ kind }) => kind === "lambda"));
    // Under a try_ function, an error of the inner projection would be caught.
    if (repeats || part.kind === "attempt") for (const column of freeColumnsOf(part)) use(column, 2);
    else if (part.kind === "column") use(part.column, 1);
    else operandsOf(part).forEach(count);
  };
  for (const { value } of outer.bindings) count(value);
  return computed.every(
    ({ column, value }) => (uses.get(column) ?? 0) <= 1 && !isVolatile(value) && sizeOf(value) <= LARGEST_MERGED,
  );
}
