import { retype } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import type { Plan } from "../../typed/plan.js";
import { mapOperands, type Rewrite } from "../../typed/traverse-expression.js";
import { mapExpressions, mapInputs } from "../../typed/traverse-plan.js";

/** Rewrites plans and expressions from the leaves up, subqueries included. */
export class DeepRewrite {
  constructor(private readonly rules: { readonly plan?: (plan: Plan) => Plan; readonly expression?: Rewrite }) {}

  readonly plan = (plan: Plan): Plan => {
    const rebuilt = mapExpressions(mapInputs(plan, this.plan), this.expression);
    return this.rules.plan?.(rebuilt) ?? rebuilt;
  };

  readonly expression = (expression: Expression): Expression => {
    const mapped = mapOperands(expression, this.expression);
    const rebuilt = mapped.kind === "subquery" ? { ...mapped, plan: this.plan(mapped.plan) } : mapped;
    return this.rules.expression?.(rebuilt) ?? rebuilt;
  };
}

function replacing(values: ReadonlyMap<Column, Expression>): DeepRewrite {
  return new DeepRewrite({
    expression(expression) {
      const value = expression.kind === "column" ? values.get(expression.column) : undefined;
      return value ? retype(value, expression.type) : expression;
    },
  });
}

export const replaceColumns = (expression: Expression, values: ReadonlyMap<Column, Expression>): Expression =>
  values.size === 0 ? expression : replacing(values).expression(expression);

export const replaceColumnsInPlan = (plan: Plan, values: ReadonlyMap<Column, Expression>): Plan =>
  values.size === 0 ? plan : replacing(values).plan(plan);
