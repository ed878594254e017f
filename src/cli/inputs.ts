import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { decodeSource } from "../sources/decode.js";
import { readSourceFile } from "../sources/files.js";
import type { SourceFile } from "../sources/index.js";
import { isExportedNotebook } from "../sources/notebook.js";
import { UsageError } from "./command.js";

export const STANDARD_INPUT = "-";

/** A file to work on. `root` is the folder that it was found in, if it was not named itself. */
export interface Input {
  readonly path: string;
  readonly root?: string;
}

export function findInputs(paths: readonly string[]): Input[] {
  return paths.flatMap((path): Input[] => {
    if (path === STANDARD_INPUT || !statSync(path).isDirectory()) return [{ path }];
    const found = scriptsIn(path);
    if (found.length === 0) throw new UsageError(`There are no SQL files or notebooks in ${path}.`);
    return found.map((script) => ({ path: script, root: path }));
  });
}

/** For a watcher, which must outlive a schema that is missing for a moment. */
export const findSchema = (paths: readonly string[]): string[] =>
  paths.flatMap((path) => {
    const found = statSync(path, { throwIfNoEntry: false });
    return found ? (found.isDirectory() ? scriptsIn(path) : path) : [];
  });

/** A file that is itself part of the schema finds only what the files before it define. */
export function schemaFor(file: string, schema: readonly string[]): string[] {
  const own = schema.findIndex((path) => resolve(path) === resolve(file));
  return schema.slice(0, own < 0 ? undefined : own);
}

/** With no path, a command reads what is piped to it. */
export function inputsOrPipe(paths: readonly string[]): Input[] {
  if (paths.length === 0 && process.stdin.isTTY) throw new UsageError("Name a file or a folder, or pipe SQL in.");
  return findInputs(paths.length > 0 ? paths : [STANDARD_INPUT]);
}

/** So that `2_load.sql` comes before `10_report.sql`. */
const sortKeyOf = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));

function scriptsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((left, right) => (sortKeyOf(left.name) < sortKeyOf(right.name) ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return scriptsIn(path);
      return isScript(path) ? [path] : [];
    });
}

const isScript = (path: string): boolean =>
  /\.(sql|ipynb)$/i.test(path) || (/\.(py|scala)$/i.test(path) && isExportedNotebook(readFileSync(path, "utf8")));

export async function readInput({ path }: Input): Promise<SourceFile> {
  if (path !== STANDARD_INPUT) return readSourceFile(path);
  const pieces: Buffer[] = [];
  for await (const piece of process.stdin) pieces.push(piece);
  return { file: undefined, text: decodeSource(Buffer.concat(pieces), undefined) };
}
