import {
  condition,
  INVALID_SQL_SYNTAX,
  NOT_A_SCALAR_FUNCTION,
  UNRESOLVED_ROUTINE,
  UNSUPPORTED_EXPR_FOR_WINDOW,
  WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE,
  within,
} from "../../../runtime/errors/index.js";
import { applyCall } from "../../functions/apply.js";
import { wrongCount } from "../../functions/arguments.js";
import type { Modifiers } from "../../functions/declaration.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import type { Expression, GeneratorCall } from "../../typed/expression.js";
import type { Resolver } from "../resolver.js";
import { resolveAggregate, valueOfCall } from "./aggregate.js";
import { resolveArguments } from "./arguments.js";
import { misplacedGenerator } from "./clauses.js";
import { groupingCall } from "./grouping-call.js";
import { builtinCalled, builtinNameOf, findFunction, proposeFunction } from "./routine-name.js";
import { resolveAt, type Site } from "./site.js";
import { callScalarFunction } from "./sql-function.js";
import { resolveWindow } from "./window.js";

export function resolveCall(call: syntax.Call, site: Site): Expression {
  const { environment } = site.resolver;
  const name = site.resolver.name(call.name);
  const word = builtinNameOf(name);
  if (word === "grouping" || word === "grouping_id") return resolveGrouping(word, call, site);

  const called = findFunction(name, environment);
  const functionName = quoteName(name);
  if (called === undefined) {
    if (word === "range") throw condition(NOT_A_SCALAR_FUNCTION, { functionName });
    const proposal = proposeFunction(name, environment);
    throw condition(UNRESOLVED_ROUTINE, { routineName: functionName, proposal }).at(call.name.span);
  }
  if (called.kind === "function") {
    refuseClauses(call, functionName);
    return callScalarFunction(called, resolveArguments(call.arguments, site), site.resolver);
  }
  switch (called.declaration.kind) {
    case "aggregate":
      return call.over ? resolveWindow(called, call, call.over, site) : resolveAggregate(called.name, call, site);
    case "window":
      if (call.over) return resolveWindow(called, call, call.over, site);
      throw condition(WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE, { functionName });
    case "generator":
      throw misplacedGenerator(functionName, site.clause);
    default:
      refuseClauses(call, functionName);
      return callBuiltin(called.name, call.arguments, site, { position: call.span.start });
  }
}

export function isGenerator(node: syntax.Expression, resolver: Resolver): node is syntax.Call {
  return node.kind === "call" && builtinCalled(node, resolver)?.declaration.kind === "generator";
}

/** The call, if the expression is one of a generator, such as `explode(a)`. */
export function resolveGenerator(node: syntax.Expression, site: Site): GeneratorCall | undefined {
  if (!isGenerator(node, site.resolver)) return undefined;
  const name = site.resolver.name(node.name).slice(-1);
  return within(node.span, () => {
    refuseClauses(node, quoteName(name));
    const generator = callBuiltin(name[0], node.arguments, site);
    return generator.kind === "generator" ? generator : undefined;
  });
}

export function resolveRow(row: syntax.Row, site: Site): Expression {
  return callBuiltin("struct", row.fields, site);
}

function callBuiltin(
  name: string,
  written: readonly syntax.Argument[],
  site: Site,
  modifiers: Modifiers = {},
): Expression {
  return valueOfCall(applyCall(name, resolveArguments(written, site), modifiers, site.resolver.environment));
}

function resolveGrouping(name: "grouping" | "grouping_id", call: syntax.Call, site: Site): Expression {
  refuseClauses(call, name);
  if (name === "grouping" && call.arguments.length !== 1) throw wrongCount(name, "1", call.arguments.length);
  return groupingCall({ name, operands: call.arguments.map(({ value }) => resolveAt(site, value)) }, site);
}

function refuseClauses({ over, distinct, filter, nulls, withinGroup }: syntax.Call, functionName: string): void {
  if (over) throw condition(UNSUPPORTED_EXPR_FOR_WINDOW, { functionName });
  const clause =
    (distinct && "DISTINCT") || (filter && "FILTER") || (withinGroup && "WITHIN GROUP") || (nulls && "IGNORE NULLS");
  if (!clause) return;
  const detail = `${functionName} is no aggregate, so it takes no ${clause}.`;
  throw condition(INVALID_SQL_SYNTAX, { detail }, "FUNCTION_WITH_UNSUPPORTED_SYNTAX");
}
