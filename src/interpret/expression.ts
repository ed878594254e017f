import type { Expression, Invocation } from "../typed/expression.js";
import type { Activation, Layout } from "./layout.js";
import { type Evaluate, Preparation } from "./preparation.js";
import { invocation } from "./scalar/call.js";

export type { Evaluate };

/** Turns an expression into a closure. Each evaluation counts as a statement, so its subqueries run afresh. */
export function prepareExpression(expression: Expression, layout: Layout): Evaluate {
  const preparation = new Preparation(layout);
  return preparation.afresh(preparation.expression(expression));
}

/** Calls the runtime, NULL arguments and all. */
export function prepareInvocation(called: Invocation, layout: Layout): (activation: Activation) => unknown {
  const preparation = new Preparation(layout);
  return preparation.afresh(invocation(called, preparation));
}
