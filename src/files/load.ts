import type { ColumnDefinition, TableDefinition } from "../../runtime/catalog/definitions.js";
import { catalogKey, joinName } from "../../runtime/catalog/names.js";
import { placeOf } from "../../runtime/catalog/relations.js";
import type { Context } from "../../runtime/context.js";
import {
  condition,
  EXPECT_TABLE_NOT_VIEW,
  INCOMPATIBLE_DATA_FOR_TABLE,
  INVALID_HOST_VALUE,
} from "../../runtime/errors/index.js";
import type { ReadOptions } from "../../runtime/host/file-options.js";
import { adoptTable } from "../../runtime/host/load.js";
import { type Steps, waitFor } from "../../runtime/steps.js";
import { parseName } from "../parse/index.js";
import { readOptions } from "../resolve/files/options.js";
import { type FileRequest, type FileRows, type InputFile, nameKey } from "../resolve/files/request.js";
import { requestFor, writableColumns } from "../resolve/files/source.js";
import { didYouMean } from "../text/suggest.js";
import { shown } from "./failures.js";
import { readObjects } from "./objects.js";

export interface Loader {
  read(request: FileRequest, files: readonly InputFile[]): Promise<FileRows>;
  /** Runs a statement in which `read_files('')` stands for the rows. */
  runOn(rows: FileRows, statement: string): Steps<unknown>;
}

/** `session.load`. Rows reach a table that exists through an INSERT, so that all its rules apply. */
export function* load(context: Context, tableName: string, source: unknown, given: object, loader: Loader): Steps {
  const { catalog } = context;
  const name = parseName(tableName);
  const table = catalog.findRelation(name);
  if (table?.kind === "view")
    throw condition(EXPECT_TABLE_NOT_VIEW, { viewName: catalogKey(table), operation: "load" }, "NO_ALTERNATIVE");
  if (!table) placeOf(catalog, name, "permanent");
  const options = readOptions(Object.entries(given));
  const request = requestOn(
    table,
    typeof source === "string" ? source : source instanceof URL ? source.href : "The data",
    options,
  );
  const rows = Array.isArray(source)
    ? yield* readObjects(source, request, context)
    : yield* waitFor(filesAt(source, request).then((files) => loader.read(request, files)));
  if (!table) return adoptTable(catalog, name, rows.fields, rows.table);
  refuseExtraColumns(rows, table, request.path);
  if (rows.table.rowCount > 0)
    yield* loader.runOn(rows, `INSERT INTO ${joinName(name)} BY NAME SELECT * FROM read_files('')`);
}

function requestOn(table: TableDefinition | undefined, path: string, options: ReadOptions): FileRequest {
  const own = requestFor(path, options);
  if (!table || own.exact) return own;
  const byPosition = options.header === false || options.enforceSchema;
  const known: readonly ColumnDefinition[] = byPosition ? writableColumns(table) : table.columns;
  return { ...own, known: [...known, ...own.known], byPosition };
}

async function filesAt(source: unknown, request: FileRequest): Promise<InputFile[]> {
  if (typeof source === "string" || source instanceof URL) return (await import("./disk.js")).findFiles(request, "all");
  const bytes = await bytesOf(source);
  const name = (source as Partial<File>).name ?? "<bytes>";
  return [{ name, path: name, size: bytes.length, modified: 0, folders: [], bytes: async () => bytes }];
}

async function bytesOf(source: unknown): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  throw condition(INVALID_HOST_VALUE, { detail: "load takes an array of objects, a path, or the bytes of a file." });
}

function refuseExtraColumns({ fields }: FileRows, table: TableDefinition, source: string): void {
  const names = table.columns.map(({ name }) => name);
  const extra = fields.find(({ name }) => !names.some((own) => nameKey(own) === nameKey(name)));
  if (!extra) return;
  const advice = `${didYouMean(extra.name, names)} The option ignoreExtraColumns leaves it out.`;
  const detail = `${source} has a column ${shown(extra.name)}, and the table ${table.name} has none.${advice}`;
  throw condition(INCOMPATIBLE_DATA_FOR_TABLE, { detail }, "EXTRA_COLUMNS");
}
