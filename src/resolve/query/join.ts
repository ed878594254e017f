import {
  condition,
  INVALID_NON_DETERMINISTIC_EXPRESSIONS,
  UNRESOLVED_USING_COLUMN_FOR_JOIN,
} from "../../../runtime/errors/index.js";
import { applyBuiltin } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { didYouMean, quoteName } from "../../text/suggest.js";
import { and, bind, reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOfPlan } from "../../typed/free-columns.js";
import { columnsOf, type Join } from "../../typed/plan.js";
import { padForComparison } from "../expression/char-padding.js";
import { isVolatile, requireBoolean } from "../expression/clauses.js";
import type { Resolver } from "../resolver.js";
import { type Attribute, Scope, sameName } from "../scope.js";
import { joinNearest } from "./nearest.js";
import { extend, type Source } from "./source.js";

export function join(left: Source, clause: syntax.JoinClause, resolver: Resolver): Source {
  if (clause.nearest) return joinNearest(left, clause, clause.nearest, resolver);
  const type = clause.type === "cross" ? "inner" : clause.type;
  const { right, lateral } = resolveRight(left, clause, resolver);
  const plan: Join = { kind: "join", type, left: left.plan, right: right.plan, keys: [], lateral };
  const using = clause.natural ? commonNames(left.scope, right.scope) : clause.using?.map(({ text }) => text);
  if (using) return joinUsing(plan, left.scope, right.scope, using, resolver);
  const scope = left.scope.join(right.scope);
  const test = clause.on && resolveOn(clause.on, scope, resolver);
  return { plan: { ...plan, condition: test }, scope: keepsRight(plan) ? scope : left.scope };
}

const keepsRight = ({ type }: Join): boolean => type !== "semi" && type !== "anti";

function resolveRight(
  left: Source,
  { right: relation }: syntax.JoinClause,
  resolver: Resolver,
): { right: Source; lateral?: boolean } {
  const inner = relation.kind === "sample" ? relation.input : relation;
  if (!("lateral" in inner && inner.lateral)) return { right: resolver.relation(relation) };
  const right = resolver
    .enclosedBy({ outer: { site: { resolver, clause: "expression", scope: left.scope } } })
    .relation(relation);
  return { right, lateral: [...freeColumnsOfPlan(right.plan)].some((column) => left.scope.provides(column)) };
}

function resolveOn(node: syntax.Expression, scope: Scope, resolver: Resolver): Expression {
  const test = requireBoolean(resolver.test(node, { resolver, scope, clause: "ON" }), "ON", node.span);
  if (isVolatile(test)) throw condition(INVALID_NON_DETERMINISTIC_EXPRESSIONS, {}).at(node.span);
  return test;
}

function commonNames(left: Scope, right: Scope): string[] {
  const common = left.visible.map(({ name }) => name).filter((name) => right.findAll([name]).length > 0);
  return [...new Map(common.map((name) => [name.toLowerCase(), name])).values()];
}

/** Each key appears once, and first. The copies of the two sides stay within reach of their qualifiers. */
function joinUsing(bare: Join, left: Scope, right: Scope, names: readonly string[], { environment }: Resolver): Source {
  const pairs = names.map((name) => [keyNamed(name, left, "left"), keyNamed(name, right, "right")]);
  const valuesOf = (pair: readonly Attribute[]): Expression[] => pair.map(({ column }) => reference(column));
  const tests = pairs.map((pair) => applyBuiltin("=", padForComparison(valuesOf(pair), environment), environment));
  const plan = tests.length > 0 ? { ...bare, condition: and(tests) } : bare;

  const merged =
    plan.type === "full"
      ? pairs.map((pair) => bind(pair[0].name, applyBuiltin("coalesce", valuesOf(pair), environment)))
      : [];
  const keys =
    plan.type === "full"
      ? Scope.of(columnsOf(merged)).attributes
      : pairs.map((pair) => pair[plan.type === "right" ? 1 : 0]);
  const [shown, paired] = [new Set(keys), new Set(pairs.flat())];
  const others = (keepsRight(plan) ? left.join(right) : left).attributes
    .filter((attribute) => !shown.has(attribute))
    .map((attribute) => (paired.has(attribute) ? { ...attribute, hidden: true } : attribute));
  return { plan: extend(plan, merged), scope: new Scope([...keys, ...others]) };
}

function keyNamed(name: string, scope: Scope, side: string): Attribute {
  const { visible } = scope;
  const found = visible.find((attribute) => sameName(attribute.name, name));
  if (found) return found;
  const proposal = didYouMean(
    name,
    visible.map((attribute) => attribute.name),
  );
  throw condition(UNRESOLVED_USING_COLUMN_FOR_JOIN, { name: quoteName([name]), side, proposal });
}
