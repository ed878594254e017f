import type { Context } from "../../runtime/context.js";
import { Condition } from "../../runtime/errors/index.js";
import { type Steps, waitFor } from "../../runtime/steps.js";
import {
  type FileRequest,
  type FileRows,
  FilesWanted,
  type FileTable,
  type FileTables,
  requestKey,
} from "../resolve/files/request.js";
import { placeAt } from "../text/places.js";
import type { PreparedSite, Variant } from "./prepared-site.js";

export interface FileStatement<Outcome> {
  read(request: FileRequest): Promise<FileRows>;
  bind(tables: FileTables): Variant;
  run(variant: Variant): Steps<Outcome>;
}

/** Binds a statement again with each file that it turns out to read, and runs it. The rows last for that one run. */
export function* runOnFiles<Outcome>(
  context: Context,
  { site, syntax }: PreparedSite,
  statement: FileStatement<Outcome>,
): Steps<Outcome> {
  const tables = new Map<string, FileTable>();
  try {
    for (;;) {
      const variant = attempt(() => statement.bind(tables));
      if (!(variant instanceof FilesWanted)) return yield* statement.run(variant);
      tables.set(requestKey(variant.request), register(yield* waitFor(statement.read(variant.request)), context));
    }
  } catch (raised) {
    if (raised instanceof Condition) raised.place ??= placeAt(site, syntax?.span.start ?? 0);
    throw raised;
  } finally {
    for (const { table } of tables.values()) context.catalog.tables.delete(table.key);
  }
}

function attempt(bind: () => Variant): Variant | FilesWanted {
  try {
    return bind();
  } catch (raised) {
    if (raised instanceof FilesWanted) return raised;
    throw raised;
  }
}

/** No name gives a key with a space outside backticks. */
function register({ fields, table, files }: FileRows, { catalog }: Context): FileTable {
  let count = 1;
  while (catalog.tables.has(`files ${count}`)) count++;
  const key = `files ${count}`;
  catalog.tables.set(key, table);
  return { table: { kind: "table", name: "files", key, columns: fields }, files };
}
