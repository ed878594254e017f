import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { decodeSource } from "./decode.js";
import type { SourceFile } from "./index.js";

/** Databricks names a notebook without the ending that its export has. */
const ENDINGS = ["", ".sql", ".ipynb", ".py"];

export const readSourceFile = (file: string): SourceFile => ({ file, text: decodeSource(readFileSync(file), file) });

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The `neighbour` of `readScript`, on the file system. */
export function readNeighbour(path: string, from: string | undefined): SourceFile | undefined {
  const base = isAbsolute(path) ? path : join(dirname(from ?? "."), path);
  const found = ENDINGS.map((ending) => base + ending).find(isFile);
  return found === undefined ? undefined : readSourceFile(found);
}
