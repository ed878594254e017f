import { sameType } from "../../runtime/values/types.js";
import { passThrough, project, retype } from "./build.js";
import type { Column, Expression, Subquery } from "./expression.js";
import { type Binding, outputOf, type Plan } from "./plan.js";
import { type Rewrite, transform } from "./traverse-expression.js";
import { mapExpressions, mapInputs } from "./traverse-plan.js";

export type PlanRewrite = (plan: Plan) => Plan;

/** Rewrites each part of a node's own expressions, from the leaves up. */
export function transformExpressions(plan: Plan, rewrite: Rewrite): Plan {
  const isData = plan.kind === "values" && plan.rows.every((row) => row.every(({ kind }) => kind === "literal"));
  return isData ? plan : mapExpressions(plan, (expression) => transform(expression, rewrite));
}

export function mapSubqueries(plan: Plan, rewrite: (subquery: Subquery) => Expression): Plan {
  return transformExpressions(plan, (part) => (part.kind === "subquery" ? rewrite(part) : part));
}

/** Rebuilds a node around its rewritten inputs and subqueries. */
export function mapChildren(plan: Plan, rewrite: PlanRewrite): Plan {
  return mapSubqueries(mapInputs(plan, rewrite), (subquery) => ({ ...subquery, plan: rewrite(subquery.plan) }));
}

/** Applies a rule to each node, children first. */
export function bottomUp(plan: Plan, rule: PlanRewrite): Plan {
  const visit: PlanRewrite = (node) => rule(mapChildren(node, visit));
  return visit(plan);
}

/** `replacement` in the place of `original`, whose type may have another name for the same form. */
export const inPlaceOf = (original: Expression, replacement: Expression): Expression =>
  sameType(original.type, replacement.type) ? replacement : retype(replacement, original.type);

export type Substitution = ReadonlyMap<Column, Expression>;

export const substitutionOf = (bindings: readonly Binding[]): Substitution =>
  new Map(bindings.map(({ column, value }) => [column, value]));

/** Puts expressions in the place of columns, also within subqueries. */
export const substitute = (expression: Expression, values: Substitution): Expression =>
  transform(expression, replacing(values));

export const substituteInPlan = (plan: Plan, values: Substitution): Plan => transformPlan(plan, replacing(values));

export const transformPlan = (plan: Plan, rewrite: Rewrite): Plan =>
  transformExpressions(
    mapInputs(plan, (input) => transformPlan(input, rewrite)),
    rewrite,
  );

function replacing(values: Substitution): Rewrite {
  const replace: Rewrite = (part) => {
    if (part.kind === "subquery") return { ...part, plan: transformPlan(part.plan, replace) };
    const value = part.kind === "column" && values.get(part.column);
    return value ? inPlaceOf(part, value) : part;
  };
  return replace;
}

/** A plan that gives just these of its columns, in this order. */
export function giving(plan: Plan, columns: readonly Column[]): Plan {
  const output = outputOf(plan);
  const same = output.length === columns.length && output.every((column, index) => column === columns[index]);
  return same ? plan : project(plan, columns.map(passThrough));
}
