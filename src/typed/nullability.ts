import type { Column, Expression } from "./expression.js";
import { type Binding, outputOf, type Plan } from "./plan.js";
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

export function nullableOutputOf(plan: Plan): boolean[] {
  const present = presentColumnsOf(plan);
  return outputOf(plan).map((column) => !present.has(column));
}

/** The output columns of a plan that are never NULL. */
function presentColumnsOf(plan: Plan): ReadonlySet<Column> {
  switch (plan.kind) {
    case "scan": {
      const declared = plan.columns.filter(({ value }) => plan.table.columns[value].notNull);
      return new Set([...declared.map(({ column }) => column), ...(plan.rowId ? [plan.rowId] : [])]);
    }
    case "range":
      return new Set([plan.column]);
    case "values":
    case "expand": {
      const present = plan.kind === "expand" ? presentColumnsOf(plan.input) : NO_COLUMNS;
      return new Set(plan.output.filter((_, index) => !plan.rows.some((row) => mayBeNull(row[index], present))));
    }
    case "filter":
    case "sort":
    case "limit":
    case "with":
    case "window":
    case "generate":
      return presentColumnsOf(plan.input);
    case "project":
      return presentAmong(plan.bindings, plan.input);
    case "aggregate":
      return presentAmong([...plan.groups, ...plan.aggregates], plan.input);
    case "join": {
      const left = plan.type === "right" || plan.type === "full" ? NO_COLUMNS : presentColumnsOf(plan.left);
      const right = plan.type === "inner" || plan.type === "right" ? presentColumnsOf(plan.right) : NO_COLUMNS;
      return new Set([...left, ...right]);
    }
    case "union": {
      const inputs = plan.inputs.map(nullableOutputOf);
      return new Set(plan.output.filter((_, index) => !inputs.some((nullable) => nullable[index])));
    }
    case "setOperation":
      return presentColumnsOf(plan.left);
    case "recursive":
    case "sharedScan":
      return NO_COLUMNS;
  }
}

function presentAmong(bindings: readonly Binding[], input: Plan): Set<Column> {
  const present = presentColumnsOf(input);
  return new Set(bindings.filter(({ value }) => !mayBeNull(value, present)).map(({ column }) => column));
}
