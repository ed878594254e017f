import type { Context } from "../../runtime/context.js";
import type { Value } from "../../runtime/values/value.js";
import type { Expression } from "../typed/expression.js";
import { freeColumnsOf } from "../typed/free-columns.js";
import { contains } from "../typed/traverse-expression.js";
import { prepareExpression } from "./expression.js";
import { Layout } from "./layout.js";

const UNFOLDABLE_KINDS = new Set(["variable", "subquery", "aggregate", "window", "generator"]);

/** Whether an expression has one value, given the session: it reads no column, variable or table. */
export function isFoldable(expression: Expression): boolean {
  if (expression.kind === "literal") return true;
  const varies = (part: Expression): boolean =>
    UNFOLDABLE_KINDS.has(part.kind) || (part.kind === "call" && part.volatile === true);
  return !contains(expression, varies) && freeColumnsOf(expression).size === 0;
}

/** The value of a foldable expression. It throws what the expression raises. */
export function evaluateConstant(expression: Expression, context: Context): Value {
  if (expression.kind === "literal") return expression.value;
  return prepareExpression(expression, new Layout())({ context, slots: [] });
}
