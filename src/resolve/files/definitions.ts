// Tables and views that are made USING a format, over files.

import type { ColumnDefinition, TableDefinition } from "../../../runtime/catalog/definitions.js";
import { quoteName } from "../../../runtime/catalog/names.js";
import { sqlString, sqlType } from "../../../runtime/catalog/sql-text.js";
import type { ReadOptions } from "../../../runtime/host/file-options.js";
import { parseQuery } from "../../parse/index.js";
import type * as Syntax from "../../syntax/index.js";
import type { Environment } from "../environment.js";
import { invalidOption } from "./options.js";
import { isRemotePath } from "./request.js";
import { sparkOptions } from "./source.js";

type Files = NonNullable<TableDefinition["files"]>;

const isPath = ({ key }: Syntax.Property): boolean => key.toLowerCase() === "path";

function filesOf(format: string, location: string | undefined, options: readonly Syntax.Property[]): Files | undefined {
  const path = location ?? options.find(isPath)?.value;
  return path === undefined
    ? undefined
    : {
        path,
        options: sparkOptions(
          format,
          options.filter((option) => !isPath(option)),
        ),
      };
}

/** A table that has columns, and whose files cannot be here, is one in memory: a cluster's DDL then runs unchanged. */
export function filesOfTable({
  format = "delta",
  location,
  options,
  columns,
  query,
}: Syntax.CreateTable): Files | undefined {
  const path = location ?? options.find(isPath)?.value ?? "";
  const isReadable = /^(csv|json|parquet)$/.test(format) && !isRemotePath(path);
  return query || (columns.length > 0 && !isReadable) ? undefined : filesOf(format, location, options);
}

export const columnsInFiles = (files: Files, environment: Environment): readonly ColumnDefinition[] =>
  environment.files({ ...files, known: [] }).table.columns;

/** The query behind `CREATE TEMPORARY VIEW v USING csv OPTIONS (…)`. */
export function queryOverFiles(
  body: Extract<Syntax.CreateView["body"], { kind: "file" }>,
  span: Syntax.CreateView["span"],
): Syntax.StoredQuery {
  const files = filesOf(body.format, undefined, body.options);
  if (!files) throw invalidOption("A view over files needs the option path.");
  const schema = body.columns.map(({ name, type }) => `${quoteName(name)} ${sqlType(type)}`).join(", ");
  const options: ReadOptions = schema ? { schema, ...files.options } : files.options;
  const named = Object.entries(options).map(([name, value]) => `, ${name} => ${sqlString(String(value))}`);
  const text = `SELECT * FROM read_files(${sqlString(files.path)}${named.join("")})`;
  return { text, query: parseQuery(text), span };
}
