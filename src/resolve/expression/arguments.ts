import {
  condition,
  INVALID_LAMBDA_FUNCTION_CALL,
  INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT,
} from "../../../runtime/errors/index.js";
import type { DataType } from "../../../runtime/values/types.js";
import type { GivenArgument } from "../../functions/apply.js";
import type { Modifiers } from "../../functions/declaration.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import { intLiteral } from "../../typed/build.js";
import type { Expression, Lambda } from "../../typed/expression.js";
import type { SortKey } from "../../typed/plan.js";
import { requireDeterminate } from "../../types/collation.js";
import { isOrderable } from "../../types/ordering.js";
import { mismatch, sqlName } from "../../types/rules.js";
import { Scope, sameName } from "../scope.js";
import { ownNameOf } from "./naming.js";
import { resolveAt, type Site } from "./site.js";
import { expandStar } from "./star.js";

export function resolveArguments(written: readonly syntax.Argument[], site: Site): GivenArgument[] {
  return written.flatMap(({ name: parameterName, value, alias }): GivenArgument | GivenArgument[] => {
    if (value.kind === "star") {
      return expandStar(value, site).map((member) => ({ operandName: member.name, value: member.value }));
    }
    if (value.kind === "lambda") {
      return { parameterName, arity: value.parameters.length, resolve: (types) => resolveLambda(value, types, site) };
    }
    return { parameterName, operandName: alias ?? ownNameOf(value, site.resolver), value: resolveAt(site, value) };
  });
}

/** The arguments of an aggregate or window function, and what else the call says about them. */
export function resolveInputs(name: string, call: syntax.Call, site: Site): [GivenArgument[], Modifiers] {
  const given = countsRows(name, call) ? [{ value: intLiteral(1) }] : resolveArguments(call.arguments, site);
  const withinGroup = call.withinGroup && resolveSortKeys(call.withinGroup, site);
  return [given, { distinct: call.distinct, nulls: call.nulls, withinGroup }];
}

function countsRows(name: string, call: syntax.Call): boolean {
  const star = call.arguments.length === 1 ? call.arguments[0].value : undefined;
  if (name !== "count" || star?.kind !== "star" || call.distinct || star.except.length > 0) return false;
  if (star.qualifier.length === 0) return true;
  throw condition(INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT, { name: star.qualifier.join(".") });
}

function resolveLambda(node: syntax.Lambda, types: readonly DataType[], site: Site): Lambda {
  const parameters = node.parameters.map(({ text, span }, index) => {
    if (node.parameters.findIndex((other) => sameName(other.text, text)) < index) {
      const detail = `The lambda has two parameters named ${quoteName([text])}.`;
      throw condition(INVALID_LAMBDA_FUNCTION_CALL, { detail }, "DUPLICATE_ARG_NAMES").at(span);
    }
    return { name: text, type: types[index] };
  });
  const lambdas = [Scope.of(parameters), ...(site.lambdas ?? [])];
  return { kind: "lambda", parameters, body: resolveAt({ ...site, lambdas }, node.body) };
}

export const resolveSortKeys = (keys: readonly syntax.SortKey[], site: Site): SortKey[] =>
  keys.map((key) => sortKeyOf(key, resolveAt(site, key.expression)));

export function sortKeyOf({ direction, nulls, expression }: syntax.SortKey, value: Expression): SortKey {
  if (!isOrderable(value.type)) {
    throw mismatch(`Values of type ${sqlName(value.type)} have no order.`, "INVALID_ORDERING_TYPE").at(expression.span);
  }
  requireDeterminate(value.type);
  const descending = direction === "descending";
  return { value, descending, nullsFirst: nulls ? nulls === "first" : !descending };
}
