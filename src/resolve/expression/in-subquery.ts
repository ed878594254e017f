import { coalesce, FALSE, TRUE } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { mapOperands } from "../../typed/traverse-expression.js";

/**
 * Spark turns `x IN (query)` and `x NOT IN (query)` into joins that only find a row or find none, so both are FALSE
 * where the standard says NULL. A condition cannot tell the difference, and keeps the plain form for the optimizer.
 */
export function settleIn(value: Expression, unknown: Expression = FALSE): Expression {
  switch (value.kind) {
    case "and":
    case "or":
      return mapOperands(value, (operand) => settleIn(operand, unknown));
    case "not":
      return { ...value, operand: settleIn(value.operand, unknown === FALSE ? TRUE : FALSE) };
    case "subquery":
      return value.form === "in" ? coalesce([value, unknown]) : value;
    default:
      return value;
  }
}
