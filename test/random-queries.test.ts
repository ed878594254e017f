import { createSession, SqlError } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fullPresenter } from "../dist/runtime/host/full-presenter.js";
import { engineOf, openSession } from "../dist/runtime/session/session.js";
import { SessionBinder } from "../dist/src/bind/session-binder.js";
import { interpretScript } from "../dist/src/interpret/script/index.js";
import { RandomQueries } from "./support/random-queries.ts";

// For a long run: FIRST_SEED=100 SEEDS=500 npm test -- random-queries
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 3);
const QUERIES_PER_SEED = 30;
const LONGEST_QUERY = 1200;

function unoptimizedSession() {
  const session = openSession({}, new SessionBinder((script) => interpretScript(script)));
  engineOf(session).presenter = fullPresenter;
  return session;
}

async function answer(session, sql) {
  try {
    const result = await session.sql(sql);
    return result
      .toStrings()
      .map((row) => JSON.stringify(row))
      .sort();
  } catch (error) {
    if (error instanceof SqlError) return [error.condition];
    throw new Error(`${error.stack}\n${sql}`);
  }
}

async function forEachSeed(open, check) {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const random = new RandomQueries(seed);
    const setup = random.setup().join(";\n");
    const sessions = open();
    for (const session of sessions) await session.sql(setup);
    for (let count = 0; count < QUERIES_PER_SEED; count++) await check(random, sessions, seed);
  }
}

test("optimized and compiled queries answer as the plain interpreter does", () =>
  forEachSeed(
    () => [unoptimizedSession(), createSession({ mode: "interpret" }), createSession({ mode: "compile" })],
    async (random, [plain, optimized, compiled], seed) => {
      const sql = random.query();
      if (sql.length > LONGEST_QUERY) return;
      const expected = await answer(plain, sql);
      assert.equal(await answer(optimized, sql), expected, `optimized, seed ${seed}: ${sql}`);
      assert.equal(await answer(compiled, sql), expected, `compiled, seed ${seed}: ${sql}`);
    },
  ));

test("the rows for which a condition is true, false and NULL make up the whole", () =>
  forEachSeed(
    () => [createSession()],
    async (random, [session], seed) => {
      const { from, aliases } = random.from(1);
      const whole = `SELECT ${aliases.map((alias) => `${alias}.*`).join(", ")} FROM ${from}`;
      const condition = random.test(aliases, 2);
      if (whole.length > LONGEST_QUERY) return;
      const parts = [condition, `NOT (${condition})`, `(${condition}) IS NULL`].map((test) => `${whole} WHERE ${test}`);
      const sql = parts.join(" UNION ALL ");
      assert.equal(await answer(session, sql), await answer(session, whole), `seed ${seed}: ${sql}`);
    },
  ));

test.run();
