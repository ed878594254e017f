import type { Source } from "../../runtime/script/binder.js";
import { toPublicError } from "../../runtime/session/driver.js";
import { analyze, readSchema } from "./analyze.js";
import type { CompiledModule } from "./build-module.js";
import { type Diagnostic, toDiagnostic } from "./diagnostics.js";

export type { CompiledModule, Diagnostic };

export interface CompileOptions {
  /** The name of the file, for diagnostics, errors and the source map. */
  readonly file?: string;
  /** SQL whose DDL and declarations say what the script will find in the catalog. Nothing in it is run. */
  readonly schema?: string;
}

const sourceOf = (text: string, file: string | undefined): Source => ({ text, start: { file, line: 1, column: 1 } });

/** Compiles a script to a module. It rejects with a `SqlError` for what Spark refuses before running anything. */
export async function compile(text: string, { file, schema = "" }: CompileOptions = {}): Promise<CompiledModule> {
  const { buildModule } = await import("./build-module.js");
  try {
    return await buildModule({ file, text, sources: [sourceOf(text, file)] }, [sourceOf(schema, "schema")]);
  } catch (raised) {
    throw toPublicError(raised);
  }
}

/** Finds the mistakes in a script, without running it. */
export async function check(text: string, { file, schema = "" }: CompileOptions = {}): Promise<Diagnostic[]> {
  try {
    const { findings } = analyze([sourceOf(text, file)], readSchema([sourceOf(schema, "schema")]));
    return findings.filter(({ kind }) => kind !== "late").map((finding) => toDiagnostic(finding, "error"));
  } catch (raised) {
    throw toPublicError(raised);
  }
}
