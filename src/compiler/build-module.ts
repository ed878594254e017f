import { transform } from "esbuild";
import type { Source } from "../../runtime/script/binder.js";
import { ScriptEmitter } from "../emit/script/index.js";
import { Unit } from "../emit/unit.js";
import { analyze, readSchema } from "./analyze.js";
import { assemble } from "./assemble.js";
import { type Diagnostic, toDiagnostic } from "./diagnostics.js";
import { emitExports } from "./exports.js";
import { Marks } from "./source-map.js";

export interface CompiledModule {
  readonly typescript: string;
  /** An ES module. */
  readonly javascript: string;
  readonly declarations: string;
  /** A source map, as JSON, from `javascript` to the SQL. */
  readonly map: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** A file, and the pieces of SQL in it: all of it, or the cells of a notebook. */
export interface ModuleInput {
  readonly file: string | undefined;
  readonly text: string;
  readonly sources: readonly Source[];
}

export async function buildModule(
  { file, text, sources }: ModuleInput,
  schema: readonly Source[],
): Promise<CompiledModule> {
  const analysis = analyze(sources, readSchema(schema));
  const [unit, marks] = [new Unit({ typed: true }), new Marks()];
  const exports = emitExports(analysis, new ScriptEmitter(unit, file, marks.mark), leadingComment(text));
  const assembly = assemble(unit, exports, file);
  const { code: typescript, map } = marks.extract(assembly.typescript, file ?? "script.sql", text);
  const inputMap = `//# sourceMappingURL=data:application/json;base64,${toBase64(map)}`;
  const stripped = await transform(`${typescript}\n${inputMap}`, {
    loader: "ts",
    sourcemap: "external",
    sourcefile: "module.ts",
  });
  const diagnostics = analysis.findings.map((finding) => toDiagnostic(finding, "warning"));
  return { typescript, javascript: stripped.code, declarations: assembly.declarations, map: stripped.map, diagnostics };
}

const toBase64 = (text: string): string => Buffer.from(text).toString("base64");

/** The comment that opens a file describes its script. */
function leadingComment(text: string): string | undefined {
  const lines = /^\s*((?:--.*\r?\n)+)/.exec(text)?.[1].split(/\r?\n/) ?? [];
  const prose = lines.map((line) => line.replace(/^-- ?/, "")).filter((line) => !/^\s*@param\b/.test(line));
  return prose.join("\n").trim() || undefined;
}
