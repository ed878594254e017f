// All that touches the file system. In a bundle for a browser, no-disk.ts takes its place.

import { randomUUID } from "node:crypto";
import type { Stats } from "node:fs";
import { open, readdir, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pipeline } from "node:stream";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { createGzip } from "node:zlib";
import picomatch from "picomatch";
import { condition, FAILED_WRITE_FILE, FILE_ACCESS_DENIED, PATH_NOT_FOUND } from "../../runtime/errors/index.js";
import { type FileRequest, type InputFile, isRemotePath, type ReadableFolders } from "../resolve/files/request.js";
import { unreadable } from "./failures.js";

/** A file system's clock may not show a change that follows another within this time. */
const SETTLING_MILLISECONDS = 2500;

/** As in Spark, which marks its own bookkeeping so. */
const isHidden = (name: string): boolean => name.startsWith(".") || (name.startsWith("_") && !name.includes("="));

const reasonFor = (error: NodeJS.ErrnoException): string =>
  getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;

function localPath(path: string): string {
  if (isRemotePath(path)) {
    const detail = "Only local files can be read. Copy them here, or run on a cluster with the option remote.";
    throw unreadable({ file: path }, detail);
  }
  return /^file:\/\//i.test(path) ? fileURLToPath(path) : path.replace(/^file:/i, "");
}

/** The files at a path, in the order of their names. The readable folders are relative to `base`. */
export async function findFiles(request: FileRequest, readable: ReadableFolders, base = ""): Promise<InputFile[]> {
  try {
    const roots =
      readable === "all" ? undefined : await Promise.all(readable.map((folder) => realLocation(resolve(base, folder))));
    const files = await new Search(roots, request).run();
    if (files.length === 0 && !request.optional) throw condition(PATH_NOT_FOUND, { path: request.path });
    return files;
  } catch (raised) {
    throw raised instanceof Error
      ? unreadable({ file: request.path }, `It cannot be read: ${reasonFor(raised)}.`)
      : raised;
  }
}

/** Where a path leads through its links, as far as it exists. */
async function realLocation(path: string): Promise<string> {
  const full = resolve(path);
  return realpath(full).catch(async () =>
    dirname(full) === full ? full : join(await realLocation(dirname(full)), basename(full)),
  );
}

function isUnder(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

interface Entry {
  readonly name: string;
  readonly real: string;
  readonly stats: Stats;
}

class Search {
  private readonly files = new Map<string, InputFile>();
  private readonly isWanted: (name: string) => boolean;

  constructor(
    private readonly roots: readonly string[] | undefined,
    private readonly request: FileRequest,
  ) {
    const { pathGlobFilter } = request.options;
    this.isWanted = pathGlobFilter ? picomatch(pathGlobFilter) : () => true;
  }

  async run(): Promise<InputFile[]> {
    const { within } = this.request;
    const path = localPath(this.request.path);
    if (typeof within === "string") await this.match(path, within);
    else if (within)
      for (const name of within) await this.collect(await this.require(join(path, name)), name.split("/").slice(0, -1));
    else await this.find(path);
    return [...this.files.values()];
  }

  /** A name with brackets or braces in it is a glob only if nothing has that very name. */
  private async find(path: string): Promise<void> {
    const entry = path === "" ? undefined : await this.entryAt(path);
    if (entry) return this.collect(entry, []);
    const parts = path.split(sep === "/" ? "/" : /[\\/]/);
    const fixed = parts.findIndex((part) => /[*?[{]/.test(part));
    if (fixed >= 0)
      await this.match(fixed === 0 ? "." : `${parts.slice(0, fixed).join("/")}/`, parts.slice(fixed).join("/"));
  }

  /** Access is checked first, so that SQL cannot learn what exists elsewhere. */
  private async entryAt(name: string): Promise<Entry | undefined> {
    const real = await realLocation(name);
    if (this.roots && !this.roots.some((root) => isUnder(root, real)))
      throw condition(FILE_ACCESS_DENIED, { path: name });
    const stats = await stat(real)
      .catch(() => stat(name))
      .catch((error) => (/^ENO(ENT|TDIR)$/.test(error.code) ? undefined : Promise.reject(error)));
    return stats && { name, real, stats };
  }

  private async require(name: string): Promise<Entry> {
    return (await this.entryAt(name)) ?? Promise.reject(condition(PATH_NOT_FOUND, { path: name }));
  }

  private async match(folder: string, glob: string): Promise<void> {
    const entry = await this.entryAt(folder);
    const pattern = glob.replace(/\/+$/, "");
    const matches = picomatch(pattern, { noextglob: true, nonegate: true });
    const depth = pattern.includes("**") ? Number.POSITIVE_INFINITY : pattern.split("/").length;
    const isMatched = (parts: readonly string[]): boolean =>
      parts.some((_, at) => matches(parts.slice(0, at + 1).join("/")));
    if (entry?.stats.isDirectory()) await this.walk(entry, [], [], isMatched, depth);
  }

  private async collect(entry: Entry, folders: readonly string[]): Promise<void> {
    if (entry.stats.isDirectory()) await this.walk(entry, folders, [], () => true, 0);
    else this.add(entry, folders);
  }

  /** Takes the files that match, and all below a folder that does. No match lies deeper than `depth`. */
  private async walk(
    folder: Entry,
    folders: readonly string[],
    above: readonly string[],
    isMatched: (parts: readonly string[]) => boolean,
    depth: number,
  ): Promise<void> {
    if (above.includes(folder.real)) return;
    const names = (await readdir(folder.real)).sort();
    if (names.includes("_delta_log"))
      throw unreadable(
        { file: folder.name },
        "This is a Delta table, whose files also hold deleted rows. Export it as Parquet.",
      );
    for (const name of names) {
      const parts = [...folders, name];
      const isTaken = isMatched(parts);
      const entry =
        isHidden(name) || !(isTaken || parts.length < depth) ? undefined : await this.entryAt(join(folder.name, name));
      if (entry?.stats.isDirectory()) await this.walk(entry, parts, [...above, folder.real], isMatched, depth);
      else if (entry?.stats.isFile() && entry.stats.size > 0 && isTaken && this.isWanted(name))
        this.add(entry, folders);
    }
  }

  private add({ name, real, stats }: Entry, folders: readonly string[]): void {
    const { size, mtimeMs, ctimeMs, ino } = stats;
    const isSettled = stats.isFile() && Date.now() - ctimeMs > SETTLING_MILLISECONDS;
    const failed = (error: Error): Promise<never> =>
      Promise.reject(unreadable({ file: name }, `It cannot be read: ${reasonFor(error)}.`));
    this.files.set(real, {
      ...{ name, path: real, size, modified: mtimeMs, folders },
      stamp: isSettled ? [real, ino, size, mtimeMs, ctimeMs].join() : undefined,
      bytes: () => readFile(stats.isFile() ? real : name).catch(failed),
    });
  }
}

/** A failure reaches the reader of the stream, so the callback has nothing to do. */
const gzipped = (pieces: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> =>
  pipeline(pieces, createGzip(), () => undefined);

/** Writes beside the file, and takes its place only when all is on the disk. A name in `.gz` asks for gzip. */
export async function replaceFile(name: string, pieces: AsyncIterable<Uint8Array>): Promise<void> {
  let temporary: string | undefined;
  try {
    const path = await realLocation(localPath(name));
    const existing = await stat(name)
      .catch(() => stat(path))
      .catch(() => undefined);
    // Renaming onto a pipe or a device would put a plain file in its place.
    if (!existing || existing.isFile()) temporary = join(dirname(path), `.${randomUUID()}.tmp`);
    const handle = await open(temporary ?? name, temporary ? "wx" : "w", existing?.mode);
    try {
      for await (const piece of /\.gz$/i.test(name) ? gzipped(pieces) : pieces) await handle.writeFile(piece);
      if (temporary) await handle.sync();
    } finally {
      await handle.close();
    }
    if (temporary) await rename(temporary, path);
  } catch (raised) {
    if (temporary) await rm(temporary, { force: true }).catch(() => undefined);
    if (!(raised instanceof Error && "syscall" in raised)) throw raised;
    throw condition(FAILED_WRITE_FILE, { where: name, detail: `It cannot be written: ${reasonFor(raised as Error)}.` });
  }
}
