import type { Context } from "../context.js";
import { condition, TABLE_OR_VIEW_NOT_FOUND } from "../errors/index.js";
import { Table } from "../tables/table.js";
import type { Writer } from "../tables/writer.js";
import type { DataType } from "../values/types.js";
import type { Catalog, CreationMode } from "./catalog.js";
import type { TableDefinition } from "./definitions.js";
import { catalogKey, containerKey, type QualifiedName } from "./names.js";
import { placeOf, putRelation, putRows, raiseRelationExists } from "./relations.js";

export interface TableCreation extends CreationMode, Omit<TableDefinition, "kind" | "key" | "name" | "namespace"> {
  readonly name: readonly string[];
  readonly temporary?: boolean;
  /** REPLACE TABLE, without CREATE OR. */
  readonly mustExist?: boolean;
}

export function createTable(context: Context, creation: TableCreation): void {
  newTableWriter(context, creation).finish();
}

/** The table appears, or takes the place of the old one, only once it has all its rows. */
export function newTableWriter({ catalog }: Context, creation: TableCreation): Writer {
  const { name, temporary, replace, ifNotExists, mustExist, ...contents } = creation;
  const place = placeOf(catalog, name, temporary ? "temporary" : "permanent");
  const key = catalogKey(place);
  const existing = catalog.relations.get(key);
  if (existing && ifNotExists) return { add: () => undefined, finish: () => undefined };
  if (existing && !(replace && existing.kind === "table")) raiseRelationExists(place);
  if (!existing && mustExist) throw condition(TABLE_OR_VIEW_NOT_FOUND, { relationName: key, proposal: "" });
  const collation = contents.collation ?? inheritedCollation(catalog, place);
  const columns = contents.columns.map((column) => ({ ...column, type: withDefaultCollation(column.type, collation) }));
  const definition: TableDefinition = { kind: "table", ...place, key, ...contents, columns, collation };
  const table = emptyTable(catalog, definition);
  return {
    add: (row) => table.stage(row),
    finish(): undefined {
      table.commit();
      putRelation(catalog, definition);
      putRows(catalog, key, table);
    },
  };
}

export function emptyTable(catalog: Catalog, { columns }: Pick<TableDefinition, "columns">): Table {
  return new Table(
    columns.map(({ type }) => type),
    catalog.storage,
  );
}

function inheritedCollation({ containers }: Catalog, { namespace }: QualifiedName): string | undefined {
  if (!namespace) return undefined;
  const own = containers.get(containerKey(namespace))?.collation;
  return own ?? containers.get(containerKey({ catalog: namespace.catalog }))?.collation;
}

export function withDefaultCollation(type: DataType, collation: string | undefined): DataType {
  if (collation === undefined || collation === "UTF8_BINARY") return type;
  const apply = (part: DataType): DataType => withDefaultCollation(part, collation);
  switch (type.kind) {
    case "string":
      return { ...type, collation: type.collation ?? collation };
    case "array":
      return { ...type, element: apply(type.element) };
    case "map":
      return { ...type, key: apply(type.key), value: apply(type.value) };
    case "struct":
      return { ...type, fields: type.fields.map((field) => ({ ...field, type: apply(field.type) })) };
    default:
      return type;
  }
}
