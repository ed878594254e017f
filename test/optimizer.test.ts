import { createSession } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";

const session = createSession({ mode: "interpret" });

/** The lines of a plan, without its projections and lists of columns. */
async function planOf(query) {
  const [[plan]] = (await session.sql(`EXPLAIN ${query}`)).toStrings();
  const lines = plan.split("\n").map((line) => line.trim().replace(/#\d+/g, ""));
  return lines
    .filter((line) => !line.startsWith("Project"))
    .map((line) => line.replace(/^((?:Scan|Look up) \w+) \(.*?\)/, "$1"));
}

test.before(() =>
  session.sql(`
    CREATE TABLE sales AS SELECT id, id % 2000 AS item, id % 5 AS shop, id % 97 AS amount FROM range(20000);
    CREATE TABLE items AS SELECT id AS item, id % 3 AS colour FROM range(2000);
    CREATE TABLE shops AS SELECT id AS shop, id % 2 AS region FROM range(5);
    DECLARE wanted BIGINT DEFAULT 7`),
);

test("constants fold, and only the columns in use are read", async () => {
  const [[plan]] = (
    await session.sql("EXPLAIN SELECT id FROM (SELECT * FROM sales) WHERE amount > 2 * 3 AND true")
  ).toStrings();
  assert.match(plan, /Filter amount > 6\n +Scan sales \(id, amount\)/);
});

test("the largest table streams, and no product is made of tables that a third connects", async () => {
  const plan = await planOf("SELECT amount FROM shops h, items i, sales s WHERE s.item = i.item AND s.shop = h.shop");
  assert.equal(
    plan.filter((line) => line.includes("join")).map((line) => line.split(" on ")[0]),
    ["Hash inner join", "Hash inner join"],
  );
  assert.is(
    plan.find((line) => line.startsWith("Scan")),
    "Scan sales",
  );
});

test("a key that all alternatives share is hashed, and each side is filtered by what they imply", async () => {
  const plan = await planOf(`SELECT id FROM sales s, items i
    WHERE (s.item = i.item AND amount < 50 AND colour = 1) OR (s.item = i.item AND amount > 60 AND colour = 2)`);
  assert.match(plan[0], /^Hash inner join on item = item/);
  assert.ok(plan.includes("Filter colour = 1 OR colour = 2"));
});

test("an outer join whose padded rows are discarded is an inner one", async () => {
  const plan = await planOf("SELECT id FROM sales s LEFT JOIN items i USING (item) WHERE colour > 0");
  assert.match(plan[0], /^Hash inner join/);
});

test("a keyed statement looks its rows up, also across a join", async () => {
  assert.equal(await planOf("SELECT colour FROM items JOIN sales USING (item) WHERE id = wanted"), [
    "Lateral inner join",
    "Look up sales where sales.id = sessionVariable()",
    "Look up items where items.item = item",
  ]);
  assert.equal(await planOf("SELECT id FROM sales WHERE shop = 1"), ["Filter shop = 1", "Scan sales"]);
});

test("a correlated subquery never scans for each row", async () => {
  const average = await planOf(
    "SELECT id FROM sales o WHERE amount > (SELECT avg(amount) FROM sales WHERE shop = o.shop)",
  );
  assert.ok(average.includes("Subquery $1 remembered by shop"));
  assert.ok(average.includes("Look up sales where sales.shop = shop"));
  const among = await planOf(
    "SELECT id FROM sales o WHERE shop = 1 OR amount NOT IN (SELECT id FROM range(9) WHERE id % 5 = o.shop)",
  );
  assert.ok(among.some((line) => /^Hash inner join on shop = .*, built once$/.test(line)));
});

test("a short IN subquery looks rows up, and a plain count reads none", async () => {
  const plan = await planOf("SELECT amount FROM sales WHERE id IN (SELECT shop FROM shops)");
  assert.is(plan.at(-1), "Look up sales where sales.id = shop");
  assert.equal(await planOf("SELECT count(*) FROM sales"), ["Values (), 1 row"]);
});

test("columns that are selective only together make one key", async () => {
  assert.equal(await planOf("SELECT id FROM sales WHERE amount = wanted AND shop = wanted"), [
    "Look up sales where sales.shop = sessionVariable() AND sales.amount = sessionVariable()",
  ]);
});

test("a sort under a limit keeps only the top", async () => {
  assert.equal(await planOf("SELECT id FROM sales ORDER BY amount LIMIT 3 OFFSET 2"), [
    "Limit 3 offset 2",
    "Sort amount top 5",
    "Scan sales",
  ]);
});

test("a product of several inputs can be aborted", async () => {
  const product = "SELECT count(*) FROM range(50000) a, range(50000) b, range(50000) c";
  const stop = new AbortController();
  setTimeout(() => stop.abort(new Error("enough")), 20);
  assert.is((await session.sql(product, undefined, { signal: stop.signal }).catch((error) => error)).message, "enough");
});

test.run();
