import { execFileSync } from "node:child_process";
import { Decimal } from "decimal.js";
import { createSession } from "sqlpsm";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { failureOf } from "./support/errors.ts";

const ENDLESS = "BEGIN DECLARE x INT DEFAULT 0; LOOP SET x = 1 - x; END LOOP; END";

for (const mode of ["compile", "interpret"]) {
  const test = suite(`Session (${mode})`);
  const open = (options?) => createSession({ mode, ...options });

  test("gives each type as its JavaScript value", async () => {
    const { rows, columns } = await open().sql(`
      SELECT 1 AS i, 2L AS l, 3.50 AS d, DATE '2030-01-02' AS day, TIMESTAMP '2030-01-02 03:04:05' AS moment, X'0A' AS bytes,
        map('k', 1L) AS m, named_struct('inner', array(1, NULL)) AS s, NULL AS nothing, 'again' AS i`);
    assert.is(columns[2].type, "decimal(3,2)");
    assert.ok(rows[0].d instanceof Decimal && rows[0].d.equals("3.5"));
    assert.equal(
      { ...rows[0], d: 0 },
      {
        i: 1,
        l: 2n,
        d: 0,
        day: "2030-01-02",
        moment: new Date("2030-01-02T03:04:05Z"),
        bytes: Uint8Array.of(10),
        m: new Map([["k", 1n]]),
        s: { inner: [1, null] },
        nothing: null,
        i_2: "again",
      },
    );
  });

  test("types a parameter by its value", async () => {
    const values = [
      7,
      2 ** 40,
      0.5,
      9n,
      new Decimal("12.25"),
      new Date(0),
      [1, 2.5],
      { a: "x" },
      new Map([[1, true]]),
      null,
    ];
    const { columns } = await open().sql(`SELECT ${values.map(() => "?")}`, values);
    assert.is(
      columns.map(({ type }) => type).join(" "),
      "int bigint double bigint decimal(4,2) timestamp array<double> struct<a:string> map<int,boolean> void",
    );
    assert.is((await failureOf(open().sql("SELECT :f", { f: () => 1 }))).condition, "INVALID_HOST_VALUE");
  });

  test("counts positional parameters through all the statements of a text", async () => {
    const { all } = await open().sql("SELECT ?; SELECT ? + ?", [1, 2, 3]);
    assert.equal(
      all.map((result) => result.toStrings()),
      [[["1"]], [["5"]]],
    );
  });

  test("gives empty columns and rows when there is no result set", async () => {
    const { columns, rows, all } = await open().sql("CREATE TABLE t (a INT)");
    assert.equal([columns, rows, all], [[], [], []]);
  });

  test("places an error at the statement that raised it, inside a procedure too", async () => {
    const session = open();
    const procedure =
      "CREATE PROCEDURE p(n INT) LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN\n  SELECT 1;\n  SELECT 1 / n;\nEND";
    await session.sql(procedure, {}, { file: "p.sql" });
    const { place, sqlState } = await failureOf(session.sql("CALL p(0)", {}, { file: "main.sql" }));
    assert.equal([place, sqlState], [{ file: "p.sql", line: 3, column: 3 }, "22012"]);
    assert.equal((await failureOf(session.sql("BEGIN\n  SELECT 1, nope;\nEND"))).place.column, 13);
  });

  test("runs calls one after another", async () => {
    const session = open();
    const calls = ["DECLARE n = 1", "BEGIN WHILE n < 50000 DO SET n = n + 1; END WHILE; END", "SELECT n"].map((sql) =>
      session.sql(sql),
    );
    assert.equal((await Promise.all(calls))[2].rows, [{ n: 50000 }]);
  });

  test("streams result sets, and stops when its reader leaves", async () => {
    const session = open();
    const seen = [];
    for await (const { rows } of session.stream(
      "BEGIN DECLARE n INT DEFAULT 0; LOOP SET n = n + 1; SELECT n; END LOOP; END",
    )) {
      if (seen.push(rows[0].n) === 3) break;
    }
    assert.equal(seen, [1, 2, 3]);
    assert.equal((await session.sql("SELECT 'free' AS state")).rows, [{ state: "free" }]);
  });

  test("stops at an abort, which no handler sees, and undoes an atomic block", async () => {
    const session = open();
    await session.sql("CREATE TABLE t (a INT)");
    const inner = `BEGIN DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END; ${ENDLESS}; END`;
    const stopped = await session
      .sql(`BEGIN ATOMIC INSERT INTO t VALUES (1); ${inner}; END`, {}, { signal: AbortSignal.timeout(300) })
      .catch((reason) => reason);
    assert.is(stopped.name, "TimeoutError");
    assert.equal((await session.sql("SELECT * FROM t")).rows, []);
    assert.is((await failureOf(session.sql(ENDLESS, {}, { timeout: 20 }))).condition, "INTERRUPTED");
  });

  test("takes its time zone and ANSI mode from the options", async () => {
    const session = open({ timeZone: "Asia/Tokyo", ansi: false });
    assert.equal((await session.sql("SELECT string(timestamp_seconds(0)), 1 / 0")).toStrings(), [
      ["1970-01-01 09:00:00", null],
    ]);
    assert.throws(
      () => open({ timeZone: "Mars/Olympus" }),
      (error) => error.name === "SqlError",
    );
  });

  test.run();
}

const test = suite("Session");

test("interprets where the host forbids new Function", () => {
  const program =
    'import("sqlpsm").then(async (m) => console.log((await m.createSession().sql("SELECT 6 * 7 AS n")).toStrings()[0][0]))';
  assert.is(
    execFileSync(process.execPath, ["--disallow-code-generation-from-strings", "-e", program], {
      encoding: "utf8",
    }).trim(),
    "42",
  );
});

test.run();
