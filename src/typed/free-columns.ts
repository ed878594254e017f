import type { Column, Expression } from "./expression.js";
import { type Binding, columnsOf, outputOf, type Plan } from "./plan.js";
import { type Visitor, visitExpression, visitPlan } from "./traverse-plan.js";

/** The columns that an expression reads from its surroundings, also within its lambdas and subqueries. */
export function freeColumnsOf(expression: Expression): Set<Column> {
  return freeColumns((visitor) => visitExpression(expression, visitor));
}

/** The outer columns that a plan reads. It is correlated if there are any. */
export function freeColumnsOfPlan(plan: Plan): Set<Column> {
  return freeColumns((visitor) => visitPlan(plan, visitor));
}

export const passesThrough = ({ column, value }: Binding): boolean =>
  value.kind === "column" && value.column === column;

function freeColumns(visit: (visitor: Visitor) => void): Set<Column> {
  const free = new Set<Column>();
  const provided: (readonly Column[])[] = [];
  visit({
    plan: (plan) => provided.push(columnsMadeBy(plan)),
    expression(expression) {
      if (expression.kind === "column") free.add(expression.column);
      else if (expression.kind === "let") provided.push([expression.column]);
      else if (expression.kind === "call") {
        for (const argument of expression.arguments) if (argument.kind === "lambda") provided.push(argument.parameters);
      }
    },
  });
  for (const columns of provided) for (const column of columns) free.delete(column);
  return free;
}

/** The columns that start at this node, as opposed to those that it hands on. */
export function columnsMadeBy(plan: Plan): readonly Column[] {
  const computed = (bindings: readonly Binding[]): Column[] =>
    columnsOf(bindings.filter((binding) => !passesThrough(binding)));
  switch (plan.kind) {
    case "scan":
    case "sharedScan":
    case "values":
    case "range":
    case "union":
    case "expand":
    case "recursive":
      return outputOf(plan);
    case "project":
      return computed(plan.bindings);
    case "aggregate":
      return [...computed(plan.groups), ...columnsOf(plan.aggregates)];
    case "window":
      return columnsOf(plan.calls);
    case "generate":
      return plan.columns;
    default:
      return [];
  }
}
