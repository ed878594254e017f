import { createSession } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fullPresenter } from "../dist/runtime/host/full-presenter.js";
import { engineOf, openSession } from "../dist/runtime/session/session.js";
import { backendFor } from "../dist/src/bind/backend.js";
import { SessionBinder } from "../dist/src/bind/session-binder.js";
import { interpretScript } from "../dist/src/interpret/script/index.js";
import { RandomQueries } from "./support/random-queries.ts";

// For a long run: FIRST_SEED=100 SEEDS=500 npm test -- random-queries
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 2);
const QUERIES_PER_SEED = 30;
const LONGEST_QUERY = 900;

function sessionOn(backend) {
  const session = openSession({}, new SessionBinder(backend));
  engineOf(session).presenter = fullPresenter;
  return session;
}

/** Plans for tables of quite other sizes, which reaches the plans that small tables never get. */
async function misinformedSession(mode, random) {
  const other = createSession({ mode: "interpret" });
  for (const name of ["none", "few", "some", "many"]) {
    const [rows, keys] = [random.pick(3, 200, 4000), random.pick(5, 4000)];
    await other.sql(`CREATE TABLE t_${name} AS SELECT id % ${keys} a, id b, 'q' s, id d FROM range(${rows})`);
  }
  return sessionOn((script) => backendFor(mode)(script, engineOf(other).context.catalog));
}

async function answer(session, sql) {
  try {
    const result = await session.sql(sql);
    return result
      .toStrings()
      .map((row) => JSON.stringify(row))
      .sort();
  } catch (error) {
    throw new Error(`${error.stack}\n${sql}`);
  }
}

async function forEachSeed(open, check) {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const random = new RandomQueries(seed);
    const setup = random.setup().join(";\n");
    const sessions = await open(random);
    for (const session of sessions) await session.sql(setup);
    for (let count = 0; count < QUERIES_PER_SEED; count++) await check(random, sessions, seed);
  }
}

test("optimized and compiled queries answer as the plain interpreter does", () =>
  forEachSeed(
    async (random) => [
      sessionOn((script) => interpretScript(script)),
      createSession({ mode: "interpret" }),
      createSession({ mode: "compile" }),
      await misinformedSession(random.pick("compile", "interpret"), random),
    ],
    async (random, [plain, ...others], seed) => {
      const sql = random.query();
      if (sql.length > LONGEST_QUERY) return;
      const expected = await answer(plain, sql);
      for (const [index, session] of others.entries()) {
        assert.equal(await answer(session, sql), expected, `session ${index + 1}, seed ${seed}: ${sql}`);
      }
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
