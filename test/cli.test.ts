import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { Catalog } from "../runtime/catalog/catalog.js";
import { complete } from "../src/cli/completion.js";

const COMMAND = resolve("dist/bin/sqlpsm.cjs");
const ENDLESS = "SELECT 'started' AS state; BEGIN DECLARE n INT DEFAULT 0; LOOP SET n = 1 - n; END LOOP; END;";

const test = suite("command line");
let folder = "";

test.before(() => {
  if (!existsSync(COMMAND)) spawnSync(process.execPath, ["scripts/build.mjs", "--quick"]);
  folder = mkdtempSync(join(tmpdir(), "sqlpsm-"));
  write({ "package.json": '{ "type": "module" }' });
});
test.after(() => rmSync(folder, { recursive: true }));

function write(files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

const surroundings = () => ({
  cwd: folder,
  env: { ...process.env, XDG_CACHE_HOME: join(folder, ".cache"), XDG_STATE_HOME: folder },
});
const sqlpsm = (words, input = "") =>
  spawnSync(process.execPath, [COMMAND, ...words.split(" ").filter(Boolean)], {
    ...surroundings(),
    input,
    encoding: "utf8",
  });

/** A running command, and a way to wait for what it prints. */
function start(...words) {
  const child = spawn(process.execPath, words, surroundings());
  const printed = new PassThrough({ encoding: "utf8" });
  for (const stream of [child.stdout, child.stderr]) stream.pipe(printed, { end: false });
  child.on("close", () => printed.end());
  const pieces = printed[Symbol.asyncIterator]();
  let unread = "";
  const until = async (text) => {
    while (!unread.includes(text))
      unread += (await pieces.next()).value ?? assert.unreachable(`no ${text} in ${unread}`);
    unread = unread.slice(unread.indexOf(text) + text.length);
  };
  return { child, until };
}

test("a table is aligned, and shows no control character raw", () => {
  const { stdout, status } = sqlpsm("", "VALUES (5, '日本', 'a\\u001b[2J'), (100, NULL, 'b\\n') AS t (n, place, note)");
  const lines = [
    "   n | place | note",
    "-----+-------+------------",
    "   5 | 日本  | a\\u001b[2J",
    " 100 | NULL  | b\\n",
    "(2 rows)",
    "",
  ];
  assert.equal([stdout, status], [lines.join("\n"), 0]);
});

test("CSV tells NULL from the empty string, and JSON keeps every digit", () => {
  const query = `SELECT NULL AS a, '' AS b, 'x,"y"' AS c, 9007199254740993 AS d, array(named_struct('e', 1.50)) AS f`;
  assert.is(sqlpsm("run --format csv", query).stdout, 'a,b,c,d,f\n,"","x,""y""",9007199254740993,"[{""e"": 1.50}]"\n');
  assert.is(
    sqlpsm("run --format json -", query).stdout,
    '[\n  {"a": null, "b": "", "c": "x,\\"y\\"", "d": 9007199254740993, "f": [{"e": 1.50}]}\n]\n',
  );
});

test("a folder runs in one session, in natural order, with parameters", () => {
  write({
    "job/2_load.sql": Buffer.from(`\ufeffCREATE TABLE shop.sales.\${name} AS\r\nSELECT :name AS n`, "utf16le"),
    "job/10_report.sql": "SELECT * FROM shop.sales.t",
  });
  assert.is(sqlpsm("run job --param name=t --create-schemas --format csv").stdout, "n\nt\n");
  assert.match(sqlpsm("run job --param name=t").stderr, "--create-schemas");
});

test("an error shows its file, cell and line, after the results before it", () => {
  write({
    "books/main.sql": "-- Databricks notebook source\nSELECT 1 AS a\n-- COMMAND ----------\n-- MAGIC %run ./other",
    "books/other.py": "# Databricks notebook source\nprint(1)\n# COMMAND ----------\n# MAGIC %sql\n# MAGIC SELECT nope",
  });
  const { stdout, stderr, status } = sqlpsm("run books/main.sql --format csv");
  assert.equal([stdout, status], ["a\n1\n", 1]);
  assert.match(stderr, /other\.py:2:1: warning: cell 1: This cell is skipped/);
  assert.match(
    stderr,
    /other\.py:5:16: error: cell 2: .*\[UNRESOLVED_COLUMN.*\n {2}5 \| {9}SELECT nope\n {4}\| {16}~~~~\n$/,
  );
});

test("wrong usage has status 2 and says what was meant", () => {
  const cases = {
    "run --formt csv": "--format?",
    "run --format xml": "one of table",
    "run none.sql": "none.sql: no such file",
    "run --param x": "a name, = and a value",
    "run --timeout soon": "seconds",
    rnu: "sqlpsm run?",
    build: "Name the files",
  };
  for (const [words, expected] of Object.entries(cases)) {
    const { stderr, status } = sqlpsm(words);
    assert.match(stderr, expected);
    assert.is(status, 2);
  }
});

test("help and version", () => {
  assert.match(sqlpsm("build --help").stdout, "--out-dir FOLDER");
  assert.is(sqlpsm("--version").stdout.trim(), JSON.parse(readFileSync("package.json", "utf8")).version);
});

test("a time limit and Ctrl-C stop an endless loop", async () => {
  write({ "endless.sql": ENDLESS });
  const { stderr, status } = sqlpsm("run endless.sql --timeout 0.2");
  assert.equal([/INTERRUPTED/.test(stderr), status], [true, 1]);
  const { child, until } = start(COMMAND, "run", "endless.sql");
  await until("started");
  child.kill("SIGINT");
  assert.equal(await once(child, "exit"), [130, null]);
});

test("a cut-off code cache changes nothing", () => {
  const cache = join(folder, ".cache/sqlpsm");
  sqlpsm("", "SELECT 1");
  assert.ok(readdirSync(cache).length > 0);
  for (const name of readdirSync(cache)) {
    const bytes = readFileSync(join(cache, name));
    writeFileSync(join(cache, name), bytes.subarray(0, bytes.length >> 1));
  }
  assert.is(sqlpsm("--format csv", "SELECT 1 AS a").stdout, "a\n1\n");
});

test("the prompt takes several lines, and keeps its tables after an error and after Ctrl-C", async () => {
  write({ "terminal.cjs": "process.stdin.isTTY = process.stdout.isTTY = true;" });
  const { child, until } = start("--require", "./terminal.cjs", COMMAND);
  child.stdin.write("CREATE TABLE kept AS\r");
  await until("...> ");
  child.stdin.write(`SELECT 6 * 7 AS answer;\rSELCT;\r${ENDLESS}\r`);
  await until("Did you mean SELECT?");
  await until("(1 row)");
  child.stdin.write("\x03");
  await until("Interrupted.");
  child.stdin.write("SELECT * FROM kept;\r");
  await until(" 42");
  child.stdin.end("exit\r");
  assert.equal(await once(child, "exit"), [0, null]);
  assert.match(readFileSync(join(folder, "sqlpsm/history"), "utf8"), "SELECT * FROM kept;");
});

test("completion follows the case that is typed", () => {
  assert.equal(complete("SELECT a FROM t QUALI", new Catalog()), [["QUALIFY"], "QUALI"]);
  assert.equal(complete("select coale", new Catalog()), [["coalesce"], "coale"]);
});

test("check reports every syntax error, and names against a schema", () => {
  write({ "two.sql": "SELCT 1;\nSELECT (2;", "schema.sql": "CREATE TABLE t (id INT)", "uses.sql": "SELECT di FROM t" });
  const { stdout, status } = sqlpsm("check two.sql --format json");
  assert.equal([JSON.parse(stdout).map(({ place }) => place.line), status], [[1, 2], 1]);
  assert.is(sqlpsm("check uses.sql").status, 0);
  assert.match(
    sqlpsm("check uses.sql --schema schema.sql --format github").stdout,
    /^::error file=uses.sql,line=1,col=8,/,
  );
});

test("build writes modules, and never over a file of the user's", () => {
  write({ "sql/daily/sum.sql": "SELECT 1 + 1 AS two", "sql/mine.sql": "SELECT 1", "sql/mine.ts": "// mine" });
  assert.is(sqlpsm("build sql --out-dir out").status, 0);
  assert.equal(readdirSync(join(folder, "out/daily")).sort(), [
    "sum.d.sql.ts",
    "sum.d.ts",
    "sum.js",
    "sum.js.map",
    "sum.ts",
  ]);
  assert.equal(JSON.parse(readFileSync(join(folder, "out/daily/sum.js.map"), "utf8")).sources, [
    "../../sql/daily/sum.sql",
  ]);
  assert.is(sqlpsm("build sql/mine.sql").status, 2);
  assert.is(readFileSync(join(folder, "sql/mine.ts"), "utf8"), "// mine");
});

test("a bundle runs with nothing installed, and has the compiler only if it needs it", async () => {
  write({ "bound.sql": "SELECT 6 * 7 AS a", "late.sql": "EXECUTE IMMEDIATE 'SELECT 6 * 7 AS a'" });
  assert.is(sqlpsm("build bound.sql late.sql --bundle --out-dir bundles").status, 0);
  for (const name of ["bound", "late"]) {
    const path = join(folder, `bundles/${name}.js`);
    const program = `import run, { createSession } from "${pathToFileURL(path)}"; console.log((await run(createSession())).rows[0].a)`;
    assert.match(
      spawnSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" }).stdout,
      "42",
    );
    assert.is(readFileSync(path, "utf8").includes("SqlLexer"), name === "late");
  }
});

test("--watch builds again, also after an error", async () => {
  write({ "watched/a.sql": "SELCT 1" });
  const { child, until } = start(COMMAND, "build", "watched", "--watch");
  try {
    await until("Watching");
    write({ "watched/a.sql": "SELECT 'mended' AS a" });
    await until("a.js");
    assert.match(readFileSync(join(folder, "watched/a.js"), "utf8"), "mended");
  } finally {
    child.kill();
  }
});

test.run();
