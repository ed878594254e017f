import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import sqlpsm from "sqlpsm/esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createProject } from "./support/project.ts";

const SALES = `BEGIN
  CREATE TABLE shops (id INT, town STRING);
  CREATE TABLE sales (shop INT, amount DECIMAL(10,2));
  INSERT INTO shops VALUES (1, 'Bergen'), (2, 'Tromsø'), (3, 'Bergen');
  INSERT INTO sales VALUES (1, 10.10), (2, 4.00), (3, 0.25);
  SELECT town, sum(amount * 1.25) AS gross FROM sales JOIN shops ON shop = id GROUP BY town ORDER BY gross DESC;
END`;

/** Bundles a script for a browser, runs the bundle, and weighs it minified and gzipped. */
async function bundle(sql, entry, params) {
  const { path } = createProject({
    "script.sql": sql,
    "main.js": `import { createSession } from "${entry}"; import run from "./script.sql";
      export default (params) => run(createSession(), params);`,
  });
  const { outputFiles, metafile } = await build({
    entryPoints: [path("main.js")],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    logLevel: "error",
    metafile: true,
    plugins: [sqlpsm()],
  });
  const [{ contents }] = outputFiles;
  const run = (await import(`data:text/javascript;base64,${Buffer.from(contents).toString("base64")}`)).default;
  const [{ inputs }] = Object.values(metafile.outputs);
  const held = Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0);
  return { size: gzipSync(contents).length, held: held.join("\n"), rows: (await run(params)).toStrings() };
}

function assertAtMost(size, most, name) {
  if (process.env.SIZES) console.log(`\n${name}: ${size} bytes`);
  assert.ok(size <= most, `${name} is ${size} bytes, and may be ${most}`);
}

test("a script on variables takes at most 15 kB", async () => {
  const primes = readFileSync("bench/workloads/primes/script.sql", "utf8");
  const { size, held, rows } = await bundle(primes, "sqlpsm/runtime", { n: 30 });
  assert.equal(rows, [["10 129 6"]]);
  assert.not.match(held, /antlr|dist\/src\/|decimal\.m?js\/|runtime\/hashing/);
  assertAtMost(size, 15_000, "primes");
});

test("tables, a join, a grouping and DECIMAL take at most 60 kB", async () => {
  const { size, held, rows } = await bundle(SALES, "sqlpsm/runtime");
  assert.equal(rows, [
    ["Bergen", "12.9375"],
    ["Tromsø", "5.0000"],
  ]);
  assert.not.match(held, /antlr|dist\/src\/|noble/);
  assertAtMost(size, 60_000, "sales");
});

test("the full session bundles for a browser, without the build tools", async () => {
  const { held, rows } = await bundle("EXECUTE IMMEDIATE 'SELECT 6 * 7'", "sqlpsm");
  assert.equal(rows, [["42"]]);
  assert.not.match(held, /ts-morph|esbuild|grpc/);
});

test.run();
