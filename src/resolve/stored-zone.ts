import { stringLiteral } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import type { Plan } from "../typed/plan.js";
import { transformPlan } from "../typed/rewrite.js";
import { type Rewrite, transform } from "../typed/traverse-expression.js";

function fixingZone(timeZone: string): Rewrite {
  const fix: Rewrite = (part) => {
    if (part.kind === "subquery") return { ...part, plan: transformPlan(part.plan, fix) };
    return part.kind === "call" && part.implementation === "sessionTimeZone" ? stringLiteral(timeZone) : part;
  };
  return fix;
}

/** Puts the zone in which stored SQL was made in the place of the session's. */
export const planInZone = (plan: Plan, timeZone: string | undefined): Plan =>
  timeZone === undefined ? plan : transformPlan(plan, fixingZone(timeZone));

export const expressionInZone = (expression: Expression, timeZone: string | undefined): Expression =>
  timeZone === undefined ? expression : transform(expression, fixingZone(timeZone));
