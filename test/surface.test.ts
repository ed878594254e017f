// The public surface may grow, and nothing in it may change. After adding to it, run: UPDATE=1 npm test -- surface
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { Project, SyntaxKind, ts } from "ts-morph";
import { test } from "uvu";
import * as assert from "uvu/assert";

const PINNED = new URL("surface.txt", import.meta.url);
const { exports: entries, bin } = JSON.parse(readFileSync("package.json", "utf8"));

/** What built modules show of the internal entry, in their own declarations. */
const MODULE_TYPES = ["CompiledScript", "ProcedureResult"];

function describeTypes() {
  const project = new Project({ compilerOptions: { module: ts.ModuleKind.NodeNext, types: [] } });
  const lines = [];
  const reached = new Set();
  for (const [entry, { types }] of Object.entries(entries).filter(([, target]) => target.types)) {
    const exported = [...project.addSourceFileAtPath(types).getExportedDeclarations()];
    const shown = exported.filter(([name]) => entry !== "./internal" || MODULE_TYPES.includes(name));
    lines.push(
      `${entry}: ${shown
        .map(([name]) => name)
        .sort()
        .join(", ")}`,
    );
    for (const [, declarations] of shown) for (const declaration of declarations) reached.add(declaration);
  }
  for (const declaration of reached) {
    for (const name of declaration.getDescendantsOfKind(SyntaxKind.Identifier)) {
      const symbol = name.getSymbol();
      for (const used of (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? []) {
        const isOurs = !used.getSourceFile().getFilePath().includes("node_modules");
        if (isOurs && used.getParent()?.getKind() === SyntaxKind.SourceFile) reached.add(used);
      }
    }
  }
  return [...lines, "", ...[...reached].map((declaration) => declaration.print({ removeComments: true })).sort()];
}

function describeFlags() {
  return ["run", "build", "check"].map((command) => {
    const help = execFileSync(process.execPath, [bin.sqlpsm, command, "--help"], { encoding: "utf8" });
    return `sqlpsm ${command}: ${Array.from(help.matchAll(/^ +(-.*?)(?: {2}|$)/gm), ([, flag]) => flag).join("; ")}`;
  });
}

test("the exports, their types and the flags are those that were released", () => {
  const surface = `${[...describeFlags(), "", ...describeTypes()].join("\n")}\n`;
  if (process.env.UPDATE) writeFileSync(PINNED, surface);
  assert.fixture(surface, readFileSync(PINNED, "utf8"));
});

test.run();
