import { and, conjunctsOf, filter, reference } from "../../typed/build.js";
import type { Column, Expression } from "../../typed/expression.js";
import { freeColumnsOf, freeColumnsOfPlan } from "../../typed/free-columns.js";
import { type Binding, columnsOf, type Join, outputOf, type Plan, type Union } from "../../typed/plan.js";
import { mapSubqueries, type Substitution, substitute, substitutionOf } from "../../typed/rewrite.js";
import { hasSubquery } from "../../typed/traverse-expression.js";
import { mapInputs } from "../../typed/traverse-plan.js";
import { equalsNatively } from "../../types/ordering.js";
import { isTrivial, isVolatile, isVolatilePlan, partition, readsAny, sizeOf } from "../properties.js";
import { inferFilters } from "./infer-filters.js";
import { narrowOuterJoin } from "./narrow-outer-join.js";

/** Keeps a chain of definitions that each use the last one twice from doubling a condition again and again. */
const LARGEST_EXPANSION = 200;

/**
 * Moves each condition as near to the tables as it can go. Conditions keep their order, since one may guard the next.
 *
 *   FROM a JOIN b ON a.k = b.k WHERE a.x > 1   →   FROM (a WHERE a.x > 1) JOIN b ON a.k = b.k
 */
export function pushFilters(plan: Plan): Plan {
  return push(plan, []);
}

/** `filter(plan, conditions)`, with the conditions moved down. None of them is volatile. */
export function push(given: Plan, conditions: readonly Expression[]): Plan {
  const plan = mapSubqueries(given, (subquery) => ({ ...subquery, plan: pushFilters(subquery.plan) }));
  const into = (passed: readonly Expression[], kept: readonly Expression[]): Plan => {
    const pushed = mapInputs(plan, (input) => push(input, passed));
    return filter(pushed, kept);
  };
  switch (plan.kind) {
    case "filter": {
      const [volatile, steady] = partition(conjunctsOf(plan.condition), isVolatile);
      if (volatile.length === 0) return push(plan.input, [...steady, ...conditions]);
      return filter(push(plan.input, steady), [...volatile, ...conditions]);
    }
    case "project": {
      const blocked = conditions.length === 0 || plan.bindings.some(({ value }) => isVolatile(value));
      return blocked ? into([], conditions) : into(...expand(conditions, substitutionOf(plan.bindings)));
    }
    case "aggregate": {
      if (plan.groups.length === 0) return into([], conditions);
      const groups = plan.groups.filter(({ value }) => identifiesGroup(value));
      const [onGroups, others] = within(conditions, plan, columnsOf(groups));
      const [passed, kept] = expand(onGroups, substitutionOf(groups));
      return into(passed, [...kept, ...others]);
    }
    case "window": {
      const keys = plan.calls[0].value.partition.filter(identifiesGroup);
      const columns = keys.flatMap((key) => (key.kind === "column" ? key.column : []));
      return into(...within(conditions, plan, columns));
    }
    case "generate":
      return isVolatile(plan.rows) ? into([], conditions) : into(...within(conditions, plan, outputOf(plan.input)));
    case "sort":
      return plan.top === undefined ? into(conditions, []) : into([], conditions);
    case "with":
      return { ...plan, definition: pushFilters(plan.definition), input: push(plan.input, conditions) };
    case "union":
      return pushIntoUnion(plan, conditions);
    case "join":
      return pushIntoJoin(plan, conditions);
    default:
      return into([], conditions);
  }
}

/** Where equal values can be told apart, as under a collation, a condition on them could split a group. */
const identifiesGroup = (key: Expression): boolean => equalsNatively(key.type) && !isVolatile(key);

/** Splits off the conditions that read only `allowed` of a plan's columns. */
function within(
  conditions: readonly Expression[],
  plan: Plan,
  allowed: readonly Column[],
): [Expression[], Expression[]] {
  if (conditions.length === 0) return [[], []];
  const others = new Set(outputOf(plan));
  for (const column of allowed) others.delete(column);
  return partition(conditions, (condition) => !readsAny(condition, others));
}

/** Splits off the conditions that can be restated with the definitions of their columns, and restates them. */
function expand(conditions: readonly Expression[], definitions: Substitution): [Expression[], Expression[]] {
  const passed: Expression[] = [];
  const kept: Expression[] = [];
  for (const condition of conditions) {
    const computed = [...freeColumnsOf(condition)]
      .flatMap((column) => definitions.get(column) ?? [])
      .filter((value) => !isTrivial(value));
    const simple = computed.length === 0 || ![condition, ...computed].some(hasSubquery);
    const restated = simple ? substitute(condition, definitions) : undefined;
    // One that may raise stays behind any that stays, which could be its guard.
    const fits = restated && (computed.length === 0 || (kept.length === 0 && sizeOf(restated) <= LARGEST_EXPANSION));
    if (fits) passed.push(restated);
    else kept.push(condition);
  }
  return [passed, kept];
}

function pushIntoUnion(union: Union, conditions: readonly Expression[]): Plan {
  const [kept, passed] = partition(
    conditions,
    (condition) => hasSubquery(condition) || sizeOf(condition) > LARGEST_EXPANSION,
  );
  const inputs = union.inputs.map((input) => {
    if (passed.length === 0) return pushFilters(input);
    const renaming: Binding[] = outputOf(input).map((source, index) => ({
      column: union.output[index],
      value: reference(source),
    }));
    return push(input, expand(passed, substitutionOf(renaming))[0]);
  });
  return filter({ ...union, inputs }, kept);
}

const mustRunAgain = (side: Plan, outer: ReadonlySet<Column>): boolean =>
  [...freeColumnsOfPlan(side)].some((column) => outer.has(column)) || isVolatilePlan(side);

function pushIntoJoin(join: Join, above: readonly Expression[]): Plan {
  const [left, right] = [new Set(outputOf(join.left)), new Set(outputOf(join.right))];
  const type = narrowOuterJoin(join.type, above, left, right);
  const lateral = join.lateral && mustRunAgain(join.right, left);
  const [volatile, own] = partition(conjunctsOf(join.condition), isVolatile);
  const pairing = type === "inner" ? [...own, ...above] : own;
  const onLeft = (condition: Expression): boolean => !readsAny(condition, right);
  const onRight = (condition: Expression): boolean => lateral || !readsAny(condition, left);

  // A condition from above may filter a side that is never padded; one of the join's own, a side that is never kept.
  const keepsLeft = type === "left" || type === "full" || type === "anti";
  const keepsRight = type === "right" || type === "full";
  const outside = type === "inner" ? [] : above;
  const [aboveLeft, notLeft] = partition(outside, (condition) => !keepsRight && onLeft(condition));
  const [aboveRight, kept] = partition(notLeft, (condition) => type === "right" && onRight(condition));
  const [ownLeft, ownOthers] = partition(pairing, (condition) => !keepsLeft && onLeft(condition));
  const [ownRight, remaining] = partition(ownOthers, (condition) => !keepsRight && onRight(condition));

  const known = [...pairing, ...aboveLeft, ...aboveRight];
  const toLeft = [...ownLeft, ...aboveLeft, ...(keepsLeft ? [] : inferFilters(known, left, right))];
  const toRight = [...ownRight, ...aboveRight, ...(keepsRight || lateral ? [] : inferFilters(known, right, left))];
  const conditions = [...remaining, ...volatile];
  const condition = conditions.length > 0 ? and(conditions) : undefined;
  const inputs = { left: push(join.left, toLeft), right: push(join.right, toRight) };
  return filter({ ...join, ...inputs, type, lateral, condition }, kept);
}
