import { test } from "uvu";
import * as assert from "uvu/assert";
import { commentText, dataLiteral, stringLiteral } from "../src/emit/literals.js";
import { Unit } from "../src/emit/unit.js";
import { createSession, SqlError } from "../src/index.js";
import { RandomExpressions } from "./support/random-expressions.js";

const SEEDS = Number(process.env.SEEDS ?? 100);

async function answerOf(session, sql) {
  try {
    return (await session.sql(sql)).toStrings();
  } catch (error) {
    if (error instanceof SqlError) return error.condition;
    throw new Error(sql.slice(0, 2000), { cause: error });
  }
}

const compiled = (sql) => answerOf(createSession({ mode: "compile" }), sql);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("random expressions give the interpreter's values and conditions, of columns and of variables", async () => {
  const fields = Object.entries(RandomExpressions.FIELDS).map(([name, [type]]) => `${name} ${type}`);
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = new RandomExpressions(seed);
    const row = random.row();
    const expression = random.expression(1 + (seed % 3));
    const declarations = fields.map((field, index) => `DECLARE ${field} DEFAULT ${row[index]};`).join(" ");
    const texts = [
      `CREATE TABLE one (${fields}); INSERT INTO one VALUES (${row}); SELECT ${expression} FROM one`,
      `BEGIN ${declarations} SELECT ${expression}; END`,
      // A test stops at a NULL, where the interpreter may go on and raise.
      `SELECT try_cast(count(*) AS INT) FROM one WHERE ${random.truth(1)}`,
    ];
    const sessions = [createSession({ mode: "compile" }), createSession({ mode: "interpret" })];
    for (const sql of texts) assert.equal(await answerOf(sessions[0], sql), await answerOf(sessions[1], sql), sql);
  }
});

test("long chains, lists and unions compile", async () => {
  const from = "FROM (SELECT CAST(id AS INT) AS n, nullif(id, 0) AS m FROM range(3)) ORDER BY n";
  const cases = [
    [`SELECT ${times(2000, (i) => `m <> ${i + 2}`).join(" AND ")} ${from}`, [[null], ["true"], ["false"]]],
    [`SELECT length(${times(2000, () => "string(m)").join(" || ")}) ${from}`, [[null], ["2000"], ["2000"]]],
    [`SELECT n IN (${times(10_000, (i) => i + 1)}) ${from}`, [["false"], ["true"], ["true"]]],
    [`SELECT CASE n ${times(2000, (i) => `WHEN ${i} THEN ${-i}`).join(" ")} END ${from}`, [["0"], ["-1"], ["-2"]]],
    [
      `SELECT sum(n) FROM (${times(1000, (i) => `SELECT id + ${i} AS n FROM range(1)`).join(" UNION ALL ")})`,
      [["499500"]],
    ],
    [`SELECT sum(a), max(b) FROM VALUES ${times(5000, (i) => `(${i}, 'x')`)} AS t(a, b)`, [["12497500", "x"]]],
  ];
  for (const [sql, rows] of cases) assert.equal(await compiled(sql), rows);
});

test("nested outer joins and unions do not multiply the code", async () => {
  const joins = times(30, (i) => `FULL JOIN range(2) t${i + 1} ON t${i}.id = t${i + 1}.id`);
  assert.equal(await compiled(`SELECT count(*) FROM range(2) t0 ${joins.join(" ")}`), [["2"]]);
  const laterals = times(
    30,
    (i) => `LEFT JOIN LATERAL (SELECT t${i}.id UNION ALL SELECT 1 WHERE t${i}.id < 0) t${i + 1}`,
  );
  assert.equal(await compiled(`SELECT count(*) FROM range(2) t0 ${laterals.join(" ")}`), [["2"]]);
});

test("sums and keys stay exact beyond 53 bits", async () => {
  const sql = "SELECT id % 2 * 9007199254740993, sum(4503599627370497 + id) FROM range(6) GROUP BY 1 ORDER BY 1";
  assert.equal(await compiled(sql), [
    ["0", "13510798882111497"],
    ["9007199254740993", "13510798882111500"],
  ]);
  const overflowing = "SELECT sum(4611686018427387904 + id) FROM range(4) GROUP BY id % 2";
  assert.is(await compiled(overflowing), "ARITHMETIC_OVERFLOW");
});

test("LIMIT and EXISTS stop a source that would not end", async () => {
  assert.equal(await compiled("SELECT id FROM range(1000000000000) WHERE id % 7 = 6 LIMIT 1 OFFSET 1"), [["13"]]);
  assert.equal(await compiled("SELECT EXISTS (SELECT 1 FROM range(1000000000000) WHERE id > 5)"), [["true"]]);
});

test("an abort stops a scan, a product, a join that fans out and a subquery", async () => {
  const endless = [
    "SELECT max(id) FROM range(1000000000000)",
    "SELECT count(*) FROM range(10000) a, range(10000) b, range(10000) c",
    "SELECT count(*) FROM range(100000) a JOIN range(100000) b ON a.id % 1 = b.id % 1",
    "SELECT count(*) FROM range(99999) a, range(99999) b, range(99999) c WHERE a.id % 1 = b.id % 1 AND b.id % 1 = c.id % 1",
    `CREATE TABLE t AS SELECT 0 AS k FROM range(100000);
     BEGIN DECLARE wanted INT DEFAULT 0; SELECT count(*) FROM t a JOIN t b USING (k) WHERE a.k = wanted; END`,
    "SELECT id FROM range(2) WHERE id < (SELECT max(id) FROM range(1000000000000))",
  ];
  for (const sql of endless) {
    const controller = new AbortController();
    setTimeout(() => controller.abort("stopped"), 200);
    const running = createSession({ mode: "compile" }).sql(sql, {}, { signal: controller.signal });
    assert.is(await running.catch((reason) => reason), "stopped");
  }
});

const AWKWARD_TEXTS = [
  "class",
  "__proto__",
  "context",
  "a b",
  "1",
  "",
  `\`\${x}\``,
  "*/ x /*",
  "\u2028\n",
  "</script>",
  '"\\',
  "\ud800",
];

test("any text is spelled as data, as a comment and as a name of its own", () => {
  const unit = new Unit({ typed: false });
  for (const text of AWKWARD_TEXTS) {
    const [first, second] = [unit.fresh(text), unit.fresh(text)];
    const code = `"use strict"; const context = 0, ${first} = ${stringLiteral(text)}; // ${commentText(text)}
      const ${second} = ${dataLiteral({ [text]: [text, -0, 2n] })}; /* ${commentText(text)} */
      return [${first}, Object.entries(${second})];`;
    assert.equal(new Function(code)(), [text, [[text, [text, -0, 2n]]]]);
  }
});

test("awkward names of tables and columns change no answer", async () => {
  for (const text of AWKWARD_TEXTS.filter((text) => text !== "")) {
    const name = `\`${text.replaceAll("`", "``")}\``;
    const sql = `WITH ${name} AS (SELECT id AS ${name} FROM range(3))
      SELECT sum(a.${name}) FROM ${name} a JOIN ${name} b USING (${name}) WHERE exists(array(1), ${name} -> ${name} > 0)`;
    assert.equal(await compiled(sql), [["3"]], sql);
  }
});

test.run();
