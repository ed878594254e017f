import type { Source } from "../../runtime/script/binder.js";
import { isSilenced } from "../check/silence.js";
import { ScriptEmitter } from "../emit/script/index.js";
import { Unit } from "../emit/unit.js";
import type { SourceFile } from "../sources/index.js";
import { analyze, readSchema } from "./analyze.js";
import { assemble } from "./assemble.js";
import { type Diagnostic, staysLate, toBuildDiagnostic } from "./diagnostics.js";
import { Documentation } from "./documentation.js";
import { emitExports } from "./exports.js";
import { Marks } from "./source-map.js";

/** A file, and the pieces of SQL in it: all of it, or the cells of a notebook. */
export interface ModuleInput extends SourceFile {
  readonly sources: readonly Source[];
}

export interface Generated {
  readonly typescript: string;
  readonly declarations: string;
  /** From `typescript` to the SQL. */
  readonly map: string;
  readonly diagnostics: readonly Diagnostic[];
  /** How many of its statements need a session that has the compiler, whether or not a comment silences that. */
  readonly lateBound: number;
}

/** All of a build but the stripping of types. It needs neither esbuild nor Node, so it runs in a browser too. */
export function generateTypeScript(input: ModuleInput, schema: readonly Source[]): Generated {
  const analysis = analyze(input.sources, readSchema(schema));
  const documentation = new Documentation(input.sources);
  const [unit, marks] = [new Unit({ typed: true }), new Marks(documentation)];
  const exports = emitExports(analysis, new ScriptEmitter(unit, input.file, marks.mark), documentation);
  const { typescript, declarations } = assemble(unit, exports, input.file);
  const { code, map } = marks.extract(typescript, input, input.sources);
  const diagnostics = analysis.findings.filter((finding) => !isSilenced(finding)).map(toBuildDiagnostic);
  return { typescript: code, declarations, map, diagnostics, lateBound: analysis.findings.filter(staysLate).length };
}
