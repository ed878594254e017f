import { type Condition, condition, INVALID_WITHIN_GROUP_EXPRESSION } from "../../../runtime/errors/index.js";
import { BIGINT, type DataType } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { exported } from "../../typed/build.js";
import type { AggregateCall, Expression, Static } from "../../typed/expression.js";
import type { SortKey } from "../../typed/plan.js";
import { coerce } from "../../types/coercion.js";
import { describeExpected, mismatch, sqlName, type TypeRule, targetOf } from "../../types/rules.js";
import type { CallSite } from "../declaration.js";

/** An aggregate that passes over the rows in which an operand is NULL. */
export function aggregateOf(accumulator: Static, operands: readonly Expression[], type: DataType): AggregateCall {
  return { kind: "aggregate", type, accumulator, arguments: operands, skipsNulls: true };
}

export function countOf(operands: readonly Expression[]): AggregateCall {
  return { ...aggregateOf(exported("countAccumulator"), operands, BIGINT), primitive: "count" };
}

/** The value of an argument that Spark needs before it reads any row. */
export function constantArgument(operand: Expression, parameter: string, site: CallSite): NonNullable<Value> {
  const value = site.constant(operand);
  if (value === undefined) throw mismatch(`The ${parameter} of ${site.name} must be a constant.`, "NON_FOLDABLE_INPUT");
  if (value === null) throw mismatch(`The ${parameter} of ${site.name} must not be NULL.`, "UNEXPECTED_NULL");
  return value;
}

export function positiveArgument(operand: Expression, parameter: string, site: CallSite, most = 2 ** 31 - 1): number {
  const value = Number(constantArgument(operand, parameter, site));
  if (value >= 1 && value <= most) return value;
  throw mismatch(`The ${parameter} of ${site.name} must be from 1 to ${most}, and is ${value}.`, "VALUE_OUT_OF_RANGE");
}

/** IGNORE NULLS, or the argument that stands for it. */
export function ignoresNulls(flag: Expression | undefined, site: CallSite): boolean {
  return (
    site.modifiers.nulls === "ignore" || (flag !== undefined && constantArgument(flag, "ignoreNulls", site) === true)
  );
}

export const wrongOrdering = (detail: string, subcondition: string): Condition =>
  condition(INVALID_WITHIN_GROUP_EXPRESSION, { detail }, subcondition);

/** The one key of a WITHIN GROUP clause that gives the function its values. */
export function soleOrdering({ name, modifiers }: CallSite): SortKey {
  const keys = modifiers.withinGroup;
  if (keys === undefined) throw wrongOrdering(`${name} needs WITHIN GROUP (ORDER BY …).`, "WITHIN_GROUP_MISSING");
  if (modifiers.distinct) throw wrongOrdering(`${name} takes no DISTINCT.`, "DISTINCT_UNSUPPORTED");
  if (keys.length !== 1) throw wrongOrdering(`${name} orders by one value only.`, "WRONG_NUM_ORDERINGS");
  return keys[0];
}

/** Casts implicitly, as for a declared parameter. */
export function coerceTo(
  operand: Expression,
  expected: DataType | TypeRule,
  parameter: string,
  site: CallSite,
): Expression {
  const target = targetOf(operand.type, expected, site.ansi);
  if (target) return coerce(operand, target, site.ansi);
  throw mismatch(
    `The ${parameter} of ${site.name} must be ${describeExpected(expected)}, and this is ${sqlName(operand.type)}.`,
  );
}
