import type { Span } from "../../../runtime/errors/index.js";
import { type DataType, VARIANT } from "../../../runtime/values/types.js";
import { placeAt } from "../../text/places.js";
import { call } from "../../typed/build.js";
import type { Argument, Expression, RuntimeName, Variable } from "../../typed/expression.js";
import type { Delegate, Statement } from "../../typed/script.js";
import type { Position } from "./position.js";

export const declare = (variable: Variable, value?: Expression): Statement => ({ kind: "declare", variable, value });
export const assign = (target: Variable, value: Expression): Statement => ({
  kind: "assign",
  targets: [target],
  values: [value],
});
export const raise = (condition: Expression): Statement => ({ kind: "raise", condition });

export function when(
  condition: Expression,
  body: readonly Statement[],
  otherwise: readonly Statement[] = [],
): Statement {
  return { kind: "if", condition, body, otherwise };
}

export function perform(implementation: RuntimeName, ...operands: Argument[]): Statement {
  return {
    kind: "run",
    operation: { kind: "command", invocation: { implementation, arguments: operands } },
    reports: false,
  };
}

export function delegate(targets: readonly Variable[], implementation: RuntimeName, ...operands: Argument[]): Delegate {
  return { kind: "delegate", invocation: { implementation, arguments: operands }, targets };
}

/** A call whose arguments are passed as they are, and whose result is never NULL. */
export function internal(
  implementation: RuntimeName,
  operands: readonly Argument[],
  type: DataType = VARIANT,
): Expression {
  return { ...call(implementation, operands, type, "absorb"), exact: true };
}

export const frameVariable = (name: string): Variable => ({ name, type: VARIANT });

/** The code of a whole statement, or with `resumes` false, of a part of one. */
export function step(position: Position, span: Span, body: readonly Statement[], resumes = true): Statement {
  return { kind: "step", place: placeAt(position.source, span.start), resumes, body };
}
