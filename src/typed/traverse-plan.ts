import type { Expression } from "./expression.js";
import type { Binding, Plan } from "./plan.js";
import { gather, mapAggregate, mapSortKeys, mapWindow, operandsOf, type Rewrite } from "./traverse-expression.js";

/** Rebuilds a plan node around its rewritten inputs. */
export function mapInputs(plan: Plan, rewrite: (input: Plan) => Plan): Plan {
  switch (plan.kind) {
    case "scan":
    case "values":
    case "range":
    case "sharedScan":
      return plan;
    case "filter":
    case "project":
    case "aggregate":
    case "window":
    case "sort":
    case "limit":
    case "expand":
    case "generate":
      return { ...plan, input: rewrite(plan.input) };
    case "join":
    case "setOperation":
      return { ...plan, left: rewrite(plan.left), right: rewrite(plan.right) };
    case "union":
      return { ...plan, inputs: plan.inputs.map((input) => rewrite(input)) };
    case "with":
      return { ...plan, definition: rewrite(plan.definition), input: rewrite(plan.input) };
    case "recursive":
      return { ...plan, anchor: rewrite(plan.anchor), step: rewrite(plan.step) };
  }
}

/** Rebuilds a plan node around its own rewritten expressions. Its inputs stay as they are. */
export function mapExpressions(plan: Plan, rewrite: Rewrite): Plan {
  const optional = (expression: Expression | undefined): Expression | undefined => expression && rewrite(expression);
  switch (plan.kind) {
    case "scan": {
      const lookup = plan.lookup?.map((part) => ({ ...part, key: rewrite(part.key) }));
      const range = plan.range && { ...plan.range, low: rewrite(plan.range.low), high: rewrite(plan.range.high) };
      return lookup || range ? { ...plan, lookup, range } : plan;
    }
    case "values":
    case "expand":
      return { ...plan, rows: plan.rows.map((row) => row.map((cell) => rewrite(cell))) };
    case "range":
      return { ...plan, start: rewrite(plan.start), end: rewrite(plan.end), step: rewrite(plan.step) };
    case "filter":
      return { ...plan, condition: rewrite(plan.condition) };
    case "project":
      return { ...plan, bindings: mapBindings(plan.bindings, rewrite) };
    case "join": {
      const keys = plan.keys.map((key) => ({ ...key, left: rewrite(key.left), right: rewrite(key.right) }));
      return { ...plan, keys, condition: optional(plan.condition) };
    }
    case "aggregate": {
      const aggregates = mapBindings(plan.aggregates, (aggregate) => mapAggregate(aggregate, rewrite));
      return { ...plan, groups: mapBindings(plan.groups, rewrite), aggregates };
    }
    case "window":
      return { ...plan, calls: mapBindings(plan.calls, (window) => mapWindow(window, rewrite)) };
    case "sort":
      return { ...plan, keys: mapSortKeys(plan.keys, rewrite) };
    case "limit":
      return { ...plan, count: optional(plan.count), offset: optional(plan.offset) };
    case "generate":
      return { ...plan, rows: rewrite(plan.rows) };
    case "union":
    case "setOperation":
    case "with":
    case "recursive":
    case "sharedScan":
      return plan;
  }
}

function mapBindings<Source>(bindings: readonly Binding<Source>[], map: (value: Source) => Source): Binding<Source>[] {
  return bindings.map(({ column, value }) => ({ column, value: map(value) }));
}

export const inputsOf = (plan: Plan): Plan[] => gather(plan, mapInputs);
export const expressionsOf = (plan: Plan): Expression[] => gather(plan, mapExpressions);

export interface Visitor {
  readonly plan?: (plan: Plan) => void;
  readonly expression?: (expression: Expression) => void;
}

/** Visits every node and expression of a plan, subqueries included. */
export function visitPlan(plan: Plan, visitor: Visitor): void {
  visitor.plan?.(plan);
  for (const input of inputsOf(plan)) visitPlan(input, visitor);
  for (const expression of expressionsOf(plan)) visitExpression(expression, visitor);
}

export function visitExpression(expression: Expression, visitor: Visitor): void {
  visitor.expression?.(expression);
  for (const operand of operandsOf(expression)) visitExpression(operand, visitor);
  if (expression.kind === "subquery") visitPlan(expression.plan, visitor);
}
