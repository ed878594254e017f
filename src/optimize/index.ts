import type { Expression } from "../typed/expression.js";
import type { Plan } from "../typed/plan.js";
import type { Statistics } from "./statistics.js";

export type { Statistics };

export function optimizePlan(plan: Plan, _statistics: Statistics): Plan {
  return plan;
}

export function optimizeExpression(expression: Expression, _statistics: Statistics): Expression {
  return expression;
}
