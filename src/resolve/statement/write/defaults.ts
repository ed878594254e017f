import type { ColumnDefinition } from "../../../../runtime/catalog/definitions.js";
import { Condition, condition, DEFAULT_PLACEMENT_INVALID } from "../../../../runtime/errors/index.js";
import { withoutLimits } from "../../../../runtime/values/types.js";
import { parseExpression } from "../../../parse/index.js";
import type * as Syntax from "../../../syntax/index.js";
import type { Plan } from "../../../typed/plan.js";
import type { Resolver } from "../../resolver.js";
import { sameName } from "../support.js";

export function isDefaultWord(node: Syntax.Expression | undefined): boolean {
  return node?.kind === "reference" && node.name.kind === "parts" && sameName(node.name.parts.join("."), "default");
}

export interface InsertSource {
  readonly plan: Plan;
  /** For each of its columns, which rows say DEFAULT there. */
  readonly defaulted: readonly ("all" | "some" | "none")[];
}

/** Resolves the query of an INSERT, in which the word DEFAULT stands for the default of the column that it fills. */
export function resolveInsertSource(
  query: Syntax.Query,
  columns: readonly ColumnDefinition[],
  resolver: Resolver,
): InsertSource {
  const fill = (node: Syntax.Expression, position: number): Syntax.Expression =>
    isDefaultWord(node) ? defaultSyntax(columns[position], node) : node;
  if (query.kind === "values") {
    const defaulted = query.rows[0].map((_, position) => defaultsAmong(query.rows.map((row) => row[position])));
    const rows = query.rows.map((row) => row.map(fill));
    return { plan: refusingNestedDefault(() => resolver.query({ ...query, rows }), resolver), defaulted };
  }
  try {
    return { plan: resolver.query(query), defaulted: [] };
  } catch (raised) {
    // In a select list, a column of that name comes first.
    const select = query.kind === "organized" ? query.query : query;
    if (select.kind !== "select" || !isUnresolvedDefault(raised, resolver)) throw raised;
    const items = select.items.map((item, position) => ({ ...item, expression: fill(item.expression, position) }));
    const filled = query.kind === "organized" ? { ...query, query: { ...select, items } } : { ...select, items };
    const plan = refusingNestedDefault(() => resolver.query(filled), resolver);
    return { plan, defaulted: select.items.map((item) => defaultsAmong([item.expression])) };
  }
}

const defaultsAmong = (cells: readonly Syntax.Expression[]): InsertSource["defaulted"][number] =>
  cells.every(isDefaultWord) ? "all" : cells.some(isDefaultWord) ? "some" : "none";

function defaultSyntax(column: ColumnDefinition | undefined, { span }: Syntax.Expression): Syntax.Expression {
  if (column?.default === undefined) return { kind: "null", span };
  return {
    kind: "cast",
    operand: parseExpression(column.default),
    type: withoutLimits(column.type),
    safe: false,
    span,
  };
}

function isUnresolvedDefault(raised: unknown, { environment }: Resolver): raised is Condition {
  if (!(raised instanceof Condition) || !raised.span) return false;
  return sameName(environment.text.slice(raised.span.start, raised.span.end), "default");
}

export function refusingNestedDefault<Result>(resolve: () => Result, resolver: Resolver): Result {
  try {
    return resolve();
  } catch (raised) {
    throw isUnresolvedDefault(raised, resolver) ? condition(DEFAULT_PLACEMENT_INVALID, {}).at(raised.span) : raised;
  }
}
