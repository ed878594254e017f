import type { TableDefinition } from "../../../../runtime/catalog/definitions.js";
import {
  condition,
  DELTA_INSERT_COLUMN_ARITY_MISMATCH,
  DELTA_INSERT_COLUMN_MISMATCH,
  DELTA_METADATA_MISMATCH,
  INCOMPATIBLE_DATA_FOR_TABLE,
  INSERT_COLUMN_ARITY_MISMATCH,
  INSERT_PARTITION_COLUMN_ARITY_MISMATCH,
  STATIC_PARTITION_COLUMN_IN_INSERT_COLUMN_LIST,
  within,
} from "../../../../runtime/errors/index.js";
import type * as Syntax from "../../../syntax/index.js";
import { coalesce, reference } from "../../../typed/build.js";
import type { Column } from "../../../typed/expression.js";
import type { Operation, Write } from "../../../typed/operation.js";
import { outputOf } from "../../../typed/plan.js";
import { refuseWriteToFiles } from "../../files/source.js";
import type { Resolver } from "../../resolver.js";
import { command, positionOf, refuseRepeatedColumns, requirePosition } from "../support.js";
import { isDelta, refuseAppendOnly, tableNamed } from "../targets.js";
import { resolveInsertSource } from "./defaults.js";
import { resolvePartition, type StaticPartition } from "./partitions.js";
import { replacingRows } from "./replace.js";
import { type Cells, insertedRow, nextIdentityOf, projectRow } from "./rows.js";
import { assignValue } from "./store-assignment.js";
import { evolvedTable, evolves, insertion } from "./writers.js";

export function resolveInsert(syntax: Syntax.Insert, outer: Resolver, shared = syntax.with): Operation[] {
  const table = tableNamed(syntax.table, "INSERT", outer);
  refuseWriteToFiles(table, outer.environment);
  const write = outer.withTableExpressions(shared, (resolver) => insertInto(table, syntax, resolver));
  // Only Delta counts the rows that it writes.
  return isDelta(table) ? [write] : [write, command("clearRowCount")];
}

function insertInto(existing: TableDefinition, syntax: Syntax.Insert, resolver: Resolver): Write {
  const { environment } = resolver;
  const partition = resolvePartition(syntax.partition, existing, resolver);
  const listed = listedPositions(syntax, existing, partition);
  const filled = listed.map((position) => existing.columns[position]);
  const { plan, defaulted } = resolveInsertSource(syntax.query, filled, resolver);
  const source = outputOf(plan);
  const extras = syntax.byName ? source : syntax.columns ? [] : source.slice(listed.length);
  const grows = extras.length > 0 && isDelta(existing) && evolves(syntax, environment);
  const table = grows ? evolvedTable(existing, extras) : existing;
  const added = [...table.columns.keys()].slice(existing.columns.length);
  const positions = syntax.byName ? positionsByName(source, table, partition) : [...listed, ...added];
  checkArity(syntax, table, positions.length, source.length);

  const rules = { delta: isDelta(table), fields: syntax.byName ? "name" : "position", partial: grows } as const;
  const cells = table.columns.map((column, position) => {
    const index = positions.indexOf(position);
    if (index < 0 || defaulted[index] === "all") return partition.get(position);
    const value = assignValue(reference(source[index]), column, rules);
    const drawn = defaulted[index] === "some" && nextIdentityOf(column, table);
    return drawn ? coalesce([value, drawn]) : value;
  });
  requireNotNullCells(table, cells, positions);
  const rows = projectRow(plan, insertedRow(table, cells, environment));
  const replacing = replacingRows(rows, syntax, existing, partition, resolver);
  if (replacing || syntax.overwrite) refuseAppendOnly(table);
  const writer = replacing ? "replaceWriter" : syntax.overwrite ? "overwriteWriter" : "insertWriter";
  return insertion(replacing ?? rows, writer, { key: table.key }, table, existing);
}

/** The columns that the query's columns fill, in order, unless they go by name. */
function listedPositions({ columns }: Syntax.Insert, table: TableDefinition, partition: StaticPartition): number[] {
  if (!columns) return [...table.columns.keys()].filter((position) => !partition.has(position));
  refuseRepeatedColumns(columns.map(({ text }) => text));
  return columns.map(({ text, span }) =>
    within(span, () => outside(partition, requirePosition(table.columns, text), text)),
  );
}

function outside(partition: StaticPartition, position: number, columnName: string): number {
  if (partition.has(position)) throw condition(STATIC_PARTITION_COLUMN_IN_INSERT_COLUMN_LIST, { columnName });
  return position;
}

function positionsByName(source: readonly Column[], table: TableDefinition, partition: StaticPartition): number[] {
  refuseRepeatedColumns(source.map(({ name }) => name));
  return source.map(({ name }) => {
    const position = positionOf(table.columns, name);
    if (position >= 0) return outside(partition, position, name);
    const detail = `${table.key} has no column ${name}.`;
    throw isDelta(table)
      ? condition(DELTA_METADATA_MISMATCH, { detail })
      : condition(INCOMPATIBLE_DATA_FOR_TABLE, { detail }, "EXTRA_COLUMNS");
  });
}

function checkArity(syntax: Syntax.Insert, table: TableDefinition, expected: number, actual: number): void {
  if (expected === actual) return;
  const counts = { tableName: table.key, expected: `${expected}`, actual: `${actual}` };
  if (isDelta(table) && !syntax.columns) {
    const tooFew = condition(DELTA_INSERT_COLUMN_ARITY_MISMATCH, counts);
    const detail = `${table.key} takes ${expected} values for each row, but was given ${actual}.`;
    throw actual < expected ? tooFew : condition(DELTA_METADATA_MISMATCH, { detail });
  }
  if (!syntax.columns && syntax.partition.some(({ value }) => value))
    throw condition(INSERT_PARTITION_COLUMN_ARITY_MISMATCH, counts);
  throw condition(
    INSERT_COLUMN_ARITY_MISMATCH,
    counts,
    actual < expected ? "NOT_ENOUGH_DATA_COLUMNS" : "TOO_MANY_DATA_COLUMNS",
  );
}

function requireNotNullCells({ columns }: TableDefinition, cells: Cells, given: readonly number[]): void {
  for (const [position, column] of columns.entries()) {
    const isFilled =
      cells[position] || given.includes(position) || column.default || column.generated || column.identity;
    if (column.notNull && !isFilled) throw condition(DELTA_INSERT_COLUMN_MISMATCH, { columnName: column.name });
  }
}
