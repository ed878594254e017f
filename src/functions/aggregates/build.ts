import { BIGINT, type DataType } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { exported } from "../../typed/build.js";
import type { AggregateCall, Expression, Static } from "../../typed/expression.js";
import { mismatch } from "../../types/rules.js";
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
