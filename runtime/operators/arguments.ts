import {
  type Condition,
  condition,
  FAILED_FUNCTION_CALL,
  INVALID_INLINE_TABLE,
  INVALID_LIMIT_LIKE_EXPRESSION,
  UNEXPECTED_INPUT_TYPE,
} from "../errors/index.js";
import type { Long } from "../values/value.js";

// Spark checks these while it analyses a query. They may read variables, so here they can also be checked as it runs.

export function checkRowCount(count: number | null, clause: string): number {
  if (count !== null && count >= 0) return count;
  const detail = `${clause} needs a number of rows, and this is ${count ?? "NULL"}.`;
  throw condition(INVALID_LIMIT_LIKE_EXPRESSION, { detail }, count === null ? "IS_NULL" : "IS_NEGATIVE");
}

export function checkRangeArgument(value: Long | null, name: string): Long {
  if (value === null) throw condition(UNEXPECTED_INPUT_TYPE, { detail: `The ${name} of range cannot be NULL.` });
  if (value === 0 && name === "step")
    throw condition(FAILED_FUNCTION_CALL, { detail: "The step of range cannot be 0." });
  return value;
}

/** Spark reports whatever fails in a cell of VALUES under one condition. */
export function cellFailure(cause: Condition): Condition {
  const detail = `A cell of VALUES failed with ${cause.name}: ${cause.message}`;
  return condition(INVALID_INLINE_TABLE, { detail }, "FAILED_SQL_EXPRESSION_EVALUATION");
}
