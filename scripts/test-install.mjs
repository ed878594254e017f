// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as its docs say.
import { strict as assert } from "node:assert";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const { exports: entries, version, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const names = Object.keys(entries).flatMap((entry) => (entries[entry].types ? `sqlpsm${entry.slice(1)}` : []));
const scratch = mkdtempSync(join(tmpdir(), "sqlpsm-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const PROGRAM = `${names.map((name, index) => `import * as entry${index} from "${name}";`).join("\n")}
import { createSession } from "sqlpsm/runtime";
import payoff from "./payoff.js";

const months: number = (await payoff(createSession(), { loan: 20000 })).rows[0].months;
console.log(String(months), String([${names.map((_, index) => `entry${index}`)}].length));
`;

function tryInstalled(label, source) {
  const cwd = join(scratch, label);
  const run = (command, ...words) => execFileSync(command, words, { cwd, encoding: "utf8" }).trim();
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module", "private": true }');
  writeFileSync(join(cwd, "program.ts"), PROGRAM);
  copyFileSync("examples/payoff.sql", join(cwd, "payoff.sql"));
  const peers = ["@types/node", "rollup", "vite"].map((name) => `${name}@${devDependencies[name]}`);
  run("npm", "install", "--prefer-offline", source, ...peers);

  assert.match(run("npx", "sqlpsm", "--version"), new RegExp(version));
  assert.equal(run("npx", "sqlpsm", "run", "payoff.sql", "--param", "loan=20000", "--format", "csv"), "months\n50");
  run("npx", "sqlpsm", "build", "payoff.sql");
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", "node", "--skipLibCheck"];
  run(process.execPath, resolve("node_modules/typescript/bin/tsc"), ...options, "program.ts");
  assert.equal(run(process.execPath, "program.js"), `50 ${names.length}`);
  console.log(`Installed from a ${label}: it runs, builds, and imports with its types.`);
}

execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", scratch]);
tryInstalled("tarball", join(scratch, `sqlpsm-${version}.tgz`));
tryInstalled("git-url", `git+${pathToFileURL(process.cwd())}`);
