import { and, conjunctsOf, or } from "../../typed/build.js";
import { sameExpression } from "../../typed/equality.js";
import type { Expression } from "../../typed/expression.js";
import { isVolatile } from "../properties.js";

/**
 * Takes out what all the alternatives require, which is often a join's key.
 *
 *   (a.k = b.k AND a.x = 1) OR (a.k = b.k AND b.y = 2)   →   a.k = b.k AND (a.x = 1 OR b.y = 2)
 */
export function factorDisjunction(condition: Expression): Expression {
  if (condition.kind !== "or") return condition;
  const alternatives = condition.operands.map(conjunctsOf);
  const among = (conjuncts: readonly Expression[], sought: Expression): boolean =>
    conjuncts.some((conjunct) => sameExpression(conjunct, sought));
  const [first, ...others] = alternatives;
  const common = first.filter((conjunct) => others.every((other) => among(other, conjunct)) && !isVolatile(conjunct));
  if (common.length === 0) return condition;
  const remainders = alternatives.map((conjuncts) => conjuncts.filter((conjunct) => !among(common, conjunct)));
  return and(remainders.some(({ length }) => length === 0) ? common : [...common, or(remainders.map(and))]);
}
