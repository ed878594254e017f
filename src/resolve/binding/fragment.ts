import { condition, INVALID_BOOLEAN_STATEMENT } from "../../../runtime/errors/index.js";
import { structType, typeName, withoutLimits } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { CONTEXT, construct, data, share } from "../../typed/build.js";
import type { Expression, Variable } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { Resolver } from "../resolver.js";
import { assignRow, castForAssignment } from "../simple/assignment.js";
import { argumentsFrame } from "../simple/dynamic.js";
import { resolveSimpleStatement } from "../simple/index.js";
import { resolveDefault } from "../simple/session-variables.js";
import type { Fragment } from "./late.js";
import type { Reliance, StatementEnvironment } from "./statement-environment.js";
import { assign, internal, perform } from "./statements.js";

/** Resolves a fragment, the same way ahead of time as when it is reached. */
export function resolveFragment(
  { form, syntax, result, row }: Fragment,
  environment: StatementEnvironment,
): Statement[] {
  const target = result as Variable;
  const value = (isDefault?: boolean): Expression =>
    isDefault
      ? resolveDefault(syntax as Syntax.Expression, environment)
      : new Resolver(environment).expression(syntax as Syntax.Expression);
  switch (form.kind) {
    case "statement":
      return resolveSimpleStatement(syntax as Syntax.Statement, environment);
    case "condition":
      return [assign(target, requireBoolean(value()))];
    case "value":
      return [assign(target, castForAssignment(value(form.isDefault), form.type))];
    case "frame":
      return [assign(target, frameOfCopies(form.names, value(form.isDefault)))];
    case "arguments":
      return [assign(target, argumentsFrame((syntax as Syntax.Open).using, environment))];
    case "rows":
      return [{ kind: "collect", target, plan: new Resolver(environment).query(syntax as Syntax.Query) }];
    case "into":
      return assignRow(form.targets, row as Expression, environment, form.fetch);
  }
}

function requireBoolean(value: Expression): Expression {
  if (value.type.kind === "boolean") return value;
  throw condition(INVALID_BOOLEAN_STATEMENT, { type: typeName(value.type).toUpperCase() });
}

function frameOfCopies(names: readonly string[], value: Expression): Expression {
  const type = structType(names.map((name) => ({ name, type: withoutLimits(value.type) })));
  const copies = (shared: Expression): Expression =>
    construct(
      names.map(() => shared),
      type,
    );
  return internal("frameOf", [data(type), share(value, copies)]);
}

/** Puts what a statement needs done first before it. */
export function withSetup({ readsClock, setup }: Reliance, statements: readonly Statement[]): readonly Statement[] {
  return [
    ...(readsClock ? [perform("startClock", CONTEXT)] : []),
    ...(inlineArgument(setup, statements) ?? [...setup, ...statements]),
  ];
}

/** `argument = convert(…); n = argument` is just `n = convert(…)`. */
function inlineArgument(setup: readonly Statement[], statements: readonly Statement[]): Statement[] | undefined {
  const [conversion, use] = [setup[1], statements[0]];
  if (setup.length !== 2 || statements.length !== 1 || conversion.kind !== "assign" || use.kind !== "assign")
    return undefined;
  const [value] = use.values;
  const isCopy = use.values.length === 1 && value.kind === "variable" && value.variable === conversion.targets[0];
  return isCopy ? [{ ...use, values: conversion.values }] : undefined;
}
