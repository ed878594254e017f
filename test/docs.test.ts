import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { check, compile } from "sqlpsm/compiler";
import { test } from "uvu";
import * as assert from "uvu/assert";

const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
const blocksOf = (page) =>
  Array.from(readFileSync(page, "utf8").matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm), ([, language, text]) => ({
    language,
    text,
  }));

/** Writes each block that starts with a file name, and runs the commands of each `console` block. */
function follow(page) {
  const folder = mkdtempSync(join(tmpdir(), "sqlpsm-docs-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(process.cwd(), join(folder, "node_modules/sqlpsm"), "junction");
  cpSync("examples/daily-load", folder, { recursive: true, filter: (path) => !path.endsWith(".ts") });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  for (const { language, text } of blocksOf(page)) {
    const name = /^(?:--|\/\/) ([\w-]+\.\w+)\n/.exec(text)?.[1];
    if (name) writeFileSync(join(folder, name), text);
    for (const step of language === "console" ? text.split(/^\$ /m).slice(1) : []) {
      const [command, ...expected] = step.split("\n");
      const words = command
        .replace("npx sqlpsm", `node ${resolve("dist/bin/sqlpsm.cjs")}`)
        .split(" ")
        .slice(1);
      const printed = execFileSync(process.execPath, words, {
        cwd: folder,
        encoding: "utf8",
        stdio: "pipe",
        env: { ...process.env, FORCE_COLOR: "0" },
      });
      if (expected.join("") !== "") assert.is(printed.trimEnd(), expected.join("\n").trimEnd(), command);
    }
  }
  rmSync(folder, { recursive: true });
}

const anchorsOf = (page) =>
  Array.from(readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

for (const page of pages) {
  const blocks = blocksOf(page);
  if (blocks.some(({ language }) => language === "console"))
    test(`${page}: the commands print what it says`, () => follow(page));

  test(`${page}: its code parses and its links lead somewhere`, async () => {
    for (const { text } of blocks.filter(({ language }) => language === "sql")) {
      assert.equal(
        (await check(text)).filter(({ code }) => code.startsWith("PARSE")),
        [],
        text,
      );
    }
    for (const { text } of blocks.filter(({ language, text }) => /^[jt]s$/.test(language) && text.includes("import ")))
      transformSync(text, { loader: "ts" });
    for (const [, path, anchor] of readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = path === "" ? page : join(dirname(page), path);
      assert.ok(existsSync(target) && (anchor === "" || anchorsOf(target).includes(anchor)), `${path}#${anchor}`);
    }
  });
}

test("the README shows the code that its script becomes", async () => {
  const [sql, code] = ["sql", "ts"].map(
    (wanted) => blocksOf("README.md").find(({ language }) => language === wanted).text,
  );
  const unindented = (text) => text.replace(/^ +/gm, "");
  assert.match(unindented((await compile(sql)).typescript), unindented(code));
});

test.run();
