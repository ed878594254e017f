// Also runs by itself: node bench/spark.mjs [sc://host:port]
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createSession } from "sqlpsm";
import { Context } from "../dist/runtime/context.js";
import { parseConnectionString } from "../dist/src/spark/connection-string.js";
import { Server } from "../dist/src/spark/server.js";
import { startSpark } from "../test/support/spark.mjs";
import { figure, measure, printTable } from "./support/measure.mjs";
import { readWorkloads } from "./support/workloads.mjs";

const MIXED = {
  name: "mixed",
  setup: "CREATE TABLE forecasts (month INT, balance DECIMAL(12, 2))",
  script: readFileSync(new URL("mixed.sql", import.meta.url), "utf8"),
  small: { n: 4, answer: "4 40605.32" },
};

/** A run takes seconds, so there are few. */
const PASSES = { warmUps: 1, fewest: 3 };

/** Times scripts on one Spark server in two ways: through a remote session, and sent whole to Spark's own scripting. */
export async function benchmarkSpark({ only = "", remote } = {}) {
  const started = remote ? undefined : await startSpark();
  const results = [];
  try {
    for (const workload of [MIXED, ...readWorkloads()].filter(({ name, kind }) => `${name} ${kind}`.match(only)))
      results.push({
        name: workload.name,
        n: workload.small.n,
        ...(await compare(workload, remote ?? started.remote)),
      });
  } finally {
    started?.stop();
  }
  printTable(
    ["on Spark (ms)", "n", "through sqlpsm", "Spark's scripting", "ratio"],
    results.map(({ name, n, ours, theirs }) => [name, n, ...[ours, theirs, ours && theirs / ours].map(figure)]),
  );
  if (results.some(({ ours }) => !ours))
    console.log("- needs UPDATE, DELETE or MERGE, and so a server with Delta Lake.\n");
  return results;
}

async function compare({ setup, script, small: { n, answer } }, remote) {
  const [session, schema] = [createSession({ remote }), `bench_${randomUUID().slice(0, 8)}`];
  const context = new Context();
  const server = await Server.open(context, parseConnectionString(remote));
  const whole = { text: script.replaceAll(/:n\b/g, n), mayName: () => false };
  try {
    await session.sql(`CREATE SCHEMA ${schema}; USE ${schema}`);
    context.catalog.use({ ...context.catalog.current, schema });
    if (setup) await session.sql(setup, { n });
    return {
      ours: await measure(async () => (await session.sql(script, { n })).rows[0].answer, answer, PASSES),
      theirs: await measure(async () => (await server.collect(context, whole)).rows[0][0], answer, PASSES),
    };
  } catch (error) {
    if (error.condition?.startsWith("UNSUPPORTED_FEATURE")) return {};
    throw error;
  } finally {
    await session.sql(`DROP SCHEMA IF EXISTS ${schema} CASCADE`);
    await Promise.all([session.close(), server.close()]);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await benchmarkSpark({ remote: process.argv[2] });
