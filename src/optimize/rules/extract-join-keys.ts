import { and, conjunctsOf } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { type JoinKey, outputOf, type Plan } from "../../typed/plan.js";
import { asKey, hasCorrelatedSubquery, readsAny } from "../properties.js";

/**
 * Finds the equalities between the two sides of a join, by which it can hash.
 *
 *   a JOIN b ON b.k = a.k + 1 AND a.x < b.y   →   a JOIN b, keyed by (a.k + 1, b.k), ON a.x < b.y
 */
export function extractJoinKeys(plan: Plan): Plan {
  if (plan.kind !== "join" || plan.lateral || plan.condition === undefined) return plan;
  const [left, right] = [new Set(outputOf(plan.left)), new Set(outputOf(plan.right))];
  const readsOnly = (side: ReadonlySet<Column>, other: ReadonlySet<Column>) => (operand: Expression) =>
    readsAny(operand, side) && !readsAny(operand, other);
  const candidates = conjunctsOf(plan.condition).map((condition) => ({
    condition,
    key: asKey(condition, readsOnly(left, right), readsOnly(right, left)),
  }));
  // A subquery in a key runs for each row of its side, and in the condition only for the pairs that the others allow.
  const cheap = candidates.filter(({ condition, key }) => key && !hasCorrelatedSubquery(condition));
  const chosen = new Set(cheap.length > 0 ? cheap : candidates.filter(({ key }) => key));
  const keys: JoinKey[] = [...plan.keys, ...[...chosen].flatMap(({ key }) => key ?? [])];
  const others = candidates.filter((candidate) => !chosen.has(candidate)).map(({ condition }) => condition);
  return { ...plan, keys, condition: others.length > 0 ? and(others) : undefined };
}
