import { compare, conjunctsOf, filter, passThrough, reference } from "../../typed/build.js";
import type { Expression, Subquery } from "../../typed/expression.js";
import { freeColumnsOfPlan } from "../../typed/free-columns.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import { giving } from "../../typed/rewrite.js";
import { equalsNatively } from "../../types/ordering.js";
import { type Estimates, LOOKUP_COST } from "../estimates.js";
import { isVolatile } from "../properties.js";

/**
 * Lets the few values of an IN subquery look up the rows of a large table, instead of testing each row against them.
 *
 *   FROM t WHERE id IN (SELECT k FROM batch)   →   FROM t JOIN (SELECT DISTINCT k FROM batch) ON id = k
 */
export function turnInIntoJoin(plan: Plan, estimates: Estimates): Plan {
  if (plan.kind !== "filter" || plan.input.kind !== "scan") return plan;
  const own = outputOf(plan.input);
  const testsColumn = ([operand, ...others]: readonly Expression[]): boolean =>
    others.length === 0 && operand.kind === "column" && own.includes(operand.column) && equalsNatively(operand.type);
  const isShortList = (condition: Expression): condition is Subquery =>
    condition.kind === "subquery" &&
    condition.form === "in" &&
    testsColumn(condition.operands) &&
    freeColumnsOfPlan(condition.plan).size === 0 &&
    estimates.rowsOf(condition.plan) * 2 * LOOKUP_COST <= estimates.rowsOf(plan.input);
  const conditions = conjunctsOf(plan.condition);
  const chosen = conditions.find(isShortList);
  if (chosen === undefined || isVolatile(plan.condition)) return plan;

  const [value] = outputOf(chosen.plan);
  const right: Plan = { kind: "aggregate", input: chosen.plan, groups: [passThrough(value)], aggregates: [] };
  const others = conditions.filter((condition) => condition !== chosen);
  const condition = compare("=", chosen.operands[0], reference(value));
  return giving({ kind: "join", type: "inner", left: filter(plan.input, others), right, keys: [], condition }, own);
}
