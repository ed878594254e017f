import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { createSession } from "sqlpsm";
import { figure, measure, printTable } from "./support/measure.mjs";

const ORDERS = `
  SELECT i AS id, (i * 7919 % 50000)::INT AS customer, ['north', 'south', 'east', 'west, far'][i % 4 + 1] AS region,
    DATE '2020-01-01' + (i % 1500)::INT AS ordered, (i * 31 % 100000 / 100)::DECIMAL(10, 2) AS amount,
    'order ' || i AS note
  FROM range(1000000) AS numbers(i)`;

// It reads every column, so neither side can leave one undecoded. It is run once, outside the timing.
const DIGEST = `
  SELECT concat_ws(' ', sum(id), sum(customer), count(DISTINCT region), max(ordered),
    sum(CAST(amount AS DECIMAL(10, 2))), sum(length(note))) AS digest
  FROM orders`;

/** Loads a million rows into a new table in memory, with the types left to each side, and DuckDB on one thread. */
export async function benchmarkLoading() {
  const folder = mkdtempSync(join(tmpdir(), "sqlpsm-loading-"));
  const duckdb = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
  const firstCell = async (sql) => (await duckdb.runAndReadAll(sql)).getRows()[0][0];
  const results = [];
  try {
    for (const format of ["csv", "parquet"]) {
      const file = join(folder, `orders.${format}`);
      await duckdb.run(`COPY (${ORDERS}) TO '${file}'`);
      let session;
      const ours = await measure(() => {
        session = createSession();
        return session.load("orders", file);
      }, undefined);
      const theirs = await measure(() => firstCell(`CREATE OR REPLACE TABLE orders AS FROM '${file}'`), 1_000_000n);
      const [digest, expected] = [(await session.sql(DIGEST)).rows[0].digest, await firstCell(DIGEST)];
      if (digest !== expected) throw new Error(`The ${format} gave ${digest}, and should give ${expected}.`);
      results.push({ format, ours, theirs });
    }
  } finally {
    duckdb.closeSync();
    rmSync(folder, { recursive: true });
  }
  printTable(
    ["loading a million rows", "sqlpsm ms", "DuckDB ms", "ratio"],
    results.map(({ format, ours, theirs }) => [format, ...[ours, theirs, ours / theirs].map(figure)]),
  );
  return results;
}
