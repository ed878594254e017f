import { condition, INVALID_LIMIT_LIKE_EXPRESSION, within } from "../../../runtime/errors/index.js";
import { checkRowCount } from "../../../runtime/operators/arguments.js";
import { INT } from "../../../runtime/values/types.js";
import type * as syntax from "../../syntax/index.js";
import { call, data, intLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { sqlName } from "../../types/rules.js";
import { isSameForAllRows } from "../expression/clauses.js";
import { resolveAt } from "../expression/site.js";
import type { Resolver } from "../resolver.js";
import type { Source } from "./source.js";

export function limit(
  { plan, scope }: Source,
  clauses: Partial<Pick<syntax.Organization, "limit" | "offset">>,
  resolver: Resolver,
): Source {
  const rowCount = (node: syntax.Expression | undefined, clause: string): Expression | undefined =>
    node && within(node.span, () => checked(resolveAt({ resolver, scope, clause: "LIMIT" }, node), clause));
  const count = rowCount(clauses.limit, "LIMIT");
  const offset = rowCount(clauses.offset, "OFFSET");
  return { plan: count || offset ? { kind: "limit", input: plan, count, offset } : plan, scope };
}

/** A count that reads a variable is checked when the query runs, so that its value is no part of the plan. */
function checked(count: Expression, clause: string): Expression {
  if (!isSameForAllRows(count)) {
    throw condition(INVALID_LIMIT_LIKE_EXPRESSION, { detail: `${clause} needs a constant.` }, "IS_UNFOLDABLE");
  }
  if (count.type.kind !== "int") {
    const detail = `${clause} needs an INT, and this is ${sqlName(count.type)}.`;
    throw condition(INVALID_LIMIT_LIKE_EXPRESSION, { detail }, "DATA_TYPE");
  }
  if (count.kind === "literal") return intLiteral(checkRowCount(count.value as number | null, clause));
  return call("checkRowCount", [count, data(clause)], INT, "absorb");
}
