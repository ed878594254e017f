// Loading arrays of objects. A lean session has only this, so it is kept small.

import type { Catalog } from "../catalog/catalog.js";
import { emptyTable } from "../catalog/create-table.js";
import type { ColumnDefinition } from "../catalog/definitions.js";
import { catalogKey } from "../catalog/names.js";
import { placeOf, putRelation, putRows } from "../catalog/relations.js";
import type { Context } from "../context.js";
import { binderOf } from "../script/binder.js";
import type { Table } from "../tables/table.js";
import { type DataType, type Field, STRING, typeName, VOID } from "../values/types.js";
import type { Row, Value } from "../values/value.js";
import { fromHost, inferType, refuse, widen } from "./infer.js";

/** Gives `undefined` for a value that it cannot convert. */
export type Fallback = (host: unknown, type: DataType) => Value | undefined;

const isRecord = (host: unknown): host is Record<string, unknown> =>
  Object.prototype.toString.call(host) === "[object Object]";

function recordAt(rows: readonly unknown[], index: number): Record<string, unknown> {
  const row = rows[index];
  if (isRecord(row)) return row;
  throw refuse(`rows[${index}]`, "is not an object");
}

/** A column with only NULLs is a STRING. */
export function inferColumns(rows: readonly unknown[]): Field[] {
  const columns = new Map<string, Field>();
  for (const index of rows.keys()) {
    for (const [key, host] of Object.entries(recordAt(rows, index))) {
      const what = `rows[${index}].${key}`;
      const { name = key, type = VOID } = columns.get(key.toLowerCase()) ?? {};
      columns.set(key.toLowerCase(), { name, type: widen(type, inferType(host, what), what) });
    }
  }
  if (columns.size === 0) throw refuse("The array", "has no values to tell the columns of a new table from");
  return Array.from(columns.values(), ({ name, type }) => ({ name, type: type === VOID ? STRING : type }));
}

/** An object as a row. Where it lacks a key, the cell is `absent`'s. */
export function toRow(
  host: unknown,
  fields: readonly ColumnDefinition[],
  what: string,
  fallback?: Fallback,
  absent?: Row,
): Row {
  if (!isRecord(host)) throw refuse(what, "is not an object");
  const row = fields.map((_, at) => absent?.[at] ?? null);
  for (const [key, member] of Object.entries(host)) {
    const at = fields.findIndex(({ name }) => name === key || name.toLowerCase() === key.toLowerCase());
    if (at < 0) throw refuse(`${what}.${key}`, "has no column to go in");
    if (member !== undefined) row[at] = toCell(member, fields[at].type, `${what}.${key}`, fallback);
  }
  const missing = fields.find(({ notNull }, at) => notNull && row[at] === null);
  if (missing) throw refuse(`${what}.${missing.name}`, "is NULL, and its column is NOT NULL");
  return row;
}

function toCell(host: unknown, type: DataType, what: string, fallback?: Fallback): Value {
  if (host === null || host === undefined) return null;
  const all = (items: Iterable<unknown>, itemType: DataType): Value[] =>
    Array.from(items, (item) => toCell(item, itemType, what, fallback));
  if (type.kind === "struct") return toRow(host, type.fields, what, fallback);
  if (type.kind === "array" && (Array.isArray(host) || host instanceof Set)) return all(host, type.element);
  if (type.kind === "map" && (host instanceof Map || isRecord(host))) {
    const map = host instanceof Map ? host : new Map(Object.entries(host));
    const keys = all(map.keys(), type.key);
    if (!keys.includes(null) && new Set(keys).size === keys.length)
      return { keys, values: all(map.values(), type.value) };
  }
  const value = exactly(host, type, what) ?? fallback?.(host, type);
  if (value === undefined) throw refuse(what, `does not fit the type ${typeName(type)}`);
  return value;
}

const BITS: Partial<Record<string, number>> = { tinyint: 8, smallint: 16, int: 32, bigint: 64 };

/** The conversions that lose nothing, and need neither a calendar nor a time zone. */
function exactly(host: unknown, type: DataType, what: string): Value | undefined {
  const { kind } = inferType(host, what);
  const isNumber = /int$|^decimal|^double/.test(kind);
  const bits = BITS[type.kind];
  if (bits)
    return kind.endsWith("int") && BigInt.asIntN(bits, BigInt(host as number)) === BigInt(host as number)
      ? fromHost(host, { kind: "bigint" })
      : undefined;
  switch (type.kind) {
    case "float":
    case "double":
      return isNumber ? (type.kind === "float" ? Math.fround : Number)(Number(host)) : undefined;
    case "decimal": {
      const text = kind === "decimal" ? ((host as number).toFixed?.() ?? `${host}`) : `${host}`;
      const fits = RegExp(`^-?(?=\\d)0?\\d{0,${type.precision - type.scale}}(\\.\\d{0,${type.scale}})?$`).test(text);
      return fits ? fromHost(text, type) : undefined;
    }
    case "date": {
      const date = new Date(host as string);
      const isDay =
        kind === "string" ? date.toJSON() === `${host}T00:00:00.000Z` : kind === "timestamp" && +date % 864e5 === 0;
      return isDay ? +date / 864e5 : undefined;
    }
    default:
      return kind === type.kind && !(type.kind === "map" || (type.kind === "string" && type.limit))
        ? fromHost(host, type)
        : undefined;
  }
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
  if ((quoted ?? bare) === undefined) binderOf(context, `The DEFAULT of ${name}`);
  return toCell(quoted ?? JSON.parse(bare.toLowerCase()), type, `The DEFAULT of ${name}`);
}

/** All that `load` is on a session with no binder. Whatever needs more says so, through `binderOf`. */
export function loadPlainly(context: Context, tableName: string, rows: unknown): void {
  const { catalog } = context;
  const name = tableName.split(".");
  const found = catalog.findRelation(name);
  if (!Array.isArray(rows)) binderOf(context, "Reading a file");
  if (found && /"(checks|generated|identity|limit|files|query)":/.test(JSON.stringify(found)))
    binderOf(context, `Loading ${tableName}`);
  const given = rows as readonly Record<string, unknown>[];
  const columns: readonly ColumnDefinition[] = found?.columns ?? inferColumns(given);
  const table = found ? catalog.table(catalogKey(found)) : emptyTable(catalog, { columns });
  const defaults = columns.map((column) =>
    given.some((row) => row?.[column.name] === undefined) ? plainDefault(context, column) : null,
  );
  table.beginWrite();
  for (const [index, row] of given.entries()) table.stage(toRow(row, columns, `rows[${index}]`, undefined, defaults));
  table.commit();
  if (!found) adoptTable(catalog, name, columns, table);
}
