// Generates src/parse/generated from grammar/. The output is cached by a hash of what it is made from.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { fileURLToPath } from "node:url";

const CACHE = "node_modules/.cache/sqlpsm";
const OUTPUT = "src/parse/generated";
const TOOL = "node_modules/antlr-ng";

const manifest = JSON.parse(readFileSync(`${TOOL}/package.json`, "utf8"));

function fingerprint() {
  const hash = createHash("sha256")
    .update(manifest.version)
    .update(readFileSync(fileURLToPath(import.meta.url)));
  for (const name of readdirSync("grammar").sort()) hash.update(readFileSync(`grammar/${name}`));
  return hash.digest("hex").slice(0, 16);
}

function generateInto(folder) {
  // --force-atn sends every decision to src/parse/predictor.ts, in place of a switch over hundreds of keywords.
  const options = ["-Dlanguage=TypeScript", "--generate-listener=false", "--force-atn"];
  const grammars = ["grammar/SqlLexer.g4", "grammar/SqlParser.g4"];
  const command = [`${TOOL}/${manifest.bin["antlr-ng"]}`, ...options, "-o", folder, "--", ...grammars];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  // antlr-ng reports a faulty grammar, and exits with 0 all the same.
  if (status !== 0 || stdout || stderr)
    throw new Error(`The parser was not generated.
${stdout}${stderr}`);
  for (const name of readdirSync(folder)) {
    const path = `${folder}/${name}`;
    if (name.endsWith(".ts")) writeFileSync(path, `// @ts-nocheck\n${readFileSync(path, "utf8")}`);
    else rmSync(path);
  }
}

export function generateParser() {
  const cached = `${CACHE}/${fingerprint()}`;
  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    const scratch = mkdtempSync(`${cached}-`);
    try {
      generateInto(scratch);
      if (!existsSync(cached)) renameSync(scratch, cached);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  cpSync(cached, OUTPUT, { recursive: true });
}
