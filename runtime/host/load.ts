// Loading arrays of objects. A lean session has only this, so it is kept small.

import type { Catalog } from "../catalog/catalog.js";
import { emptyTable } from "../catalog/create-table.js";
import type { ColumnDefinition } from "../catalog/definitions.js";
import { catalogKey } from "../catalog/names.js";
import { placeOf, putRelation, putRows } from "../catalog/relations.js";
import type { Context } from "../context.js";
import { binderOf } from "../script/binder.js";
import type { Table } from "../tables/table.js";
import { type DataType, type Field, STRING, VOID } from "../values/types.js";
import type { Value } from "../values/value.js";
import { inferType, refuse, widen } from "./infer.js";
import { converterFor, isRecord, rowConverter } from "./load-values.js";

/** A column with only NULLs is a STRING. */
export function inferColumns(rows: readonly unknown[]): Field[] {
  const columns = new Map<string, { readonly name: string; readonly what: string; type: DataType }>();
  for (const [index, row] of rows.entries()) {
    if (!isRecord(row)) throw refuse(`rows[${index}]`, "is not an object");
    for (const name of Object.keys(row)) {
      const column = columns.get(name) ??
        columns.get(name.toLowerCase()) ?? { name, what: `The column ${name}`, type: VOID };
      if (column.type === VOID) columns.set(name.toLowerCase(), column);
      column.type = widen(column.type, inferType(row[name], column.what), column.what);
    }
  }
  if (columns.size === 0) throw refuse("The array", "has no values to tell the columns of a new table from");
  return Array.from(columns.values(), ({ name, type }) => ({ name, type: type === VOID ? STRING : type }));
}

export function adoptTable(catalog: Catalog, name: readonly string[], columns: readonly Field[], table: Table): void {
  const place = placeOf(catalog, name, "permanent");
  const key = catalogKey(place);
  putRelation(catalog, { kind: "table", ...place, key, columns });
  putRows(catalog, key, table);
}

/** The DEFAULT of a column, if it is a plain number, string or boolean. */
function plainDefault(context: Context, { name, type, default: text = "null" }: ColumnDefinition): Value {
  const [, quoted, bare] = /^(?:'([^'\\]*)'|(-?\d{1,9}(?:\.\d{1,6})?|true|false|null))$/i.exec(text) ?? [];
  const host = quoted ?? (bare && JSON.parse(bare.toLowerCase()));
  const value = host === undefined ? undefined : converterFor(type)(host);
  if (value === undefined) binderOf(context, `The DEFAULT of ${name}`);
  return value as Value;
}

/** All that `load` is on a session with no binder. Whatever needs more says so, through `binderOf`. */
export function loadPlainly(context: Context, tableName: string, rows: unknown, options: object): void {
  const { catalog } = context;
  const name = tableName.split(".");
  const found = catalog.findRelation(name);
  if (!Array.isArray(rows) || Object.keys(options).length > 0) binderOf(context, "Loading a file, or with options,");
  if (found && /"(checks|generated|identity|limit|files|query)":/.test(JSON.stringify(found)))
    binderOf(context, `Loading ${tableName}`);
  const given = rows as readonly Record<string, unknown>[];
  const columns: readonly ColumnDefinition[] = found?.columns ?? inferColumns(given);
  const table = found ? catalog.table(catalogKey(found)) : emptyTable(catalog, { columns });
  const defaults = columns.map((column) =>
    given.some((row) => row?.[column.name] === undefined) ? plainDefault(context, column) : null,
  );
  table.beginWrite();
  const toRow = rowConverter(columns, undefined, defaults);
  for (const [index, row] of given.entries()) table.stage(toRow(row, index));
  table.commit();
  if (!found) adoptTable(catalog, name, columns, table);
}
