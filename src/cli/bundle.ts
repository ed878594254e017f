import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import type { BuiltModule, CompiledModule } from "../compiler/build-module.js";
import { mapComment } from "../compiler/source-map.js";

/** The runtime comes from this copy of the package, wherever the output goes. */
const ownPackage: Plugin = {
  name: "sqlpsm",
  setup(builder) {
    builder.onResolve({ filter: /^sqlpsm($|\/)/ }, ({ path }) => ({
      path: createRequire(import.meta.url).resolve(path),
      sideEffects: false,
    }));
  },
};

/** An import of Node's modules would stop the whole bundle from loading in a browser, though only files need them. */
const nodeOnDemand: Plugin = {
  name: "node",
  setup(builder) {
    builder.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "builtin" }));
    builder.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = globalThis.process?.getBuiltinModule?.(${JSON.stringify(path)}) ?? {};`,
    }));
  },
};

/**
 * One file that imports nothing. It exports `createSession` too, since a module runs only on a session of its own
 * runtime. That session has the compiler only if the build said that a statement is bound late.
 */
export async function bundled(module: BuiltModule, outfile: string): Promise<Omit<CompiledModule, "typescript">> {
  const needsCompiler = module.lateBound > 0;
  const session = `export { createSession, SqlError } from "${needsCompiler ? "sqlpsm" : "sqlpsm/runtime"}";\n`;
  const { outputFiles } = await build({
    stdin: {
      contents: `${module.javascript}${session}${mapComment(module.map)}`,
      sourcefile: basename(outfile),
      resolveDir: resolve(dirname(outfile)),
    },
    outfile,
    write: false,
    bundle: true,
    format: "esm",
    platform: "neutral",
    // The forms of the file libraries that are made for browsers work everywhere.
    mainFields: ["browser", "module", "main"],
    conditions: ["browser"],
    banner: { js: module.javascript.split("\n", 1)[0] },
    sourcemap: "external",
    plugins: [ownPackage, nodeOnDemand],
  });
  const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  return {
    diagnostics: module.diagnostics,
    javascript: output(".js"),
    map: output(".map"),
    declarations: module.declarations + session,
  };
}
