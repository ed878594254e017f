// Builds dist/. With --quick it leaves out the type declarations.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { bundleCommandLine } from "./bundle-cli.mjs";
import { generateParser } from "./generate-parser.mjs";

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${folder}/${name}`);

generateParser();
rmSync("dist", { recursive: true, force: true });

// One output file per source file, so that a user's bundler can drop whole files of the runtime.
await build({
  entryPoints: [...sourcesIn("src"), ...sourcesIn("runtime")],
  outdir: "dist",
  outbase: ".",
  format: "esm",
  target: "node20",
});

// The XML parser is CommonJS. With it inlined, the runtime is all ES modules, which Rollup bundles without a plugin.
await build({
  entryPoints: ["runtime/documents/xml/tree.ts"],
  outfile: "dist/runtime/documents/xml/tree.js",
  bundle: true,
  platform: "neutral",
  mainFields: ["main"],
  plugins: [
    {
      name: "keep the runtime's files apart",
      setup: ({ onResolve }) =>
        onResolve({ filter: /^\./ }, ({ path, importer }) =>
          importer.endsWith(".ts") ? { path, external: true } : null,
        ),
    },
  ],
  banner: { js: `/* @rgrove/parse-xml: ${readFileSync("node_modules/@rgrove/parse-xml/LICENSE", "utf8")} */` },
  format: "esm",
  target: "node20",
});

await bundleCommandLine();

if (!process.argv.includes("--quick")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--emitDeclarationOnly"], { stdio: "inherit" });
}
