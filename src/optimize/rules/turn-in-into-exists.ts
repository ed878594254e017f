import { compare, filter, reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOfPlan } from "../../typed/free-columns.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import { hasSubquery } from "../../typed/traverse-expression.js";
import { isVolatile } from "../properties.js";

/**
 * Gives a correlated IN its comparison as a key to search by, in the places where NULL counts as FALSE.
 *
 *   WHERE x IN (SELECT y FROM t WHERE t.z > z)   →   WHERE EXISTS (SELECT y FROM t WHERE t.z > z AND x = y)
 */
export function turnInIntoExists(plan: Plan): Plan {
  return plan.kind === "filter" ? { ...plan, condition: asExists(plan.condition) } : plan;
}

/** The same for a value, which the resolver has made FALSE where it would be NULL. */
export function turnSettledInIntoExists(value: Expression): Expression {
  if (value.kind !== "coalesce" || value.operands.length !== 2) return value;
  const [test, fallback] = value.operands;
  const exists = test.kind === "subquery" && fallback.kind === "literal" && fallback.value === false && asExists(test);
  return exists && exists !== test ? exists : value;
}

function asExists(condition: Expression): Expression {
  if (condition.kind === "and" || condition.kind === "or")
    return { ...condition, operands: condition.operands.map(asExists) };
  if (condition.kind !== "subquery" || condition.form !== "in") return condition;
  const { operands, plan } = condition;
  if (freeColumnsOfPlan(plan).size === 0 || operands.some((operand) => isVolatile(operand) || hasSubquery(operand))) {
    return condition;
  }
  const equalities = outputOf(plan).map((column, index) => compare("=", operands[index], reference(column)));
  return { ...condition, form: "exists", operands: [], plan: filter(plan, equalities) };
}
