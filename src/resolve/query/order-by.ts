import { condition, ORDER_BY_POS_OUT_OF_RANGE } from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import { reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { SortKey } from "../../typed/plan.js";
import { sortKeyOf } from "../expression/arguments.js";
import { resolveAt } from "../expression/site.js";
import type { Resolver } from "../resolver.js";
import { type Scope, sameName } from "../scope.js";
import type { ResolveKey } from "./later-clauses.js";
import { limit } from "./limit.js";
import type { Source } from "./source.js";

/** Sorts and limits rows by their own columns. */
export function organize(source: Source, organization: syntax.Organization, resolver: Resolver): Source {
  const { scope } = source;
  const keys = resolveOrdering(organization, scope, (key) => resolveAt({ resolver, scope, clause: "ORDER BY" }, key));
  return limit(sort(source, keys), organization, resolver);
}

/** There is one partition, so SORT BY is ORDER BY, and DISTRIBUTE BY only has its names checked. */
export function resolveOrdering(organization: syntax.Organization, result: Scope, resolve: ResolveKey): SortKey[] {
  for (const key of organization.distributeBy) resolve(key);
  const keys = [...organization.orderBy, ...organization.sortBy];
  if (keys.length === 1 && isAll(keys[0].expression, result)) {
    return result.visible.map(({ column }) => sortKeyOf(keys[0], reference(column)));
  }
  return keys.map((key) => sortKeyOf(key, numberedColumn(key.expression, result) ?? resolve(key.expression)));
}

export function sort({ plan, scope }: Source, keys: readonly SortKey[]): Source {
  return { plan: keys.length === 0 ? plan : { kind: "sort", input: plan, keys }, scope };
}

/** Whether the expression is the word ALL, and no column of these scopes has that name. */
export function isAll(node: syntax.Expression, ...scopes: Scope[]): boolean {
  if (node.kind !== "reference" || node.name.kind !== "parts") return false;
  const { parts } = node.name;
  return parts.length === 1 && sameName(parts[0], "all") && scopes.every((scope) => scope.findAll(parts).length === 0);
}

/** The position, from 0, that a bare INT stands for. */
export function ordinalOf(node: syntax.Expression): number | undefined {
  if (node.kind !== "number" || node.form !== "integer") return undefined;
  const value = Number(node.text);
  return value === (value | 0) ? value - 1 : undefined;
}

function numberedColumn(node: syntax.Expression, result: Scope): Expression | undefined {
  const position = ordinalOf(node);
  if (position === undefined) return undefined;
  const { visible } = result;
  if (position in visible) return reference(visible[position].column);
  throw condition(ORDER_BY_POS_OUT_OF_RANGE, { index: String(position + 1), size: String(visible.length) }).at(
    node.span,
  );
}
