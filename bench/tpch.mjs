// The 22 TPC-H queries beside DuckDB, both on one thread and warm: node bench/tpch.mjs [SCALE…]
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { figure, geometricMean, printTable } from "./support/measure.mjs";
import { openDuckDb, runOnDuckDb } from "./tpch/duckdb.mjs";

/** Gives the figures of each scale, or nothing if a peer is missing. Throws if an answer differs from DuckDB's. */
export async function benchmarkTpch({ scales = [0.1, 1] } = {}) {
  const reports = [];
  for (const scale of scales) {
    const { connection, missing, close } = await openDuckDb();
    if (missing) {
      console.log(`TPC-H is skipped. ${missing}`);
      break;
    }
    const folder = mkdtempSync(join(tmpdir(), "sqlpsm-tpch-"));
    try {
      const { tables, queries } = await runOnDuckDb(connection, scale, folder).finally(close);
      const report = compare(scale, queries, await runOnSqlpsm(tables, queries));
      printReport(report);
      reports.push(report);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  return reports;
}

/** In a process of its own, so that the peak of memory is its own too. */
async function runOnSqlpsm(tables, queries) {
  const worker = fork(new URL("./tpch/sqlpsm.mjs", import.meta.url));
  worker.send({ tables, texts: queries.map(({ text }) => text) });
  const [outcome] = await Promise.race([once(worker, "message"), once(worker, "close")]);
  if (!outcome?.queries) throw new Error("The TPC-H queries did not run to their end.");
  return outcome;
}

function compare(scale, expected, { queries: actual, peakBytes }) {
  const queries = expected.map(({ rows, milliseconds }, index) => {
    const name = `Q${index + 1}`;
    const ours = actual[index];
    if (!sameRows(ours.rows, rows)) throw new Error(`${name} at scale ${scale} does not give DuckDB's answer.`);
    return {
      name,
      first: ours.first,
      sqlpsm: ours.milliseconds,
      duckdb: milliseconds,
      ratio: ours.milliseconds / milliseconds,
    };
  });
  const ratio = geometricMean(queries.map((query) => query.ratio));
  return { scale, queries, ratio, peakBytes };
}

/** An average or a quotient is a DECIMAL of six or more places in Spark, and a DOUBLE in DuckDB. */
const sameCell = (left, right) => left === right || Math.abs(left - right) <= 1e-6 + 1e-12 * Math.abs(right);

const sameRows = (left, right) =>
  left.length === right.length &&
  left.every((row, index) => row.every((cell, column) => sameCell(cell, right[index][column])));

function printReport({ scale, queries, ratio, peakBytes }) {
  printTable(
    [`TPC-H ${scale} (ms)`, "first run", "sqlpsm", "DuckDB", "sqlpsm / DuckDB"],
    [
      ...queries.map((query) => [query.name, ...[query.first, query.sqlpsm, query.duckdb, query.ratio].map(figure)]),
      ["geometric mean", "", "", "", figure(ratio)],
    ],
  );
  console.log(`Peak memory, loaded and queried: ${Math.round(peakBytes / 2 ** 20)} MB\n`);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  await benchmarkTpch(process.argv.length > 2 ? { scales: process.argv.slice(2).map(Number) } : {});
}
