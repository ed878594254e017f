import { createSession, SqlError } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Draws } from "./support/draws.ts";
import { importModule } from "./support/modules.mjs";
import { randomScript, RANDOM_SCRIPT_SCHEMA as schema } from "./support/random-scripts.ts";

const SEEDS = Number(process.env.SEEDS ?? 48);

async function outcomeOf(mode, run) {
  const session = createSession({ mode });
  await session.sql(schema);
  const ending = await run(session).then(
    ({ all }) => all.map((result) => result.toStrings()),
    (error) => {
      if (!(error instanceof SqlError)) throw error;
      return `${error.condition} at ${error.place?.line}:${error.place?.column}`;
    },
  );
  return {
    ending,
    state: (await session.sql("SELECT trail, (SELECT array_sort(collect_list(v)) FROM log)")).toStrings(),
  };
}

test("the compiler, the interpreter and built modules agree on random scripts", async () => {
  const endings = new Set();
  for (let seed = 1; seed <= SEEDS; seed++) {
    const sql = randomScript(new Draws(seed));
    const expected = await outcomeOf("interpret", (session) => session.sql(sql));
    assert.equal(await outcomeOf("compile", (session) => session.sql(sql)), expected, `seed ${seed}\n${sql}`);
    endings.add(String(expected.ending).split(" ")[0]);
    if (seed % 6 !== 0) continue;
    const built = await importModule(sql, { schema: seed % 12 === 0 ? schema : "" });
    assert.equal(await outcomeOf("compile", built.default), expected, `module, seed ${seed}\n${sql}`);
  }
  assert.ok(endings.has("") && endings.has("DIVIDE_BY_ZERO"), "both normal and failing runs must occur");
});

test.run();
