import type { Column, Expression } from "./expression.js";
import { isExpression } from "./traverse-expression.js";

const NO_COLUMNS: ReadonlySet<Column> = new Set();

/** False only where it is certain. `present` holds the columns that are known not to be NULL. */
export function mayBeNull(expression: Expression, present: ReadonlySet<Column> = NO_COLUMNS): boolean {
  const nullable = (operand: Expression): boolean => mayBeNull(operand, present);
  switch (expression.kind) {
    case "literal":
      return expression.value === null;
    case "column":
      return !present.has(expression.column);
    case "variable":
      return !expression.neverNull;
    case "call":
      if (expression.nulls !== "propagate") return expression.nulls !== "absorb";
      return expression.arguments.some((argument) => isExpression(argument) && nullable(argument));
    case "comparison":
      return expression.operator !== "<=>" && (nullable(expression.left) || nullable(expression.right));
    case "and":
    case "or":
      return expression.operands.some(nullable);
    case "not":
      return nullable(expression.operand);
    case "attempt":
      return !expression.reportAs || nullable(expression.operand);
    case "isNull":
    case "construct":
      return false;
    case "inList":
      return nullable(expression.operand) || expression.items.some(nullable);
    case "case":
      return expression.branches.some(({ result }) => nullable(result)) || nullable(expression.otherwise);
    case "coalesce":
      return expression.operands.every(nullable);
    case "let":
      return mayBeNull(expression.body, nullable(expression.value) ? present : new Set(present).add(expression.column));
    case "subquery":
      return expression.form !== "exists";
    case "aggregate":
      return expression.primitive !== "count";
    default:
      return true;
  }
}
