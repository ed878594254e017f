// Makes dist/bin: the command line as one script, and the launcher that runs it with V8's code cache.
import { createHash } from "node:crypto";
import { chmodSync, readFileSync } from "node:fs";
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

const FILE_LIBRARIES = /^(?:@uwdata\/flechette|hyparquet|papaparse|picomatch)/;

/** Gives each library for data files a script of its own, so that a run which needs none does not even read them. */
const separateLibraries = (folder) => ({
  name: "separate libraries",
  setup(builder) {
    const entryPoints = {};
    builder.onResolve({ filter: FILE_LIBRARIES }, ({ path }) => {
      const name = path.match(/\w+/g).join("-");
      entryPoints[name] = path;
      return { path: `./libraries/${name}.cjs`, external: true };
    });
    builder.onEnd(async () => {
      const output = { outdir: `${folder}/libraries`, outExtension: { ".js": ".cjs" }, format: "cjs", minify: true };
      await build({ ...common, ...output, entryPoints });
    });
  },
});

export async function bundleCommandLine(folder = "dist/bin") {
  await build({
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outfile: `${folder}/bundle.cjs`,
    // The script's value is a function, which the launcher calls with its own `require`.
    format: "iife",
    globalName: "exported",
    banner: { js: '(function (require, bundleUrl) { "use strict";' },
    footer: { js: "return exported; })" },
    define: { "import.meta.url": "bundleUrl" },
    // What `import()` names is then initialised on demand, without the module loader.
    supported: { "dynamic-import": false },
    external: ["esbuild", "ts-morph"],
    plugins: [separateLibraries(folder)],
    minifyWhitespace: true,
    minifySyntax: true,
  });
  const hash = createHash("sha256")
    .update(readFileSync(`${folder}/bundle.cjs`))
    .digest("hex");
  await build({
    ...common,
    entryPoints: ["src/cli/launcher.ts"],
    outfile: `${folder}/sqlpsm.cjs`,
    format: "cjs",
    banner: { js: "#!/usr/bin/env node" },
    define: { BUNDLE_HASH: JSON.stringify(hash) },
  });
  chmodSync(`${folder}/sqlpsm.cjs`, 0o755);
}
