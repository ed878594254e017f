import { readFile } from "node:fs/promises";
import { createSession, type Session, SqlError } from "sqlpsm";
import { suite } from "uvu";
import * as assert from "uvu/assert";

type Line = [orderId: string, region: string | null, amount: string | null, status?: string];

/** Each test has a session of its own, and so its own tables. */
async function deploy(): Promise<Session> {
  const session = createSession();
  for (const file of ["schema.sql", "procedures.sql"]) {
    await session.sql(await readFile(new URL(file, import.meta.url), "utf8"), {}, { file });
  }
  return session;
}

async function deliver(session: Session, day: string, lines: Line[]): Promise<void> {
  for (const [index, [id, region, amount, status = "new"]] of lines.entries()) {
    const values = { day, line: index + 1, id, region, amount, status };
    await session.sql(
      "INSERT INTO shop.landing.order_feed VALUES (:day, :line, :id, :region, :amount, :status)",
      values,
    );
  }
}

const load = (session: Session, day: string) => session.sql("CALL shop.ops.load_orders(:day::DATE)", { day });
const select = async (session: Session, query: string) => (await session.sql(query)).toStrings();
const revenue = (session: Session) => select(session, "SELECT * FROM shop.sales.daily_revenue ORDER BY day, region");

async function failureOf(run: Promise<unknown>): Promise<SqlError> {
  const outcome = await run.catch((error: unknown) => error);
  assert.instance(outcome, SqlError);
  return outcome as SqlError;
}

const test = suite("the daily load");

test("takes the last line for each order, and sets faulty lines aside", async () => {
  const session = await deploy();
  await deliver(session, "2026-03-01", [
    ["101", "eu", "40.00"],
    ["102", " EU", "1.50"],
    ["103", "us", "twelve"],
    ["101", "eu", "42.00"],
  ]);

  const { rows } = await load(session, "2026-03-01");

  assert.equal(rows, [{ changed: 2n, rejected: 1n }]);
  assert.equal(await revenue(session), [["2026-03-01", "EU", "2", "43.50"]]);
  assert.equal(await select(session, "SELECT line, reason FROM shop.ops.rejected_lines"), [["3", "bad amount"]]);
});

test("corrects earlier days, and changes nothing when it runs again", async () => {
  const session = await deploy();
  await deliver(session, "2026-03-01", [
    ["101", "eu", "40.00"],
    ["102", "us", "15.00"],
  ]);
  await deliver(session, "2026-03-02", [
    ["101", "eu", "35.00", "amended"],
    ["102", null, null, "cancelled"],
    ["103", "us", "9.99"],
  ]);
  await load(session, "2026-03-01");
  await load(session, "2026-03-02");

  const again = await load(session, "2026-03-02");

  assert.equal(again.rows, [{ changed: 0n, rejected: 0n }]);
  assert.equal(await revenue(session), [
    ["2026-03-01", "EU", "1", "35.00"],
    ["2026-03-02", "US", "1", "9.99"],
  ]);
});

test("logs a missing feed, and raises it to the caller", async () => {
  const session = await deploy();

  const error = await failureOf(load(session, "2026-03-01"));

  assert.is(error.sqlState, "45001");
  assert.equal(await select(session, "SELECT id, feed_day, step, message FROM shop.ops.error_log"), [
    ["1", "2026-03-01", "screen", "The feed has not arrived."],
  ]);
});

test("undoes the orders when the revenue cannot be written", async () => {
  const session = await deploy();
  await session.sql("ALTER TABLE shop.sales.daily_revenue ADD CONSTRAINT never CHECK (false)");
  await deliver(session, "2026-03-01", [["101", "eu", "40.00"]]);

  const error = await failureOf(load(session, "2026-03-01"));

  assert.is(error.condition, "DELTA_VIOLATE_CONSTRAINT_WITH_VALUES");
  assert.equal(await select(session, "SELECT * FROM shop.sales.orders"), []);
  assert.equal(await select(session, "SELECT step, sql_state FROM shop.ops.error_log"), [["apply", "23001"]]);
});

test.run();
