import type { ColumnDefinition, TableDefinition } from "../../../../runtime/catalog/definitions.js";
import {
  condition,
  DELTA_IDENTITY_COLUMNS_EXPLICIT_INSERT_NOT_SUPPORTED,
  DELTA_IDENTITY_COLUMNS_UPDATE_NOT_SUPPORTED,
} from "../../../../runtime/errors/index.js";
import { arrayType, STRING, structType, withoutLimits } from "../../../../runtime/values/types.js";
import {
  bind,
  CONTEXT,
  call,
  choose,
  coalesce,
  compare,
  construct,
  data,
  field,
  literal,
  passThrough,
  project,
  reference,
} from "../../../typed/build.js";
import type { Column, Expression } from "../../../typed/expression.js";
import { freeColumnsOf } from "../../../typed/free-columns.js";
import type { Plan } from "../../../typed/plan.js";
import { cast } from "../../../types/cast.js";
import type { Environment } from "../../environment.js";
import { columnFor, resolveColumnExpression } from "../column-expressions.js";
import { isDelta } from "../targets.js";
import { assignValue, raising } from "./store-assignment.js";

/** For each column of a table, what a statement gives it, already converted. */
export type Cells = readonly (Expression | undefined)[];

export interface WrittenRow {
  /** The columns that are written. */
  readonly positions: readonly number[];
  /** A struct of their values, which raises if the row breaks a rule of the table. */
  readonly value: Expression;
}

interface Rule {
  readonly name: string;
  readonly test: Expression;
}

export function defaultOf(column: ColumnDefinition, table: TableDefinition, environment: Environment): Expression {
  if (column.default === undefined) return literal(null, withoutLimits(column.type));
  const value = cast(resolveColumnExpression(column.default, [], environment), column.type, "ansi");
  return assignValue(value, column, { delta: isDelta(table), fields: "position" });
}

export function nextIdentityOf(
  { name, type, identity }: ColumnDefinition,
  { key }: TableDefinition,
): Expression | undefined {
  return (
    identity && { ...call("nextIdentity", [CONTEXT, data(key), data(name), data(identity)], type), volatile: true }
  );
}

export function insertedRow(table: TableDefinition, given: Cells, environment: Environment): WrittenRow {
  const cells = table.columns.map((column, position) => {
    const { name, identity } = column;
    const cell = given[position];
    if (cell && identity?.always)
      throw condition(DELTA_IDENTITY_COLUMNS_EXPLICIT_INSERT_NOT_SUPPORTED, { columnName: name });
    if (cell || column.generated) return cell;
    return nextIdentityOf(column, table) ?? defaultOf(column, table, environment);
  });
  return writtenRow(table, cells, [], environment);
}

/** `previous` holds the columns of the row as it was. */
export function updatedRow(
  table: TableDefinition,
  given: Cells,
  previous: readonly Column[],
  environment: Environment,
): WrittenRow {
  const identity = table.columns.find((column, position) => column.identity && given[position]);
  if (identity) throw condition(DELTA_IDENTITY_COLUMNS_UPDATE_NOT_SUPPORTED, { columnName: identity.name });
  return writtenRow(table, given, previous, environment);
}

function writtenRow(
  table: TableDefinition,
  given: Cells,
  previous: readonly Column[],
  environment: Environment,
): WrittenRow {
  const { columns, checks = [] } = table;
  const positions = [...columns.keys()].filter((position) => given[position] || columns[position].generated);
  const type = structType(
    positions.map((position) => columnFor(columns[position])).map(({ name, type }) => ({ name, type })),
  );
  const row = columns.map(
    (column, position) => (positions.includes(position) ? undefined : previous[position]) ?? columnFor(column),
  );
  const generate = (column: ColumnDefinition): Expression =>
    assignValue(resolveColumnExpression(column.generated ?? "", row, environment), column, {
      delta: true,
      fields: "position",
    });
  const cellAt = (position: number): Expression =>
    storedCell(given[position] ?? generate(columns[position]), columns[position], table);
  if (checks.length === 0 && !columns.some((column) => column.generated)) {
    return { positions, value: construct(positions.map(cellAt), type) };
  }
  const rules: Rule[] = checks.map((check) => ({
    name: `CONSTRAINT ${check.name} CHECK (${check.condition})`,
    test: resolveColumnExpression(check.condition, row, environment),
  }));
  for (const [position, column] of columns.entries()) {
    if (!column.generated || !given[position]) continue;
    const test = compare("<=>", reference(row[position]), generate(column));
    rules.push({ name: `${column.name} GENERATED ALWAYS AS (${column.generated})`, test });
  }
  const result = construct(
    positions.map((position) => reference(row[position])),
    type,
  );
  const givenFirst = positions.toSorted((left, right) => Number(!given[left]) - Number(!given[right]));
  const value = givenFirst.reduceRight(
    (body, position): Expression => ({ kind: "let", type, column: row[position], value: cellAt(position), body }),
    rules.reduceRight((body, rule) => choose(rule.test, body, violation(rule, body)), result),
  );
  return { positions, value };
}

function violation({ name, test }: Rule, { type }: Expression): Expression {
  const read = [...freeColumnsOf(test)];
  const values = construct(
    read.map((column) => cast(reference(column), STRING, "ansi")),
    arrayType(STRING),
  );
  return raising("raiseCheckViolation", type, data(name), data(read.map((column) => column.name)), values);
}

function storedCell(given: Expression, column: ColumnDefinition, table: TableDefinition): Expression {
  const { type } = given;
  const isPartitionText = type.kind === "string" && table.partitionedBy?.includes(column.name);
  const value = isPartitionText ? call("partitionText", [given], type, "introduce") : given;
  return column.notNull ? coalesce([value, raising("raiseNullInColumn", type, data(column.name))]) : value;
}

/** Gives the fields of a row as columns, followed by `kept`. */
export function projectRow(input: Plan, { value }: WrittenRow, kept: readonly Column[] = []): Plan {
  const names = value.type.kind === "struct" ? value.type.fields.map(({ name }) => name) : [];
  const carried = kept.map(passThrough);
  if (value.kind === "construct")
    return project(input, [...names.map((name, index) => bind(name, value.elements[index])), ...carried]);
  const row = bind("row", value);
  const cells = names.map((name, index) => bind(name, field(reference(row.column), index)));
  return project(project(input, [row, ...carried]), [...cells, ...carried]);
}
