import { readdirSync, readFileSync } from "node:fs";
import { SqlError } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readCases, writeRow } from "../support/cases.ts";
import { importModule } from "../support/modules.mjs";
import { REMOTE, withSession } from "./support.ts";

const folder = new URL("scripts/", import.meta.url);

/** Every result set with its types, or the condition. */
function outcomeOf(options, run) {
  return withSession(options, async (session) => {
    try {
      const { all } = await run(session);
      return all.map((result) => ({
        types: result.columns.map(({ type }) => type),
        rows: result.toStrings().map(writeRow),
      }));
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      return { condition: error.condition.split(".")[0], state: error.sqlState, line: error.place?.line };
    }
  });
}

for (const file of readdirSync(folder)) {
  for (const { name, steps } of readCases(readFileSync(new URL(file, folder), "utf8"))) {
    const [{ sql, params, rows, condition }] = steps;
    test(`${file}: ${name}`, async () => {
      const embedded = await outcomeOf({}, (session) => session.sql(sql, params));
      assert.equal(embedded.condition ?? embedded.at(-1).rows, condition ?? rows);
      assert.equal(await outcomeOf({ remote: REMOTE }, (session) => session.sql(sql, params)), embedded, "as text");
      // The module knows its own tables, so their statements are inline code whose guards must fail.
      const { default: script } = await importModule(sql);
      assert.equal(await outcomeOf({ remote: REMOTE }, (session) => script(session, params)), embedded, "as a module");
    });
  }
}

test.run();
