import { emptyTable } from "../../runtime/catalog/create-table.js";
import type { ColumnDefinition } from "../../runtime/catalog/definitions.js";
import type { Context } from "../../runtime/context.js";
import { isRecoverable } from "../../runtime/errors/index.js";
import { fromHost, inferType } from "../../runtime/host/infer.js";
import { inferColumns } from "../../runtime/host/load.js";
import { type Converter, rowConverter } from "../../runtime/host/load-values.js";
import { binderOf } from "../../runtime/script/binder.js";
import type { Steps } from "../../runtime/steps.js";
import { BIGINT, type DataType, typeName, withoutLimits } from "../../runtime/values/types.js";
import type { Long, Value, Variant } from "../../runtime/values/value.js";
import { VARIANT_NULL, variantArray, variantDecimal, variantObject } from "../../runtime/variant/build.js";
import { type FileRequest, type FileRows, nameKey } from "../resolve/files/request.js";
import { isIntegral, isNested } from "../types/classes.js";
import { converterTo } from "./conversion.js";

const ROWS_PER_TURN = 1024;

/** A key that an object lacks takes the column's default. */
export function* readObjects(given: readonly unknown[], request: FileRequest, context: Context): Steps<FileRows> {
  const known = new Map(request.known.map((column) => [nameKey(column.name), column]));
  const isKnown = (key: string): boolean => known.has(nameKey(key));
  const dropsExtras = known.size > 0 && (request.exact || request.options.ignoreExtraColumns);
  const rows = dropsExtras ? given.map((row) => picked(row, isKnown)) : given;
  const columns = request.exact ? request.known : columnsOf(rows, known);
  const defaults: Value[] = [];
  for (const column of columns) defaults.push(yield* defaultOf(column, context));
  const table = emptyTable(context.catalog, { columns });
  const toRow = rowConverter(columns, (type) => castTo(type, context), defaults);
  for (const [index, row] of rows.entries()) {
    table.stage(toRow(row, index));
    if (index % ROWS_PER_TURN === 0) yield;
  }
  table.commit();
  return { fields: columns.map(({ name, type }) => ({ name, type: withoutLimits(type) })), table, files: [] };
}

function picked(row: unknown, keeps: (key: string) => boolean): unknown {
  const isObject = typeof row === "object" && row !== null && !Array.isArray(row);
  return isObject ? Object.fromEntries(Object.entries(row).filter(([key]) => keeps(key))) : row;
}

/** Those that some object gives a value for, in the order in which they are met. */
function columnsOf(
  rows: readonly unknown[],
  known: ReadonlyMap<string, ColumnDefinition>,
): readonly ColumnDefinition[] {
  if (known.size === 0) return inferColumns(rows);
  const keys = new Set<string>();
  for (const row of rows) for (const [key, value] of Object.entries(row ?? {})) if (value !== undefined) keys.add(key);
  const names = new Set([...keys].map(nameKey));
  const isOther = (key: string): boolean => !known.has(nameKey(key));
  const others = [...keys].some(isOther) ? inferColumns(rows.map((row) => picked(row, isOther))) : [];
  const columns = [...names].flatMap(
    (name) => known.get(name) ?? others.filter((other) => nameKey(other.name) === name),
  );
  return columns.length > 0
    ? columns
    : [...known.values()].filter(({ generated, identity }) => !generated && !identity);
}

function* defaultOf({ type, default: text }: ColumnDefinition, context: Context): Steps<Value> {
  if (text === undefined) return null;
  const [value] = yield* binderOf(context, "A DEFAULT").runSite(context, { text, form: { kind: "value", type } }, []);
  return value;
}

/** As an INSERT converts, except that no fraction is dropped to make a whole number. */
function castTo(type: DataType, context: Context): Converter {
  const converters = new Map<string, (value: Value) => Value>();
  return (host) => {
    try {
      if (type.kind === "variant") return toVariant(host);
      const from = inferType(host, "A value");
      if (isNested(type) || (isIntegral(type) && from.kind !== "string")) return undefined;
      const key = typeName(from);
      const convert = converters.get(key) ?? converterTo({ name: "value", type }, from, context);
      converters.set(key, convert);
      return convert(fromHost(host, from));
    } catch (raised) {
      if (isRecoverable(raised)) return undefined;
      throw raised;
    }
  };
}

function toVariant(host: unknown): Variant {
  if (Array.isArray(host)) return variantArray(Array.from(host, toVariant));
  const isPlain =
    typeof host === "object" && host !== null && [null, Object.prototype].includes(Object.getPrototypeOf(host));
  const entries = host instanceof Map ? [...host] : isPlain ? Object.entries(host) : undefined;
  if (entries) return variantObject(entries.map(([key, member]) => [String(key), toVariant(member)])) ?? VARIANT_NULL;
  const type: DataType = inferType(host, "A value");
  const value = fromHost(host, type);
  if (value === null) return VARIANT_NULL;
  if (type.kind === "decimal") return variantDecimal({ unscaled: value as Long, scale: type.scale }) as Variant;
  if (type.kind === "struct" || type.kind === "array")
    return toVariant(host instanceof Set ? [...host] : { ...(host as object) });
  return { type: type.kind === "int" ? BIGINT : type, value };
}
