import {
  condition,
  EXEC_IMMEDIATE_DUPLICATE_ARGUMENT_ALIASES,
  INVALID_EXPR_TYPE_FOR_QUERY_EXECUTE_IMMEDIATE,
  UNSUPPORTED_EXPR_FOR_PARAMETER,
  within,
} from "../../../runtime/errors/index.js";
import { type Field, structType, typeName } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { CONTEXT, construct, data, read } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { hasSubquery } from "../../typed/traverse-expression.js";
import { runLate } from "../binding/late.js";
import type { StatementEnvironment } from "../binding/statement-environment.js";
import { declare, delegate, frameVariable, internal } from "../binding/statements.js";
import { Resolver } from "../resolver.js";
import { resolveTarget } from "./assignment.js";

export function resolveExecuteImmediate(
  syntax: Syntax.ExecuteImmediate,
  environment: StatementEnvironment,
): Statement[] {
  const { position } = environment;
  const resolver = new Resolver(environment);
  const text = resolver.expression(syntax.text);
  if (text.type.kind !== "string") {
    const exprType = typeName(text.type).toUpperCase();
    throw condition(INVALID_EXPR_TYPE_FOR_QUERY_EXECUTE_IMMEDIATE, { exprType }).at(syntax.text.span);
  }
  const parameters = argumentsFrame(syntax.using, environment);
  const targets = syntax.into.map((name) => resolver.name(name));
  for (const [index, name] of targets.entries())
    within(syntax.into[index].span, () => resolveTarget(name, environment));
  position.build?.report({
    kind: "late",
    source: position.source,
    span: syntax.span,
    reason: "it is EXECUTE IMMEDIATE",
  });
  if (targets.length === 0) {
    return [{ ...delegate([], "executeImmediate", CONTEXT, text, parameters, data(position.inScript)), reports: true }];
  }
  const row = frameVariable("row");
  return [
    declare(row),
    delegate([row], "executeInto", CONTEXT, text, parameters, data(targets.length)),
    runLate(position, { form: { kind: "into", targets }, syntax: undefined, span: syntax.span, row: read(row) }),
  ];
}

export interface UsingArgument extends Field {
  readonly value: Expression;
}

/** An argument without an alias has the empty name, unless it is a bare variable, which is named after itself. */
export function resolveUsing(items: readonly Syntax.SelectItem[], environment: StatementEnvironment): UsingArgument[] {
  const resolved = items.map(({ expression, alias, span }) => {
    const value = new Resolver(environment).expression(expression);
    if (hasSubquery(value)) throw condition(UNSUPPORTED_EXPR_FOR_PARAMETER, {}).at(span);
    const own = expression.kind === "reference" && expression.name.kind === "parts" ? expression.name.parts.at(-1) : "";
    return { name: alias ?? own ?? "", type: value.type, value };
  });
  const aliases = items.flatMap(({ alias }) => alias ?? []);
  const repeated = aliases.find((alias, index) => aliases.indexOf(alias) !== index);
  if (repeated !== undefined)
    throw condition(EXEC_IMMEDIATE_DUPLICATE_ARGUMENT_ALIASES, { aliases: `\`${repeated}\`` });
  return resolved;
}

export function argumentsFrame(items: readonly Syntax.SelectItem[], environment: StatementEnvironment): Expression {
  const given = resolveUsing(items, environment);
  const type = structType(given.map(({ name, type }) => ({ name, type })));
  const frame = internal("frameOf", [
    data(type),
    construct(
      given.map(({ value }) => value),
      type,
    ),
  ]);
  return given.some(({ type }) => type.kind === "decimal") ? internal("narrowDecimals", [frame]) : frame;
}
