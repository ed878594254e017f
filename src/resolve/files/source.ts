// The ways in which a query reads files.

import type { ColumnDefinition, TableDefinition } from "../../../runtime/catalog/definitions.js";
import { condition, NON_FOLDABLE_ARGUMENT, NOT_IMPLEMENTED } from "../../../runtime/errors/index.js";
import type { ReadOptions } from "../../../runtime/host/file-options.js";
import { STRING } from "../../../runtime/values/types.js";
import { wrongCount } from "../../functions/arguments.js";
import { parseSchema } from "../../parse/index.js";
import type * as syntax from "../../syntax/index.js";
import { cast } from "../../types/cast.js";
import type { Environment } from "../environment.js";
import { type Source, withAlias } from "../query/source.js";
import type { Resolver } from "../resolver.js";
import { Scope } from "../scope.js";
import { refuseRepeatedColumns } from "../statement/support.js";
import { invalidOption, isFileFormat, readOptions } from "./options.js";
import type { FileRequest } from "./request.js";

function columnsIn(schema: string): readonly ColumnDefinition[] {
  const type = parseSchema(schema);
  if (type.kind !== "struct") throw invalidOption("A schema lists columns, as in 'id BIGINT, day DATE'.");
  refuseRepeatedColumns(type.fields.map(({ name }) => name));
  return type.fields;
}

export function requestFor(path: string, options: ReadOptions): FileRequest {
  const schema = options.schema ?? options.schemaHints;
  return { path, options, known: schema === undefined ? [] : columnsIn(schema), exact: options.schema !== undefined };
}

/** Outside `read_files`, Spark takes a CSV file to have no header and only strings, unless it is told otherwise. */
export function sparkOptions(format: string, given: readonly syntax.Property[]): ReadOptions {
  const defaults: ReadOptions = format.toLowerCase() === "csv" ? { header: false, inferSchema: false } : {};
  return { ...defaults, ...readOptions([["format", format], ...given.map(({ key, value }) => [key, value] as const)]) };
}

/** The columns that a file with no header fills, in order. */
export const writableColumns = ({ columns }: TableDefinition): ColumnDefinition[] =>
  columns.filter(({ generated, identity }) => !generated && !identity?.always);

export const mentionsMetadata = ({ text }: Environment): boolean => /\b_metadata\b/i.test(text);

function scanFiles(request: FileRequest, alias: syntax.TableAlias | undefined, resolver: Resolver): Source {
  const withMetadata = mentionsMetadata(resolver.environment);
  const { plan, scope } = resolver.table(resolver.environment.files({ ...request, withMetadata }).table);
  const own = scope.attributes.slice(0, withMetadata ? -1 : undefined);
  const qualifier = alias ? [alias.name] : [];
  const metadata = scope.attributes
    .slice(own.length)
    .map((last) => ({ ...last, qualifier, hidden: true, unlisted: true }));
  return { plan, scope: withAlias({ plan, scope: new Scope(own) }, alias).scope.join(new Scope(metadata)) };
}

/** `read_files(path, option => value, …)` */
export function readFiles(
  given: readonly syntax.Argument[],
  alias: syntax.TableAlias | undefined,
  resolver: Resolver,
): Source {
  resolver.environment.assumeEmbedded();
  const paths = given.filter(({ name = "path" }) => name.toLowerCase() === "path");
  if (paths.length !== 1) throw wrongCount("read_files", "1 unnamed", paths.length);
  const textOf = ({ name = "path", value }: syntax.Argument): string => {
    const text = resolver.environment.constant(cast(resolver.expression(value), STRING, "ansi"));
    if (text === undefined)
      throw condition(NON_FOLDABLE_ARGUMENT, { paramName: name, funcName: "read_files" }).at(value.span);
    if (text === null) throw invalidOption(`The ${name} of read_files is NULL.`).at(value.span);
    return text as string;
  };
  const named = given.filter((argument) => argument !== paths[0]);
  const options = readOptions(named.map((argument) => [argument.name ?? "", textOf(argument)]));
  return scanFiles(requestFor(textOf(paths[0]), options), alias, resolver);
}

/** ``csv.`path` ``, where no table has that name. */
export function filesNamed(name: readonly string[], node: syntax.Table, resolver: Resolver): Source | undefined {
  const [format, path] = name;
  if (name.length !== 2 || !isFileFormat(format) || resolver.environment.relation(name)) return undefined;
  return scanFiles(requestFor(path, sparkOptions(format, node.options ?? [])), node.alias, resolver);
}

const requestOf = ({ files, columns }: TableDefinition): FileRequest | undefined =>
  files && { ...files, known: columns, exact: true, byPosition: true, optional: true };

/** What to scan for a table: the files at its LOCATION, if there are any, and otherwise the rows in memory. */
export function storedRowsOf(table: TableDefinition, environment: Environment): TableDefinition {
  const request = requestOf(table);
  const found = request && environment.files(request);
  return found?.files.length ? { ...table, key: found.table.key } : table;
}

export function refuseWriteToFiles(table: TableDefinition, environment: Environment): void {
  const request = requestOf(table);
  if (request && environment.files({ ...request, listOnly: true }).files.length > 0)
    throw condition(NOT_IMPLEMENTED, {
      feature: `changing the files of ${table.key}. Copy it with CREATE TABLE … AS SELECT`,
    });
}
