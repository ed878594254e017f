import type { TableDefinition } from "../../../../runtime/catalog/definitions.js";
import { parseQuery } from "../../../parse/index.js";
import type * as Syntax from "../../../syntax/index.js";
import type { Operation } from "../../../typed/operation.js";
import type { Environment } from "../../environment.js";
import { invalidOption } from "../../files/options.js";
import type { FileRequest } from "../../files/request.js";
import { mentionsMetadata, requestFor, sparkOptions, writableColumns } from "../../files/source.js";
import { Resolver } from "../../resolver.js";
import { command, raiseNotImplemented, requirePosition } from "../support.js";
import { tableNamed } from "../targets.js";
import { resolveInsert } from "./insert.js";
import { writeTarget } from "./writers.js";

/** An INSERT from the files that the table has not had yet, and then a note that it has had them. */
export function resolveCopyInto(syntax: Syntax.CopyInto, resolver: Resolver): Operation[] {
  const { environment } = resolver;
  const table = tableNamed(syntax.table, "COPY INTO", resolver);
  if (syntax.validate !== undefined) raiseNotImplemented("COPY INTO … VALIDATE");
  const { force, mergeschema } = copyOptions(syntax.copyOptions);
  const request = {
    ...requestOf(syntax, table),
    newTo: force ? undefined : table.key,
    withMetadata: mentionsMetadata(environment),
  };
  const found = environment.files(request);
  const rowCount = environment.statistics().rowCount(found.table.key) ?? 0;
  const finish = command("finishCopy", writeTarget(table, environment), found.files, rowCount);
  if (rowCount === 0) return [finish];

  const files: Environment["files"] = (wanted) => (wanted.path === "" ? found : environment.files(wanted));
  const everything = parseQuery("SELECT * FROM read_files('')") as Syntax.Select;
  const listed = syntax.items && syntax.columns;
  const insert: Syntax.Insert = {
    ...{ kind: "insert", span: syntax.span, table: syntax.table, with: undefined, overwrite: false, partition: [] },
    ...{ replaceWhere: undefined, replaceUsing: undefined, schemaEvolution: mergeschema },
    columns: listed,
    byName: !listed && !(syntax.items && syntax.byPosition),
    query: { ...everything, items: syntax.items ?? everything.items },
  };
  const [write] = resolveInsert(insert, new Resolver(Object.assign(Object.create(environment), { files })));
  return [write, finish];
}

function requestOf(syntax: Syntax.CopyInto, table: TableDefinition): FileRequest {
  const given = sparkOptions(syntax.format, syntax.formatOptions);
  const within = syntax.files ?? syntax.pattern;
  if (syntax.items) return { ...requestFor(syntax.path, given), within };
  const isPositional = syntax.byPosition || syntax.columns !== undefined;
  if (isPositional && given.format !== "csv")
    throw invalidOption("Only CSV is copied BY POSITION, or to a list of columns.");
  const options = isPositional ? { enforceSchema: true, ...given } : given;
  const byPosition = options.enforceSchema || options.header === false;
  const listed = syntax.columns?.map(({ text }) => table.columns[requirePosition(table.columns, text)]);
  return {
    path: syntax.path,
    options,
    within,
    byPosition,
    known: listed ?? (byPosition ? writableColumns(table) : table.columns),
  };
}

function copyOptions(given: readonly Syntax.Property[]): Record<"force" | "mergeschema", boolean> {
  const options = { force: false, mergeschema: false };
  for (const { key, value = "" } of given) {
    const name = key.toLowerCase();
    if ((name !== "force" && name !== "mergeschema") || !/^(true|false)$/i.test(value))
      throw invalidOption(
        `COPY_OPTIONS are force and mergeSchema, each true or false, and this is ${key} = '${value}'.`,
      );
    options[name] = value.toLowerCase() === "true";
  }
  return options;
}
