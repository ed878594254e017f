import type { Context } from "../context.js";
import type { ResultSet } from "../steps.js";
import { moveCopiedFiles } from "../tables/copied-files.js";
import { countingIdentities, moveIdentities } from "../tables/identity.js";
import type { Table } from "../tables/table.js";
import type { Writer } from "../tables/writer.js";
import type { OpenWriter, WriteTarget } from "../tables/writers.js";
import { type DataType, type Field, sameType } from "../values/types.js";
import type { MapValue, Row, Value } from "../values/value.js";
import type { Catalog } from "./catalog.js";
import { emptyTable } from "./create-table.js";
import type { ColumnDefinition, TableDefinition } from "./definitions.js";
import { repointForeignKeys } from "./drop.js";
import { catalogKey } from "./names.js";
import { placeOf, putRelation, putRows, raiseRelationExists } from "./relations.js";

export interface ReshapedColumn extends ColumnDefinition {
  /** The position that it had, unless it is new. It keeps the metadata found there, unless it brings its own. */
  readonly from?: number;
}

export interface Reshaping {
  readonly key: string;
  readonly columns: readonly ReshapedColumn[];
}

export const tableAt = (catalog: Catalog, key: string): TableDefinition =>
  catalog.relations.get(key) as TableDefinition;

/** A catalog on which commands are rehearsed has definitions only. */
function rowsAt(catalog: Catalog, key: string): Table {
  const table = catalog.tables.get(key) ?? emptyTable(catalog, tableAt(catalog, key));
  putRows(catalog, key, table);
  return table;
}

/** Changes the columns' definitions, in a way that leaves the rows right as they are. */
export function redefineColumns({ catalog }: Context, reshaping: Reshaping): void {
  reshape(catalog, reshaping, rowsAt(catalog, reshaping.key));
}

/** Takes every row in its new shape. */
export function reshapeWriter({ catalog }: Context, reshaping: Reshaping): Writer {
  const table = emptyTable(catalog, reshaping);
  return {
    add: (row) => table.stage(row),
    finish(): undefined {
      table.commit();
      reshape(catalog, reshaping, table);
    },
  };
}

function reshape(catalog: Catalog, { key, columns }: Reshaping, rows: Table): void {
  const table = tableAt(catalog, key);
  const previousRows = rowsAt(catalog, key);
  const names = columns.flatMap(({ name, from }) =>
    from === undefined ? [] : [[name, table.columns[from].name] as const],
  );
  const rename = (old: string): string[] => names.filter(([, previous]) => previous === old).map(([name]) => name);
  const keys = table.metadata?.keys
    ?.filter((kept) => kept.columns.every((name) => rename(name).length > 0))
    .map((kept) => ({ ...kept, columns: kept.columns.flatMap(rename) }));
  putRelation(catalog, {
    ...table,
    columns: columns.map(({ from, ...column }) => ({ metadata: table.columns[from ?? -1]?.metadata, ...column })),
    partitionedBy: table.partitionedBy?.flatMap(rename),
    metadata: { ...table.metadata, keys, clusterBy: table.metadata?.clusterBy?.flatMap(rename) },
  });
  moveIdentities(previousRows, rows, names);
  moveCopiedFiles(previousRows, rows);
  putRows(catalog, key, rows);
}

/** Wraps a writer whose rows have more columns or fields than the table, which gains them only if the write succeeds. */
export function evolvingWriter<Target extends WriteTarget>(
  context: Context,
  target: Target,
  open: OpenWriter<Target>,
  columns: readonly Field[],
): Writer {
  const { catalog } = context;
  catalog.refuseInTransaction();
  const definition = tableAt(catalog, target.key);
  const table = rowsAt(catalog, target.key);
  table.beginWrite();
  const rows: Row[] = [];
  const write = (): ResultSet | undefined => {
    for (const [position, { type }] of columns.entries()) {
      const previous = definition.columns[position];
      if (!previous) table.addColumn(position, type, null);
      else if (!sameType(previous.type, type))
        table.convertColumn(position, type, (value) => withNewFields(value, type));
    }
    const writer = open(context, target);
    for (const row of rows) writer.add(row);
    return writer.finish();
  };
  const finish = (): ResultSet | undefined => {
    const result = allOrNothing(catalog, write);
    putRelation(catalog, {
      ...definition,
      columns: columns.map((column, position) => ({ ...definition.columns[position], ...column })),
    });
    return result;
  };
  return countingIdentities(context, table, { add: (row) => void rows.push(row), finish });
}

/** Schema evolution puts new fields last. */
function withNewFields(value: Value, type: DataType): Value {
  if (value === null) return null;
  if (type.kind === "array") return (value as Row).map((element) => withNewFields(element, type.element));
  if (type.kind === "struct")
    return type.fields.map((field, index) => withNewFields((value as Row)[index] ?? null, field.type));
  if (type.kind !== "map") return value;
  const { keys, values } = value as MapValue;
  return {
    keys: keys.map((key) => withNewFields(key, type.key)),
    values: values.map((entry) => withNewFields(entry, type.value)),
  };
}

function allOrNothing<Result>(catalog: Catalog, work: () => Result): Result {
  catalog.beginTransaction();
  try {
    const result = work();
    catalog.commit();
    return result;
  } catch (raised) {
    catalog.rollback();
    throw raised;
  }
}

/** A new name of one part stays in the old schema. */
export function renameRelation({ catalog }: Context, key: string, name: readonly string[]): void {
  const relation = catalog.relations.get(key);
  if (!relation) return;
  const { namespace } = relation;
  const place = name.length > 1 ? placeOf(catalog, name, "permanent") : { name: name[0].toLowerCase(), namespace };
  const newKey = catalogKey(place);
  if (catalog.relations.has(newKey)) raiseRelationExists(place);
  putRelation(catalog, relation.kind === "table" ? { ...relation, ...place, key: newKey } : { ...relation, ...place });
  catalog.relations.delete(key);
  const rows = catalog.tables.get(key);
  if (rows) putRows(catalog, newKey, rows);
  catalog.tables.delete(key);
  repointForeignKeys(catalog, key, newKey);
}

export function setTableCollation({ catalog }: Context, key: string, collation: string): void {
  putRelation(catalog, { ...tableAt(catalog, key), collation });
}
