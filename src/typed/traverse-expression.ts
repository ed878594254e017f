import type { AggregateCall, Argument, Expression, FrameBound, Invocation, WindowCall } from "./expression.js";
import type { SortKey } from "./plan.js";

export type Rewrite = (expression: Expression) => Expression;

const STATIC_KINDS = new Set(["data", "export", "prepared", "list", "context"]);

export const isExpression = (argument: Argument): argument is Expression =>
  argument.kind !== "lambda" && !STATIC_KINDS.has(argument.kind);

/** Rebuilds an expression around its rewritten operands. It enters lambdas, but not the plan of a subquery. */
export function mapOperands(expression: Expression, rewrite: Rewrite): Expression {
  const all = (operands: readonly Expression[]): Expression[] => operands.map((operand) => rewrite(operand));
  switch (expression.kind) {
    case "literal":
    case "column":
    case "variable":
      return expression;
    case "call":
      return mapInvocation(expression, rewrite);
    case "comparison":
      return { ...expression, left: rewrite(expression.left), right: rewrite(expression.right) };
    case "and":
    case "or":
    case "coalesce":
    case "subquery":
      return { ...expression, operands: all(expression.operands) };
    case "not":
    case "isNull":
    case "attempt":
    case "field":
      return { ...expression, operand: rewrite(expression.operand) };
    case "inList":
      return { ...expression, operand: rewrite(expression.operand), items: all(expression.items) };
    case "case": {
      const branches = expression.branches.map(({ when, result }) => ({
        when: rewrite(when),
        result: rewrite(result),
      }));
      return { ...expression, branches, otherwise: rewrite(expression.otherwise) };
    }
    case "let":
      return { ...expression, value: rewrite(expression.value), body: rewrite(expression.body) };
    case "construct":
      return { ...expression, elements: all(expression.elements) };
    case "aggregate":
      return mapAggregate(expression, rewrite);
    case "window":
      return mapWindow(expression, rewrite);
    case "generator":
      return { ...expression, rows: rewrite(expression.rows) };
  }
}

export function mapInvocation<Node extends Invocation>(invocation: Node, rewrite: Rewrite): Node {
  const mapArgument = (argument: Argument): Argument => {
    if (argument.kind === "lambda") return { ...argument, body: rewrite(argument.body) };
    return isExpression(argument) ? rewrite(argument) : argument;
  };
  return { ...invocation, arguments: invocation.arguments.map(mapArgument) };
}

export function mapAggregate(aggregate: AggregateCall, rewrite: Rewrite): AggregateCall {
  const operands = aggregate.arguments.map((operand) => rewrite(operand));
  return { ...aggregate, arguments: operands, filter: aggregate.filter && rewrite(aggregate.filter) };
}

export const mapSortKeys = (keys: readonly SortKey[], rewrite: Rewrite): SortKey[] =>
  keys.map((key) => ({ ...key, value: rewrite(key.value) }));

/** The window's own aggregate is no operand: only that aggregate's arguments are. */
export function mapWindow(window: WindowCall, rewrite: Rewrite): WindowCall {
  const mapBound = (bound: FrameBound): FrameBound =>
    bound.kind === "value" ? { ...bound, key: rewrite(bound.key), boundary: rewrite(bound.boundary) } : bound;
  return {
    ...window,
    function:
      window.function.kind === "aggregate"
        ? mapAggregate(window.function, rewrite)
        : { ...window.function, arguments: window.function.arguments.map((operand) => rewrite(operand)) },
    partition: window.partition.map((operand) => rewrite(operand)),
    order: mapSortKeys(window.order, rewrite),
    frame: { start: mapBound(window.frame.start), end: mapBound(window.frame.end) },
  };
}

/** Lists what a mapping function would rewrite. */
export function gather<Node, Part>(node: Node, map: (node: Node, rewrite: (part: Part) => Part) => unknown): Part[] {
  const parts: Part[] = [];
  map(node, (part) => {
    parts.push(part);
    return part;
  });
  return parts;
}

export const operandsOf = (expression: Expression): Expression[] => gather(expression, mapOperands);

/** Whether the expression or any part of it, outside the plans of subqueries, passes the test. */
export function contains(expression: Expression, test: (part: Expression) => boolean): boolean {
  return test(expression) || operandsOf(expression).some((operand) => contains(operand, test));
}

export const hasSubquery = (expression: Expression): boolean => contains(expression, ({ kind }) => kind === "subquery");

/** Rewrites from the leaves up, outside the plans of subqueries. */
export function transform(expression: Expression, rewrite: Rewrite): Expression {
  return rewrite(mapOperands(expression, (operand) => transform(operand, rewrite)));
}
