import { toPublicError } from "../../runtime/session/driver.js";
import { checkFiles } from "../check/index.js";
import type { SourceFile } from "../sources/index.js";
import type { CompiledModule } from "./build-module.js";
import type { Diagnostic } from "./diagnostics.js";
import { compileFile } from "./files.js";

export type { CompiledModule, Diagnostic };

export interface CompileOptions {
  /** The name of the file, for diagnostics, errors and the source map. */
  readonly file?: string;
  /** SQL whose DDL and declarations say what the script will find in the catalog. Nothing in it is run. */
  readonly schema?: string;
}

const schemaFiles = (text: string): SourceFile[] => (text === "" ? [] : [{ file: "schema", text }]);

/** Compiles a script to a module. It rejects with a `SqlError` for what Spark refuses before running anything. */
export async function compile(text: string, { file, schema = "" }: CompileOptions = {}): Promise<CompiledModule> {
  try {
    const { lateBound: _, ...module } = await compileFile({ file, text }, schemaFiles(schema));
    return module;
  } catch (raised) {
    throw toPublicError(raised);
  }
}

/** Finds the mistakes in a script, without running it. */
export async function check(text: string, { file, schema = "" }: CompileOptions = {}): Promise<Diagnostic[]> {
  try {
    return checkFiles([{ file, text }], schemaFiles(schema));
  } catch (raised) {
    throw toPublicError(raised);
  }
}
