import { createSession, SqlError } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { RandomWrites, SETUP } from "./support/random-writes.ts";

// For a long run: FIRST_SEED=100 SEEDS=500 npm test -- random-writes
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 2);
const STEPS_PER_SEED = 60;

async function fails(session, sql) {
  const outcome = await session.sql(sql).catch((error) => error);
  if (outcome instanceof Error && !(outcome instanceof SqlError && /^2|^4[45]/.test(outcome.sqlState))) throw outcome;
  return outcome instanceof Error;
}

async function rowsOf(session, sql) {
  return (await session.sql(sql)).rows.map(({ k, v, tag }) => `${k} ${v} ${tag}`).sort();
}

const written = (rows) => rows.map(({ k, v, tag }) => `${k} ${v} ${tag}`).sort();

for (const mode of ["compile", "interpret"]) {
  test(`random writes leave the rows that a plain model has (${mode})`, async () => {
    const outcomes = new Set();
    for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      const writes = new RandomWrites(seed);
      const session = createSession({ mode });
      await session.sql(SETUP);
      let model = [];
      for (let count = 0; count < STEPS_PER_SEED; count++) {
        const step = writes.step();
        const { rows, failed } = step.apply(model);
        const where = `seed ${seed}: ${step.sql}`;
        model = rows;
        outcomes.add(`${step.kind} ${failed}`);
        assert.is(await fails(session, step.sql), failed, where);
        assert.equal(await rowsOf(session, "SELECT * FROM items"), written(model), where);
        // The same look-up, again and again, goes through an index that the writes have to keep up.
        const keyed = model.filter(({ k }) => k === count % 8);
        assert.equal(await rowsOf(session, `SELECT * FROM items WHERE k = ${count % 8}`), written(keyed), where);
      }
    }
    assert.equal([...outcomes].sort(), ["atomic false", "atomic true", "handled false", "lone false", "lone true"]);
  });
}

test.run();
