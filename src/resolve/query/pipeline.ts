import {
  condition,
  GROUP_BY_POS_OUT_OF_RANGE,
  PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION,
  type Span,
  within,
} from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import { reference } from "../../typed/build.js";
import type { Binding } from "../../typed/plan.js";
import { holds } from "../expression/clauses.js";
import { columnNameOf } from "../expression/naming.js";
import { unresolvedColumn } from "../expression/reference.js";
import { resolveAt, type Site } from "../expression/site.js";
import { leaveOut, type Member, memberOf, misplacedStar } from "../expression/star.js";
import type { Resolver } from "../resolver.js";
import { type Attribute, Scope } from "../scope.js";
import { Aggregation } from "./aggregation.js";
import { requireGroupable } from "./group-by.js";
import { join } from "./join.js";
import { ordinalOf, organize } from "./order-by.js";
import { pivot } from "./pivot.js";
import { Projection } from "./projection.js";
import { sample } from "./relation.js";
import { selectFrom, where } from "./select.js";
import { SelectList } from "./select-list.js";
import { combine } from "./set-operation.js";
import { bindAs, extend, type Source, withAlias } from "./source.js";
import { unpivot } from "./unpivot.js";

type Step<Kind> = Extract<syntax.PipeStep, { kind: Kind }>;

export function resolvePipeline({ source, steps }: syntax.Pipeline, resolver: Resolver): Source {
  const apply = (input: Source, step: syntax.PipeStep): Source =>
    within(step.span, () => applyStep(input, step, resolver));
  return steps.reduce(apply, resolver.relation(source));
}

function applyStep(input: Source, step: syntax.PipeStep, resolver: Resolver): Source {
  switch (step.kind) {
    case "select":
      return selectFrom(input, step, undefined, resolver);
    case "extend":
      return addItems(input, step.items, { resolver, scope: input.scope, clause: "EXTEND" });
    case "set":
      return step.assignments.reduce((rows, assignment) => assign(rows, assignment, resolver), input);
    case "drop":
      return drop(input, step.columns);
    case "as":
      return withAlias(input, { name: step.alias.text, columns: undefined, span: step.span });
    case "where":
      return where(input, step.condition, resolver);
    case "aggregate":
      return aggregate(input, step, resolver);
    case "organize":
      return organize(input, step, resolver);
    case "join":
      return join(input, step, resolver);
    case "pivot":
      return pivot(input, step, resolver);
    case "unpivot":
      return unpivot(input, step, resolver);
    case "sample":
      return sample(input, step.sample, resolver);
    case "setOperation":
      return combine(step, [input, resolver.source(step.right)], resolver.environment.ansi);
  }
}

function addItems(input: Source, items: readonly syntax.SelectItem[], site: Site): Source {
  const star = items.find(({ expression }) => expression.kind === "star");
  if (star) throw misplacedStar().at(star.span);
  const list = new SelectList(site).addAll(items);
  const kept = input.scope.attributes.map(({ column }) => reference(column));
  const plan = new Projection(input.plan, list.computations).finish(undefined, kept);
  return { plan, scope: input.scope.join(list.scope) };
}

function assign(input: Source, { column, value }: Step<"set">["assignments"][number], resolver: Resolver): Source {
  const { scope } = input;
  const target = scope.find([column.text])?.attribute;
  if (target === undefined) throw unresolvedColumn([column.text], scope).at(column.span);
  const item = { expression: value, alias: column.text, span: value.span };
  const extended = addItems(input, [item], { resolver, scope, clause: "SET" });
  const [added] = extended.scope.attributes.slice(-1);
  const attributes = scope.attributes.map((attribute) => (attribute === target ? added : attribute));
  return { plan: extended.plan, scope: new Scope(attributes) };
}

function drop({ plan, scope }: Source, names: readonly syntax.PlainName[]): Source {
  const rebuilt: Binding[] = [];
  const kept = leaveOut(scope.visible.map(memberOf), names).map(({ value, ...naming }): Attribute => {
    if (value.kind === "column") return { ...naming, column: value.column };
    const binding = bindAs(naming.name, value);
    rebuilt.push(binding);
    return { ...naming, column: binding.column };
  });
  const hidden = scope.attributes.filter((attribute) => attribute.hidden);
  return { plan: extend(plan, rebuilt), scope: new Scope([...kept, ...hidden]) };
}

/** The result has the groups first, and then the aggregates. */
function aggregate(input: Source, step: Step<"aggregate">, resolver: Resolver): Source {
  const site: Site = { resolver, scope: input.scope, clause: "SELECT" };
  const list = new SelectList(site);
  const keys = step.groupBy.map((item) => {
    const key = groupOf(item, { ...site, clause: "GROUP BY" });
    requireGroupable(key.value);
    list.addMember(key, item.span);
    return key.value;
  });
  for (const item of step.items) {
    list.add(item);
    const [{ value }] = list.computations.slice(-1);
    if (holds(value, "aggregate")) continue;
    throw condition(PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION, {}).at(item.span);
  }
  const aggregation = new Aggregation(input, { keys }, site);
  const computations = aggregation.overGroupsEach(list.computations);
  return { plan: new Projection(aggregation.plan(), computations).finish(undefined, []), scope: list.scope };
}

function groupOf({ expression, alias, span }: syntax.SelectItem, site: Site): Member {
  const position = alias === undefined ? ordinalOf(expression) : undefined;
  if (position !== undefined) return numberedInput(position, site.scope, span);
  const value = resolveAt(site, expression);
  const named = alias === undefined && value.kind === "column";
  const qualifier = (named && site.scope.attributes.find(({ column }) => column === value.column)?.qualifier) || [];
  return { name: alias ?? columnNameOf(expression, site), qualifier, value };
}

/** Here a number counts the columns of the input, since there is no select list. */
function numberedInput(position: number, { visible }: Scope, span: Span): Member {
  if (position in visible) return memberOf(visible[position]);
  throw condition(GROUP_BY_POS_OUT_OF_RANGE, { index: String(position + 1), size: String(visible.length) }).at(span);
}
