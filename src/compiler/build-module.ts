import { transform } from "esbuild";
import type { Source } from "../../runtime/script/binder.js";
import { headingOf } from "./assemble.js";
import type { Diagnostic } from "./diagnostics.js";
import { type Generated, generateTypeScript, type ModuleInput } from "./generate.js";
import { mapComment } from "./source-map.js";

export interface CompiledModule {
  readonly typescript: string;
  /** An ES module. */
  readonly javascript: string;
  readonly declarations: string;
  /** A source map, as JSON, from `javascript` to the SQL. */
  readonly map: string;
  readonly diagnostics: readonly Diagnostic[];
}

export type BuiltModule = CompiledModule & Pick<Generated, "lateBound">;

export async function buildModule(input: ModuleInput, schema: readonly Source[]): Promise<BuiltModule> {
  const generated = generateTypeScript(input, schema);
  const stripped = await transform(generated.typescript + mapComment(generated.map), {
    loader: "ts",
    sourcemap: "external",
    sourcefile: "module.ts",
    // A string in backticks could span lines, and take in the blank ones that are added below.
    supported: { "template-literal": false },
    banner: headingOf(input.file),
  });
  return { ...generated, ...withBlankLines(stripped.code, stripped.map) };
}

/** esbuild drops blank lines. These go back around each function and before the exports. */
function withBlankLines(code: string, map: string): { javascript: string; map: string } {
  const parsed: { mappings: string } = JSON.parse(map);
  const [lines, mappings] = [code.split("\n"), parsed.mappings.split(";")];
  const startsPart = (at: number): boolean =>
    /^function|^(export )?const .* @__PURE__ \*\/ define/.test(lines[at]) || lines[at - 1] === "}";
  return {
    javascript: lines.map((line, at) => (startsPart(at) ? `\n${line}` : line)).join("\n"),
    map: JSON.stringify({
      ...parsed,
      mappings: mappings.map((line, at) => (startsPart(at) ? `;${line}` : line)).join(";"),
    }),
  };
}
