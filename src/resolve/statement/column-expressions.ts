import type { ColumnDefinition } from "../../../runtime/catalog/definitions.js";
import { Condition } from "../../../runtime/errors/index.js";
import { withoutLimits } from "../../../runtime/values/types.js";
import { parseExpression } from "../../parse/index.js";
import type { Column, Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import type { Environment } from "../environment.js";
import { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";

/** A table's own expressions call built-in functions only, so it is of no account where they look names up. */
const ANYWHERE = { catalog: "spark_catalog", schema: "default" };

/** Resolves a default, a generation expression or a CHECK that a table keeps as text. */
export function resolveColumnExpression(text: string, row: readonly Column[], environment: Environment): Expression {
  try {
    return new Resolver(environment.stored(text, ANYWHERE)).expression(parseExpression(text), Scope.of(row));
  } catch (raised) {
    if (raised instanceof Condition) raised.span = undefined;
    throw raised;
  }
}

export const columnFor = ({ name, type }: ColumnDefinition): Column => ({
  name,
  type: withoutLimits(type),
  declared: type,
});

/** The positions of the columns that such an expression reads. */
export function positionsReadBy(
  text: string,
  columns: readonly ColumnDefinition[],
  environment: Environment,
): number[] {
  const row = columns.map(columnFor);
  return [...freeColumnsOf(resolveColumnExpression(text, row, environment))].map((column) => row.indexOf(column));
}
