import { createSession } from "sqlpsm";
import { check } from "sqlpsm/compiler";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { failureOf } from "./support/errors.ts";

const ORDERS = "CREATE TABLE orders (region STRING, amount INT)";
const repeat = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

async function findings(statement) {
  const script = `BEGIN DECLARE region STRING DEFAULT 'north'; ${statement}; SELECT region; END`;
  return (await check(script, { schema: ORDERS })).map(({ code }) => code);
}

test("a column that is compared with itself in place of a variable is reported", async () => {
  assert.equal(await findings("SELECT * FROM orders o WHERE o.region = region"), ["HIDDEN_VARIABLE"]);
  assert.equal(await findings("SELECT region FROM orders WHERE region = 'south' AND amount = amount"), []);
});

test("a comparison with NULL is reported", async () => {
  assert.equal(await findings("SELECT * FROM orders WHERE amount = NULL"), ["COMPARISON_WITH_NULL"]);
  assert.equal(await findings("SELECT * FROM orders WHERE amount <=> NULL"), []);
});

test("a misspelled name gets a proposal", async () => {
  const session = createSession();
  await session.sql(ORDERS);
  const proposals = {
    "SELECT amuont FROM orders": "`amount`",
    "SELECT orders.region FROM orders o": "`o.region`",
    "SELECT * FROM order_s": "`orders`",
    "SELECT lenght('a')": "`length`",
  };
  for (const [sql, proposal] of Object.entries(proposals)) {
    assert.match((await failureOf(session.sql(sql))).message, `Did you mean ${proposal}?`);
  }
});

test("long flat queries resolve", async () => {
  const session = createSession({ mode: "interpret" });
  const answerTo = async (sql) => (await session.sql(sql)).toStrings()[0][0];
  assert.is(await answerTo(`SELECT ${repeat(2000, () => "id", " + ")} FROM range(1, 2)`), "2000");
  const branches = repeat(500, (index) => `SELECT ${index} UNION SELECT ${index}`, " UNION ALL ");
  assert.is(await answerTo(`SELECT count(*) FROM (${branches})`), "500");
  const doubling = repeat(40, (index) => `n${index} + n${index} AS n${index + 1}`, ", ");
  assert.is(await answerTo(`SELECT n40 FROM (SELECT 1L AS n0, ${doubling})`), String(2 ** 40));
});

test("views that have come to read each other are an error", async () => {
  const session = createSession();
  await session.sql("CREATE TABLE a (n INT); CREATE VIEW b AS SELECT n FROM a; CREATE VIEW c AS SELECT n FROM b");
  await session.sql("DROP TABLE a; ALTER VIEW c RENAME TO a");
  assert.is((await failureOf(session.sql("SELECT * FROM b"))).condition, "RECURSIVE_VIEW");
});

test.run();
