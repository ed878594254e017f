import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Decimal } from "decimal.js";
import { build } from "esbuild";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { createTable } from "../runtime/catalog/create-table.js";
import { createSession as createLeanSession } from "../runtime/index.js";
import { engineOf } from "../runtime/session/session.js";
import { DATE, decimalType, INT, STRING } from "../runtime/values/types.js";
import { Progress } from "../src/cli/progress.js";
import { createSession } from "../src/index.js";
import { assertRefused, linesOf, scratchFolder } from "./support/files.js";

const test = suite("loading objects, and files on the command line");
const folder = scratchFolder(test);

test("objects make a table of the types that hold them all", async () => {
  const session = createSession();
  await session.load("t", [
    { id: 1, price: new Decimal("1.25"), at: new Date(0), tags: [], none: null },
    { ID: 2n ** 60n, price: 3, tags: [{ a: 1 }] },
  ]);
  assert.equal(await linesOf(session, "FROM t"), [
    "id bigint, price decimal(21,2), at timestamp, tags array<struct<a:int>>, none string",
    "1 | 1.25 | 1970-01-01 00:00:00 | [] | NULL",
    "1152921504606846976 | 3.00 | NULL | [{1}] | NULL",
  ]);
  await assertRefused(session.load("u", [{ a: 1 }, { a: "x" }]), "INVALID_HOST_VALUE", /column a mixes/);
  await assertRefused(session.load("u", [1]), "INVALID_HOST_VALUE", /rows\[0\]/);
});

test("objects follow the types and rules of a table that exists", async () => {
  const session = createSession();
  await session.sql(`CREATE TABLE t (id BIGINT GENERATED ALWAYS AS IDENTITY, n INT NOT NULL, twice INT GENERATED ALWAYS AS (2 * n),
    s CHAR(3) DEFAULT upper('a'), price DECIMAL(5,2), at TIMESTAMP, m MAP<STRING, DATE>, v VARIANT)`);
  await session.load("t", [
    { n: 1, price: 0.1 + 0.2, at: "2024-03-01 10:00:00", m: { k: "2024-03-01" }, v: { a: [1n] } },
    { N: "2", s: "b", price: "7.5" },
  ]);
  for (const [row, message] of [
    [{ n: 1.5 }, /rows\[1\].n does not fit/],
    [{ n: null }, /NOT NULL/],
    [{ n: 1, price: 1000 }, /price/],
  ])
    await assertRefused(session.load("t", [{ n: 9 }, row]), "INVALID_HOST_VALUE", message);
  await assertRefused(session.load("t", [{ n: 1, typo: 1 }]), "INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_COLUMNS", /typo/);
  assert.equal((await linesOf(session, "FROM t")).slice(1), [
    '1 | 1 | 2 | A   | 0.30 | 2024-03-01 10:00:00 | {k -> 2024-03-01} | {"a":[1]}',
    "2 | 2 | 4 | b   | 7.50 | NULL | NULL | NULL",
  ]);
});

test("a lean session loads objects, and says what to import for more", async () => {
  const session = createLeanSession();
  const { context } = engineOf(session);
  const cells = (name) => {
    const table = context.catalog.table(`spark_catalog.default.${name}`);
    return Array.from({ length: table.length }, (_, row) => table.columns.map((column) => column.get(row)));
  };
  const columns = [
    { name: "n", type: INT, notNull: true },
    { name: "s", type: STRING, default: "'new'" },
    { name: "day", type: DATE },
    { name: "price", type: decimalType(5, 2) },
  ];
  createTable(context, { name: ["t"], columns });
  createTable(context, { name: ["checked"], columns, checks: [{ name: "c", condition: "n > 0" }] });
  await session.load("fresh", [{ a: 1 }, { b: "x" }]);
  await session.load("t", [{ n: 1, day: "1970-01-03", price: 1.5 }]);
  await assertRefused(
    session.load("t", [{ n: 2 }, { n: 3, day: "1970-02-30" }]),
    "INVALID_HOST_VALUE",
    /rows\[1\].day/,
  );
  assert.equal(
    [cells("fresh"), cells("t")],
    [
      [
        [1, null],
        [null, "x"],
      ],
      [[1, "new", 2, 150]],
    ],
  );
  for (const work of [
    () => session.load("checked", [{ n: 1 }]),
    () => session.load("t", "t.csv"),
    () => session.save("t", "t.csv"),
  ])
    await assertRefused(work(), "COMPILER_REQUIRED", /from "sqlpsm"/);
});

const sqlpsm = (words, input) =>
  spawnSync(process.execPath, [resolve("dist/bin/sqlpsm.cjs"), "run", ...words.split(" ")], {
    cwd: folder.path,
    env: { ...process.env, XDG_CACHE_HOME: folder.at(".cache") },
    input,
    encoding: "utf8",
  });

test("the command line loads, reads, and writes results and tables", () => {
  folder.write("a.csv", Buffer.from("id,name\n1,=é\n", "latin1"));
  const first = sqlpsm(
    "--table t=a.csv --table-option t.encoding=latin1 --output out.jsonl --save t=t.parquet",
    "SELECT 0; SELECT name FROM t",
  );
  assert.equal([first.status, first.stdout, first.stderr], [0, "", ""]);
  assert.is(readFileSync(folder.at("out.jsonl"), "utf8"), '{"name": "=é"}\n');
  assert.is(sqlpsm("--format csv", "FROM parquet.`t.parquet`").stdout, "id,name\n1,'=é\n");
  assert.is(sqlpsm("--format csv --raw-csv", "FROM parquet.`t.parquet`").stdout, "id,name\n1,=é\n");
});

test("a run that fails writes no file, and a wrong option runs nothing", () => {
  const old = folder.write("out.csv", "old");
  assert.is(sqlpsm("--output out.csv", "SELECT 1; SELECT 1 / 0").status, 1);
  assert.is(readFileSync(old, "utf8"), "old");
  for (const words of ["--output out.xlsx", "--table t=a.csv --table-option hedaer=true", "--table-option header=true"])
    assert.is(sqlpsm(words, "SELECT 1").status, 2, words);
  folder.write("bad.csv", "a,b\n1,2\n\x1b[2J\n3,4\n");
  assert.match(sqlpsm("--table t=bad.csv", "SELECT 1").stderr, /bad.csv, line 3, column 2/);
});

test("progress shows on a terminal, and is cleared at the end", async () => {
  const { TERM } = process.env;
  process.env.TERM = "xterm";
  const written = [];
  let finish = () => {};
  const write = (text) => written.push(text) && finish();
  const progress = new Progress(
    { current: { label: "Reading \x1b.csv", done: 0.5 } },
    { isTTY: true, columns: 80, write },
  );
  await progress.during(async () => undefined);
  assert.equal(written, []);
  await progress.during(() => new Promise((resume) => (finish = resume)));
  process.env.TERM = TERM ?? "";
  assert.match(written[0], "Reading \\u001b.csv 50% (");
  assert.is(written[1], "\r\x1b[K");
});

test("a bundle for a browser loads bytes, and starts without the file libraries", async () => {
  const { metafile } = await build({
    stdin: { contents: 'export { createSession } from "sqlpsm";', resolveDir: process.cwd() },
    ...{ bundle: true, splitting: true, platform: "browser", format: "esm", metafile: true, logLevel: "silent" },
    ...{ outdir: folder.path, outExtension: { ".js": ".mjs" } },
  });
  const eager = (name) => {
    const { inputs, imports } = metafile.outputs[name];
    return [
      ...Object.keys(inputs),
      ...imports.flatMap(({ kind, path }) => (kind === "import-statement" ? eager(path) : [])),
    ];
  };
  const entry = Object.keys(metafile.outputs).find((name) => name.endsWith("stdin.mjs"));
  assert.equal(
    eager(entry).filter((input) => /papaparse|hyparquet|flechette|picomatch/.test(input)),
    [],
  );
  const session = (await import(pathToFileURL(folder.at("stdin.mjs")).href)).createSession();
  await session.load("a", new Blob(["n\n1\n"]));
  await session.load("b", readFileSync("test/files/written-by-spark.parquet"));
  assert.equal((await session.sql("SELECT sum(n + col3) AS total FROM a, b")).rows, [{ total: 4n }]);
  await assertRefused(session.load("c", "c.csv"), "FAILED_READ_FILE", /no file system/);
});

test.run();
