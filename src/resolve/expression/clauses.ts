import {
  type Condition,
  condition,
  GROUP_BY_AGGREGATE,
  INVALID_AGGREGATE_FILTER,
  INVALID_INLINE_TABLE,
  INVALID_LIMIT_LIKE_EXPRESSION,
  INVALID_WHERE_CONDITION,
  JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE,
  NESTED_AGGREGATE_FUNCTION,
  PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION,
  QUALIFY_AGGREGATE_NOT_ALLOWED,
  type Span,
  UNSUPPORTED_EXPR_FOR_OPERATOR,
  UNSUPPORTED_GENERATOR,
  USER_DEFINED_FUNCTIONS,
  WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE,
} from "../../../runtime/errors/index.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { contains } from "../../typed/traverse-expression.js";
import { mismatch, sqlName } from "../../types/rules.js";

// biome-ignore format: grouped by kind
export type Clause =
  | "SELECT" | "WHERE" | "ON" | "GROUP BY" | "HAVING" | "QUALIFY" | "ORDER BY" | "LIMIT" | "VALUES" | "PIVOT"
  | "EXTEND" | "SET"
  /** The body of a scalar function. */
  | "RETURN"
  /** Within the arguments of an aggregate, and within its FILTER. */
  | "aggregate" | "FILTER"
  /** The ORDER BY of a query that has groups. */
  | "grouped ORDER BY"
  | "expression";

const placeOf = (clause: Clause): string =>
  clause === "expression"
    ? "here"
    : clause === "aggregate"
      ? "in an aggregate"
      : `in ${clause.replace("grouped ", "")}`;

function misplaced(what: string, clause: Clause): Condition {
  const detail = `${what} cannot stand ${placeOf(clause)}.`;
  if (clause === "VALUES")
    return condition(INVALID_INLINE_TABLE, { detail }, "CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE");
  if (clause === "RETURN") return condition(USER_DEFINED_FUNCTIONS, { detail }, "CANNOT_CONTAIN_COMPLEX_FUNCTIONS");
  if (clause === "LIMIT") return condition(INVALID_LIMIT_LIKE_EXPRESSION, { detail }, "IS_UNFOLDABLE");
  return condition(UNSUPPORTED_EXPR_FOR_OPERATOR, { detail });
}

export function allowAggregate(clause: Clause): void {
  switch (clause) {
    case "SELECT":
    case "HAVING":
    case "PIVOT":
    case "grouped ORDER BY":
      return;
    case "WHERE":
      throw condition(INVALID_WHERE_CONDITION, {});
    case "QUALIFY":
      throw condition(QUALIFY_AGGREGATE_NOT_ALLOWED, {});
    case "GROUP BY":
      throw condition(GROUP_BY_AGGREGATE, {});
    case "aggregate":
      throw condition(NESTED_AGGREGATE_FUNCTION, {});
    case "FILTER":
      throw condition(INVALID_AGGREGATE_FILTER, { problem: "holds an aggregate" }, "CONTAINS_AGGREGATE");
    case "EXTEND":
    case "SET":
      throw condition(PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION, { clause });
    default:
      throw misplaced("An aggregate", clause);
  }
}

export function allowWindow(clause: Clause): void {
  switch (clause) {
    case "SELECT":
    case "QUALIFY":
    case "EXTEND":
    case "SET":
      return;
    case "WHERE":
    case "HAVING":
      throw condition(WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE, { clause });
    case "FILTER":
      throw condition(INVALID_AGGREGATE_FILTER, { problem: "holds a window function" }, "CONTAINS_WINDOW_FUNCTION");
    default:
      throw misplaced("A window function", clause);
  }
}

export function misplacedGenerator(name: string, clause: Clause): Condition {
  if (clause === "RETURN" || clause === "VALUES") return misplaced("A generator", clause);
  const detail = `${name} gives rows, so it must be a whole item of a select list, or stand in FROM.`;
  return condition(UNSUPPORTED_GENERATOR, { detail }, clause === "SELECT" ? "NESTED_IN_EXPRESSIONS" : "OUTSIDE_SELECT");
}

export function requireBoolean(value: Expression, clause: "WHERE" | "ON" | "QUALIFY", span: Span): Expression {
  if (value.type.kind === "boolean") return value;
  const detail = `The condition of ${clause} must be BOOLEAN, and this is ${sqlName(value.type)}.`;
  const raised =
    clause === "ON"
      ? condition(JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE, { detail })
      : mismatch(detail, "FILTER_NOT_BOOLEAN");
  throw raised.at(span);
}

export const holds = (expression: Expression, kind: Expression["kind"]): boolean =>
  contains(expression, (part) => part.kind === kind);

export const isVolatile = (expression: Expression): boolean =>
  contains(expression, (part) => part.kind === "call" && part.volatile === true);

/** Whether the expression counts as a constant. It may read variables. */
export const isSameForAllRows = (expression: Expression): boolean =>
  expression.kind === "literal" ||
  (!isVolatile(expression) && !holds(expression, "subquery") && freeColumnsOf(expression).size === 0);
