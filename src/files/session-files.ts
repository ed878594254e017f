import type { Context } from "../../runtime/context.js";
import { condition, FILE_ACCESS_DENIED } from "../../runtime/errors/index.js";
import { copiedFilesOf } from "../../runtime/tables/copied-files.js";
import { Recent } from "../bind/recent.js";
import type { FileRequest, FileRows, InputFile, ReadableFolders } from "../resolve/files/request.js";
import { Activity } from "./activity.js";

const RECENT_READS = 16;
const RECENT_CHARACTERS = 1_000_000;

/** A session's door to files. The readers and their libraries are loaded when the first file is. */
export class SessionFiles {
  readonly activity = new Activity();
  /** For statements that come back to files that have not changed. The collector may take the rows at any time. */
  private readonly recent = new Recent<{ rows?: WeakRef<FileRows> }>(RECENT_READS, RECENT_CHARACTERS);

  private readable: ReadableFolders = [];
  private base: string | undefined;

  /** A relative folder stays where it is now, even if the process changes its directory. */
  allow(readable: ReadableFolders): void {
    this.readable = readable;
    if (readable !== "all" && readable.length > 0) this.base = globalThis.process?.cwd?.();
  }

  /** For SQL. The rows must not be changed. */
  async readForStatement(request: FileRequest, context: Context): Promise<FileRows> {
    if (this.readable.length === 0) throw condition(FILE_ACCESS_DENIED, { path: request.path });
    const found = await (await import("./disk.js")).findFiles(request, this.readable, this.base);
    const copied = request.newTo === undefined ? undefined : copiedFilesOf(context.catalog.table(request.newTo));
    const files = found.filter(({ path }) => !copied?.has(path));
    if (files.some(({ stamp }) => stamp === undefined)) return this.read(request, files, context);
    const key = JSON.stringify([request, context.timeZone, files.map(({ name, stamp }) => [name, stamp])]);
    const entry = this.recent.get(key, () => ({}));
    const rows = entry.rows?.deref() ?? (await this.read(request, files, context));
    entry.rows = new WeakRef(rows);
    return rows;
  }

  async read(request: FileRequest, files: readonly InputFile[], context: Context): Promise<FileRows> {
    const { readFiles } = await import("./read.js");
    return this.activity.during(readFiles(request, files, context, this.activity));
  }
}
