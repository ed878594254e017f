import { execFileSync } from "node:child_process";
import { createSession } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { failureOf } from "./support/errors.ts";

const series = (count, item, separator) => Array.from({ length: count }, (_, index) => item(index)).join(separator);

const LARGE = {
  "10,000 items in IN": [`SELECT count(*) FROM range(20000) WHERE id IN (${series(10_000, String, ",")})`, "10000"],
  "1,000 branches of UNION": [`SELECT count(*) FROM (${series(1000, (n) => `SELECT ${n % 900}`, " UNION ")})`, "900"],
  "2,000 terms of AND": [`SELECT count(*) FROM range(2500) WHERE ${series(2000, (n) => `id <> ${n}`, " AND ")}`, "500"],
  "2,000 terms of ||": [`SELECT length(${series(2000, () => "id", " || ")}) FROM range(1)`, "2000"],
  "2,000 terms of +": [`SELECT ${series(2000, () => "id", " + ")} FROM range(1, 2)`, "2000"],
  "1,000 columns": [
    `CREATE TABLE wide AS SELECT ${series(1000, (n) => `id + ${n} c${n}`, ",")} FROM range(9); SELECT max(c999) FROM (SELECT DISTINCT * FROM wide)`,
    "1007",
  ],
  "2,000 branches of IF": [
    `BEGIN DECLARE x = 1999; IF ${series(2000, (n) => `x = ${n} THEN SET x = -${n};`, " ELSEIF ")} END IF; SELECT x; END`,
    "-1999",
  ],
};

const EXCESSIVE = {
  "50,000 parentheses": [`SELECT ${"(".repeat(50_000)}1${")".repeat(50_000)}`, /nesting/],
  "an endless recursive query": [
    "WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n FROM r) SELECT count(*) FROM r",
    /100 levels/,
  ],
  "endless dynamic SQL": ["DECLARE text = 'EXECUTE IMMEDIATE text'; EXECUTE IMMEDIATE text", /nested calls/],
  "a huge array": ["SELECT sequence(1, 2000000000)", /elements/],
  "a string that keeps doubling": [
    "BEGIN DECLARE s = 'x'; DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END; LOOP SET s = s || s; END LOOP; END",
    /length/,
  ],
};

const LONG = "FROM range(100000000000) WHERE id % 7 = 9 + id";

const ENDLESS = [
  `BEGIN DECLARE x BIGINT; SET x = 1 + (SELECT count(*) ${LONG}); END`,
  `BEGIN IF EXISTS (SELECT 1 ${LONG}) THEN SELECT 1; END IF; END`,
  `SELECT * FROM range(3) t(a) WHERE a > (SELECT count(*) ${LONG})`,
  `SELECT * FROM range(3) t(a) WHERE a = 1 OR a IN (SELECT id ${LONG})`,
  `SELECT sum((SELECT count(*) ${LONG} + a)) FROM range(3) t(a)`,
  `SELECT * FROM range(3) t(a) LEFT JOIN range(3) u(b) ON a + b > (SELECT max(id) ${LONG})`,
  `SELECT * FROM range(3) t(a), LATERAL (SELECT id ${LONG} + a)`,
  `SELECT explode(array(1, (SELECT max(id) ${LONG})))`,
  "SELECT id FROM range(100000000000) ORDER BY hash(id) LIMIT 3",
  "SELECT max(s) FROM (SELECT size(collect_set(id) OVER (ORDER BY id ROWS BETWEEN 50000 PRECEDING AND 9 PRECEDING)) s FROM range(99999))",
  `WITH RECURSIVE r(n) AS (SELECT 1L UNION ALL SELECT n + (SELECT count(*) ${LONG}) FROM r) SELECT max(n) FROM r`,
  "SELECT count(*) FROM range(100000000000) WHERE id % 7 = 3",
  "INSERT INTO kept SELECT a.id FROM range(1000000) a, range(1000000) b WHERE (a.id + b.id) % 9999991 = 5",
  "BEGIN LOOP FOR SELECT * FROM kept DO SELECT 1 FROM range(0); END FOR; END LOOP; END",
];

for (const mode of ["compile", "interpret"]) {
  for (const [name, [sql, answer]] of Object.entries(LARGE)) {
    test(`${name} work (${mode})`, async () =>
      assert.equal((await createSession({ mode }).sql(sql)).toStrings(), [[answer]]));
  }

  for (const [name, [sql, limit]] of Object.entries(EXCESSIVE)) {
    test(`${name}: the error names the limit (${mode})`, async () =>
      assert.match((await failureOf(createSession({ mode }).sql(sql))).message, limit));
  }

  test(`a subquery that yields turns leaves the rest of its expression as it was (${mode})`, async () => {
    const count = "(SELECT count(*) FROM range(40000) WHERE id > a)";
    const { rows } = await createSession({ mode }).sql(`
      SELECT int(sum(a)) plain, int(sum(${count} - ${count} + 1)) twice, int(max(n)) numbered
      FROM (SELECT a, monotonically_increasing_id() + ${count} + a - 39999 n FROM range(4) t(a))`);
    assert.equal(rows, [{ plain: 6, twice: 4, numbered: 3 }]);
  });

  test(`an abort stops a long query, which changes nothing (${mode})`, async () => {
    const session = createSession({ mode });
    await session.sql("CREATE TABLE kept (n BIGINT)");
    for (const sql of ENDLESS) {
      assert.is(
        (await session.sql(sql, {}, { signal: AbortSignal.timeout(50) }).catch((reason) => reason)).name,
        "TimeoutError",
      );
    }
    assert.equal((await session.sql("SELECT * FROM kept")).rows, []);
  });
}

/** Runs the body of a module in a process with a small heap, and gives what it prints. */
function inSmallHeap(body) {
  const program = `import { createSession } from "sqlpsm"; const session = createSession(); ${body}`;
  return execFileSync(
    process.execPath,
    ["--max-old-space-size=300", "--expose-gc", "--input-type=module", "-e", program],
    { encoding: "utf8" },
  ).trim();
}

test("a run that would fill the heap is stopped, and the session goes on", () => {
  const printed = inSmallHeap(`
    for (const sql of ["SELECT sequence(1, 200000 + id) FROM range(100000)", "SELECT count(*) FROM range(300000)"]) {
      console.log(await session.sql(sql).then((result) => result.toStrings()[0][0], (error) => error.condition));
    }`);
  assert.is(printed, "LIMIT_EXCEEDED\n300000");
});

test("ever new statements leave memory flat", () => {
  const growth = inSmallHeap(`
    const used = [];
    for (let round = 0; round < 3; round++) {
      for (let n = 0; n < 700; n++) await session.sql(\`EXECUTE IMMEDIATE 'SELECT 1 AS c\${round}_\${n}'\`);
      gc();
      used.push(process.memoryUsage().heapUsed);
    }
    console.log(String((used[2] - used[1]) / 700));`);
  assert.ok(Number(growth) < 3000, `${growth} bytes stay for each statement`);
});

test.run();
