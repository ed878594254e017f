import { readdirSync, readFileSync } from "node:fs";
import { createSession, SqlError } from "sqlpsm";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { readCases, writeRow } from "./support/cases.ts";

const folder = new URL("sql/", import.meta.url);
const files = readdirSync(folder, { recursive: true }).filter(
  (name) => name.endsWith(".sql") && name.includes(process.env.CASES ?? ""),
);

async function checkStep(session, { sql, params, types, rows, condition }) {
  const outcome = await session.sql(sql, params).catch((error) => error);
  if (outcome instanceof Error) {
    if (!(outcome instanceof SqlError)) throw outcome;
    const name = condition?.includes(".") ? outcome.condition : outcome.condition.split(".")[0];
    return assert.is(name, condition, `${sql}${outcome.message}`);
  }
  assert.is(undefined, condition, `${sql}raised nothing`);
  if (types) assert.is(outcome.columns.map(({ type }) => type).join(", "), types, sql);
  const arrange = (lines) => (/\bORDER\s+BY\b/i.test(sql) ? lines : lines.toSorted());
  assert.equal(arrange(outcome.toStrings().map(writeRow)), arrange(rows), sql);
}

for (const mode of process.env.MODE ? [process.env.MODE] : ["compile", "interpret"]) {
  const test = suite(`SQL cases (${mode})`);
  for (const file of files) {
    for (const { name, steps } of readCases(readFileSync(new URL(file, folder), "utf8"))) {
      test(`${file}: ${name}`, async () => {
        const session = createSession({ mode, timeZone: "UTC" });
        for (const step of steps) await checkStep(session, step);
      });
    }
  }
  test.run();
}
