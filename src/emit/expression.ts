// Each function gives one JavaScript expression, and may first add to `body` the statements that it needs.

import type { Expression, Invocation } from "../typed/expression.js";
import type { Body } from "./body.js";
import { type Code, not, undecided } from "./code.js";
import { boxed } from "./operand.js";
import { invocation } from "./scalar/call.js";
import { evaluateInOrder } from "./scalar/sequence.js";
import { openStatement } from "./statement.js";

export function emitValue(expression: Expression, body: Body): string {
  return boxed(openStatement(body).value(expression)).text;
}

/** The expressions that it gives must be evaluated in order. */
export function emitValues(expressions: readonly Expression[], body: Body): string[] {
  return evaluateInOrder(expressions, openStatement(body)).map((operand) => boxed(operand).text);
}

/** True where the expression is TRUE. */
export function emitTest(expression: Expression, body: Body): string {
  return testText(openStatement(body).test(expression), body);
}

/** True where the expression is FALSE or NULL. */
export function emitFailedTest(expression: Expression, body: Body): string {
  return testText(not(openStatement(body).test(expression)), body);
}

const testText = (test: Code, { unit }: Body): string => (unit.typed ? undecided(test) : test).text;

/** Calls the runtime, NULL arguments and all. */
export function emitInvocation(called: Invocation, body: Body): string {
  return invocation(called, openStatement(body)).text;
}
