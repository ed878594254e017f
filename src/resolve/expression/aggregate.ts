import {
  AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION,
  condition,
  INVALID_AGGREGATE_FILTER,
} from "../../../runtime/errors/index.js";
import { applyCall } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { and, bind, reference } from "../../typed/build.js";
import type { AggregateCall, Expression, WindowFunctionCall } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { mapOperands } from "../../typed/traverse-expression.js";
import { sqlName } from "../../types/rules.js";
import { resolveInputs } from "./arguments.js";
import { allowAggregate, isVolatile } from "./clauses.js";
import { resolveAt, type Site } from "./site.js";

export function resolveAggregate(name: string, call: syntax.Call, site: Site): Expression {
  const { resolver, scope, aliases } = site;
  const inside: Site = { resolver, scope, aliases, clause: "aggregate" };
  const [given, modifiers] = resolveInputs(name, call, inside);
  if (given.some((argument) => "value" in argument && isVolatile(argument.value))) {
    throw condition(AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION, { functionName: name });
  }
  const built = valueOfCall(applyCall(name, given, modifiers, resolver.environment));
  const value = mapOwnAggregates(built, (aggregate) => withClauses(aggregate, call, inside));

  const { outer } = resolver.enclosure;
  if (outer?.aggregates && readsOnlyOuterColumns(value, site)) {
    allowAggregate(outer.site.clause);
    const binding = bind(name, value);
    outer.aggregates.push(binding);
    return reference(binding.column);
  }
  allowAggregate(site.clause);
  return value;
}

export function valueOfCall(result: Expression | WindowFunctionCall): Expression {
  if (result.kind === "windowFunction") throw new TypeError("A window function is no value without its window.");
  return result;
}

/** One function may be built from several aggregates. Those within their arguments are not its own. */
export function mapOwnAggregates(built: Expression, map: (aggregate: AggregateCall) => Expression): Expression {
  return built.kind === "aggregate" ? map(built) : mapOperands(built, (operand) => mapOwnAggregates(operand, map));
}

/** Adds the DISTINCT and the FILTER of the call. */
export function withClauses(aggregate: AggregateCall, call: syntax.Call, site: Site): AggregateCall {
  const filtered = call.filter ? withFilter(aggregate, resolveFilter(call.filter, site)) : aggregate;
  return call.distinct ? { ...filtered, distinct: true } : filtered;
}

export function withFilter(aggregate: AggregateCall, filter: Expression): AggregateCall {
  return { ...aggregate, filter: aggregate.filter ? and([filter, aggregate.filter]) : filter };
}

function resolveFilter(node: syntax.Expression, site: Site): Expression {
  const filter = resolveAt({ ...site, clause: "FILTER" }, node);
  if (filter.type.kind !== "boolean") {
    const problem = `is ${sqlName(filter.type)}, not BOOLEAN`;
    throw condition(INVALID_AGGREGATE_FILTER, { problem }, "NOT_BOOLEAN").at(node.span);
  }
  if (isVolatile(filter)) {
    throw condition(INVALID_AGGREGATE_FILTER, { problem: "is not deterministic" }, "NON_DETERMINISTIC").at(node.span);
  }
  return filter;
}

function readsOnlyOuterColumns(aggregate: Expression, site: Site): boolean {
  const columns = [...freeColumnsOf(aggregate)];
  return columns.length > 0 && columns.every((column) => site.resolver.enclosure.outer?.site.scope.provides(column));
}
