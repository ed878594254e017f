import type { Column, Expression } from "../../typed/expression.js";
import type { Join } from "../../typed/plan.js";
import { isExpression } from "../../typed/traverse-expression.js";

/**
 * The type that a join has in effect, when the conditions above it discard the rows that it pads with NULLs.
 *
 *   a LEFT JOIN b ON … WHERE b.x > 1   →   a JOIN b ON … WHERE b.x > 1
 */
export function narrowOuterJoin(
  type: Join["type"],
  conditions: readonly Expression[],
  left: ReadonlySet<Column>,
  right: ReadonlySet<Column>,
): Join["type"] {
  if (type !== "left" && type !== "right" && type !== "full") return type;
  const keepsLeft = type !== "right" && !conditions.some((condition) => rejectsNulls(condition, right));
  const keepsRight = type !== "left" && !conditions.some((condition) => rejectsNulls(condition, left));
  if (keepsLeft) return keepsRight ? "full" : "left";
  return keepsRight ? "right" : "inner";
}

function rejectsNulls(condition: Expression, columns: ReadonlySet<Column>): boolean {
  if (condition.kind === "and") return condition.operands.some((operand) => rejectsNulls(operand, columns));
  if (condition.kind === "or") return condition.operands.every((operand) => rejectsNulls(operand, columns));
  if (condition.kind === "not" && condition.operand.kind === "isNull")
    return isNullWith(condition.operand.operand, columns);
  return isNullWith(condition, columns);
}

/** Whether an expression is NULL whenever all of these columns are. */
function isNullWith(expression: Expression, columns: ReadonlySet<Column>): boolean {
  switch (expression.kind) {
    case "column":
      return columns.has(expression.column);
    case "call": {
      const strict = expression.nulls === "propagate" || expression.nulls === "introduce";
      return strict && expression.arguments.some((argument) => isExpression(argument) && isNullWith(argument, columns));
    }
    case "comparison":
      return (
        expression.operator !== "<=>" && (isNullWith(expression.left, columns) || isNullWith(expression.right, columns))
      );
    case "not":
    case "field":
    case "inList":
      return isNullWith(expression.operand, columns);
    default:
      return false;
  }
}
