import type { Check, ColumnDefinition, Key, TableDefinition } from "../../../../runtime/catalog/definitions.js";
import { catalogKey } from "../../../../runtime/catalog/names.js";
import {
  COLUMN_NOT_DEFINED_IN_TABLE,
  Condition,
  condition,
  DELTA_IDENTITY_COLUMNS_UNSUPPORTED_DATA_TYPE,
  DELTA_INVALID_CHARACTERS_IN_COLUMN_NAMES,
  DELTA_NON_BOOLEAN_CHECK_CONSTRAINT,
  INVALID_DEFAULT_VALUE,
  NON_DETERMINISTIC_CHECK_CONSTRAINT,
  UNSUPPORTED_EXPRESSION_GENERATED_COLUMN,
  within,
} from "../../../../runtime/errors/index.js";
import type { DataType, Field } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import type { Column, Expression } from "../../../typed/expression.js";
import { freeColumnsOf } from "../../../typed/free-columns.js";
import { hasSubquery } from "../../../typed/traverse-expression.js";
import { cast } from "../../../types/cast.js";
import { isIntegral, isNumeric, partsOf } from "../../../types/classes.js";
import { sqlName } from "../../../types/rules.js";
import type { Environment } from "../../environment.js";
import { isVolatile } from "../../expression/clauses.js";
import type { Resolver } from "../../resolver.js";
import { Scope } from "../../scope.js";
import { columnFor } from "../column-expressions.js";
import { positionOf, refuseRepeatedColumns, requirePosition, sameName } from "../support.js";
import { isDelta, relationNamed } from "../targets.js";
import { isSafeAssignment } from "../write/store-assignment.js";
import { References } from "./observer.js";
import { storedText } from "./stored-text.js";

export function defineColumn(syntax: Syntax.ColumnDefinition, environment: Environment): ColumnDefinition {
  const { name, type, identity, comment } = syntax;
  if (identity && type.kind !== "bigint")
    throw condition(DELTA_IDENTITY_COLUMNS_UNSUPPORTED_DATA_TYPE, { columnName: name }).at(syntax.span);
  return {
    name,
    type,
    ...(syntax.notNull && { notNull: true }),
    ...(syntax.default && { default: defineDefault(syntax.default, syntax, environment) }),
    ...(syntax.generated && { generated: storedText(syntax.generated, environment) }),
    ...(identity && { identity: { always: identity.always, start: `${identity.start}`, step: `${identity.step}` } }),
    ...(comment !== undefined && { metadata: { comment } }),
  };
}

export function checkColumnNames(table: Pick<TableDefinition, "columns" | "format" | "columnMapping">): void {
  const check = (fields: readonly Field[]): void => {
    refuseRepeatedColumns(fields.map(({ name }) => name));
    const odd = isDelta(table) && !table.columnMapping && fields.find(({ name }) => /[ ,;{}()\n\t=]/.test(name));
    if (odd) throw condition(DELTA_INVALID_CHARACTERS_IN_COLUMN_NAMES, { columnName: odd.name });
    for (const { type } of fields) descend(type);
  };
  const descend = (type: DataType): void =>
    type.kind === "struct" ? check(type.fields) : partsOf(type).forEach(descend);
  check(table.columns);
}

/** The column's name as the table spells it. */
export function declaredName(name: string, columns: readonly Field[], tableName: string): string {
  const position = positionOf(columns, name);
  if (position < 0) throw condition(COLUMN_NOT_DEFINED_IN_TABLE, { tableName, columnName: name });
  return columns[position].name;
}

/** Resolves an expression of a table's own, and says what makes it depend on more than the row, if anything does. */
function examine(
  { expression }: Syntax.StoredExpression,
  row: readonly Column[],
  environment: Environment,
): { value: Expression; fault?: string } {
  const references = new References(environment);
  const value = references.resolver.expression(expression, Scope.of(row));
  if (hasSubquery(value)) return { value, fault: "it holds a subquery" };
  if (references.variables.length > 0) return { value, fault: "it reads a variable" };
  if (references.all.length > 0) return { value, fault: "it calls a function that is not built in" };
  return { value };
}

export function defineDefault(
  stored: Syntax.StoredExpression,
  { name, type }: Field,
  environment: Environment,
): string {
  const invalid = (reason: string, subcondition: string): Condition =>
    condition(
      INVALID_DEFAULT_VALUE,
      { detail: `${stored.text} cannot be the default of ${name}: ${reason}` },
      subcondition,
    ).at(stored.span);
  try {
    const { value, fault } = examine(stored, [], environment);
    if (fault) throw invalid(`${fault}.`, fault.endsWith("subquery") ? "SUBQUERY_EXPRESSION" : "NOT_CONSTANT");
    if (value.kind === "literal") environment.constant(cast(value, type, "ansi"));
    else if (!isSafeAssignment(value.type, type)) throw invalid(`it is no ${sqlName(type)}.`, "DATA_TYPE");
    return storedText(stored, environment);
  } catch (raised) {
    if (!(raised instanceof Condition) || raised.definition === INVALID_DEFAULT_VALUE) throw raised;
    throw invalid(raised.message, raised.name.startsWith("UNRESOLVED") ? "UNRESOLVED_EXPRESSION" : "DATA_TYPE");
  }
}

export function checkGenerated(
  syntax: Syntax.ColumnDefinition,
  columns: readonly ColumnDefinition[],
  environment: Environment,
): void {
  const { generated, name, type } = syntax;
  if (!generated) return;
  const refusal = (reason: string): Condition =>
    condition(UNSUPPORTED_EXPRESSION_GENERATED_COLUMN, { columnName: name, expression: generated.text, reason }).at(
      generated.span,
    );
  const row = columns.map(columnFor);
  const { value, fault } = examine(generated, row, environment);
  if (fault) throw refusal(fault);
  if (isVolatile(value)) throw refusal("it is not deterministic");
  const read = [...freeColumnsOf(value)].map((column) => columns[row.indexOf(column)]);
  if (read.some((column) => column.generated)) throw refusal("it reads a generated column");
  const losesFraction = isIntegral(type) && isNumeric(value.type) && !isIntegral(value.type);
  if (losesFraction || !isSafeAssignment(value.type, type))
    throw refusal(`it gives ${sqlName(value.type)}, and the column is ${sqlName(type)}`);
}

export interface ConstrainedTable {
  readonly name: string;
  readonly columns: readonly ColumnDefinition[];
}

export function defineConstraint(syntax: Syntax.Constraint, table: ConstrainedTable, resolver: Resolver): Check | Key {
  const given = syntax.name?.toLowerCase();
  if (syntax.kind === "check") {
    const text = storedText(syntax.condition, resolver.environment);
    const { value, fault } = examine(syntax.condition, table.columns.map(columnFor), resolver.environment);
    if (fault || isVolatile(value))
      throw condition(NON_DETERMINISTIC_CHECK_CONSTRAINT, { condition: text }).at(syntax.span);
    if (value.type.kind !== "boolean")
      throw condition(DELTA_NON_BOOLEAN_CHECK_CONSTRAINT, { condition: text }).at(syntax.span);
    return { name: given ?? `${table.name}_${text}_check`.toLowerCase().replace(/\W+/g, "_"), condition: text };
  }
  const columns = syntax.columns.map(
    (name) => table.columns[within(syntax.span, () => requirePosition(table.columns, name))].name,
  );
  const suffix = { primaryKey: ["pk"], unique: [...columns, "uk"], foreignKey: [...columns, "fk"] }[syntax.kind];
  const key = { kind: syntax.kind, name: given ?? [table.name, ...suffix].join("_").toLowerCase(), columns };
  const isOwn = syntax.kind !== "foreignKey" || sameName(resolver.name(syntax.table).at(-1) ?? "", table.name);
  return isOwn ? key : { ...key, references: catalogKey(relationNamed(syntax.table, resolver)) };
}
