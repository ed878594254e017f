import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";

/** A folder may import only from those on its own line or an earlier one. Biome refuses cycles between files. */
const LAYERS = [
  ["runtime"],
  ["src/text"],
  ["src/syntax", "src/typed", "src/sources"],
  ["src/types"],
  ["src/lower"],
  ["src/parse", "src/interpret"],
  ["src/functions", "src/optimize"],
  ["src/resolve", "src/emit"],
  ["src/bind", "src/files", "src/spark"],
  ["src/index.js", "src/compiler", "src/check"],
  ["src/cli", "src/plugins"],
];

const layerOf = (path) => LAYERS.findIndex((folders) => folders.some((folder) => `${path}/`.startsWith(`${folder}/`)));

const imports = ["src", "runtime"]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  )
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    Array.from(
      readFileSync(file, "utf8").matchAll(/(?:^(?:import|export|\})[^"\n]* from |\bimport\()"([^"]+)"/gm),
      ([, name]) => ({
        from: file.replace(/\.ts$/, ".js"),
        to: name.startsWith(".") ? posix.join(posix.dirname(file), name) : name,
      }),
    ),
  );

const offences = (isOffence) => imports.filter(isOffence).map(({ from, to }) => `${from} imports ${to}`);

test("imports run one way", () => {
  assert.ok(imports.length > 1000);
  assert.equal(
    offences(({ from, to }) => layerOf(from) < 0 || layerOf(to) > layerOf(from)),
    [],
  );
});

test("the runtime needs nothing of Node", () => {
  assert.equal(
    offences(({ from, to }) => from.startsWith("runtime/") && to.startsWith("node:")),
    [],
  );
});

test("only the parser knows ANTLR", () => {
  assert.equal(
    offences(({ from, to }) => !from.startsWith("src/parse/") && /antlr|\/generated\//.test(to)),
    [],
  );
});

test.run();
