import { readFileSync } from "node:fs";
import { createSession } from "sqlpsm";
import { compile } from "sqlpsm/compiler";
import { createSession as createLeanSession } from "sqlpsm/runtime";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readWorkloads } from "../bench/support/workloads.mjs";
import { failureOf } from "./support/errors.ts";
import { importJavaScript, importModule } from "./support/modules.mjs";

const ORDERS = "CREATE TABLE orders (region STRING, amount DECIMAL(8,2))";
const TOTAL =
  "BEGIN DECLARE wanted STRING DEFAULT :region; SELECT sum(amount) AS total FROM orders WHERE region = wanted; END";

test("a script on local variables keeps none of its text, and runs with no parser", async () => {
  const { javascript } = await compile(
    "BEGIN DECLARE n INT DEFAULT :n; WHILE n % 7 <> 0 DO SET n = n + 1; END WHILE; SELECT n; END",
  );
  assert.not.match(javascript, /WHILE|SELECT|runLate/);
  assert.equal((await (await importJavaScript(javascript)).default(createLeanSession(), { n: 30 })).rows, [{ n: 35 }]);
});

test("a guard holds for the schema it was built with, and falls back for another", async () => {
  const { default: total } = await importModule(TOTAL, { schema: ORDERS });
  const lean = createLeanSession();
  await (await importModule(`${ORDERS}; INSERT INTO orders VALUES ('n', 1.25), ('n', 2), ('s', 4)`)).default(lean);
  assert.equal((await total(lean, { region: "n" })).toStrings(), [["3.25"]]);

  const full = createSession();
  await full.sql("CREATE TEMP VIEW orders AS SELECT 5 AS amount, 'n' AS region, 'n' AS wanted");
  assert.equal((await total(full, { region: "elsewhere" })).rows, [{ total: 5n }]);
  const { condition, message } = await failureOf(total(createLeanSession(), { region: "n" }));
  assert.is(condition, "COMPILER_REQUIRED");
  assert.match(message, 'from "sqlpsm"');
});

test("a comment states the type of a parameter", async () => {
  const { default: run } = await importModule("-- @param since DATE the first day\nSELECT :since + 1 AS next");
  assert.equal((await run(createLeanSession(), { since: "2032-02-28" })).rows, [{ next: "2032-02-29" }]);
  assert.is((await failureOf(run(createLeanSession(), {}))).condition, "UNBOUND_SQL_PARAMETER");
  assert.is((await failureOf(run(createLeanSession(), { since: "soon" }))).condition, "CAST_INVALID_INPUT");
});

test("each procedure is a named export, and finds the others of its file", async () => {
  const module = await importModule(`
    CREATE PROCEDURE grow(INOUT size BIGINT, OUT price DECIMAL(6,2), times INT DEFAULT 2) LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN
      FOR SELECT * FROM range(times) DO CALL twice(size); END FOR;
      SET price = size / 8;
      SELECT 'grown' AS state;
    END;
    CREATE PROCEDURE twice(INOUT n BIGINT) LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN SET n = 2 * n; END`);
  const session = createLeanSession();
  const { out, rows } = await module.grow(session, { size: 5 });
  assert.equal([out.size, out.price.toFixed(2), rows], [20n, "2.50", [{ state: "grown" }]]);
  assert.is((await module.grow(session, { size: 5n, times: 0 })).out.size, 5n);
  await module.default(session);
});

test("what Spark refuses up front fails the build, and the rest is a warning", async () => {
  const { condition, place } = await failureOf(compile("BEGIN\n  LEAVE nowhere;\nEND", { file: "job.sql" }));
  assert.equal([condition, place], ["INVALID_LABEL_USAGE.DOES_NOT_EXIST", { file: "job.sql", line: 2, column: 9 }]);
  const { diagnostics } = await compile(
    "BEGIN IF false THEN SELECT amuont FROM orders; END IF; EXECUTE IMMEDIATE 'SELECT 1'; END",
    { schema: ORDERS },
  );
  assert.equal(
    diagnostics.map(({ severity, code }) => `${severity} ${code.split(".")[0]}`),
    ["warning UNRESOLVED_COLUMN", "info LATE_BOUND"],
  );
});

test("a module is refused by another version, or another ANSI mode", async () => {
  const { javascript } = await compile("SELECT 1", { file: "one.sql" });
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const older = await importJavaScript(javascript.replace(`version: "${version}"`, 'version: "0.0.0"'));
  assert.match((await failureOf(older.default(createSession()))).message, "sqlpsm build one.sql");
  const current = await importJavaScript(javascript);
  assert.match((await failureOf(current.default(createSession({ ansi: false })))).message, "SET ansi_mode = false");
  const lenient = await importModule("SELECT 1 / 0 AS n", { schema: "SET ansi_mode = false" });
  assert.equal((await lenient.default(createSession({ ansi: false }))).rows, [{ n: null }]);
});

test("names and strings stay data", async () => {
  const texts = ["`", "$" + "{process.exit(1)}", "*/", "\u2028", '"; throw 1; "', "</script>"];
  const literals = texts.map((text) => `CAST(X'${Buffer.from(text).toString("hex")}' AS STRING)`);
  const sql = `-- */ throw 1; /* \u2028 throw 2;
    BEGIN
      DECLARE class, __proto__, \`a b\`, context, yield INT DEFAULT 1;
      \`*/ x\`: LOOP SET __proto__ = __proto__ + class + \`a b\` + context + yield; LEAVE \`*/ x\`; END LOOP;
      SELECT __proto__, array(${literals}) AS \`*/\u2028\`;
    END`;
  const { rows } = await (await importModule(sql, { file: "*/\n\u2028throw 3;//.sql" })).default(createSession());
  assert.equal(Object.entries(rows[0]), [
    ["__proto__", 5],
    ["*/\u2028", texts],
  ]);
  assert.equal(Object.entries((await createSession().sql(sql)).rows[0]), Object.entries(rows[0]));
});

for (const { name, script, setup, small } of readWorkloads()) {
  test(`the workload ${name} gives its answer, built and interpreted`, async () => {
    const built = await importModule(script, { schema: setup });
    for (const [mode, run] of [
      ["compile", built.default],
      ["interpret", (session, given) => session.sql(script, given)],
    ]) {
      const session = createSession({ mode });
      if (setup) await session.sql(setup, { n: small.n });
      assert.equal((await run(session, { n: small.n })).rows, [{ answer: small.answer }]);
    }
  });
}

test.run();
