import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { figure, geometricMean, printTable } from "./support/measure.mjs";
import { startPostgres } from "./support/postgres.mjs";
import { readWorkloads } from "./support/workloads.mjs";

const CONTENDER = fileURLToPath(new URL("support/contender.mjs", import.meta.url));
const timeIn = (name, contender) =>
  Number(execFileSync(process.execPath, [CONTENDER, name, contender], { encoding: "utf8" }));

const RATIOS = [
  ["module / JS", "module", "twin"],
  ["interpreter / module", "interpreter", "module"],
  ["PL/pgSQL / module", "postgres", "module"],
  ["PL/pgSQL / interpreter", "postgres", "interpreter"],
];

/** Times the workloads as compiled modules, on the interpreter, as hand-written JavaScript and on PostgreSQL. */
export async function benchmarkScripts({ only = "", peers = true } = {}) {
  const postgres = peers ? await startPostgres() : undefined;
  if (postgres) console.log(`PostgreSQL ${postgres.version}`);
  else if (peers)
    console.log("PL/pgSQL is skipped. Install PostgreSQL (apt-get install postgresql), with initdb on the PATH.");
  const results = [];
  try {
    for (const workload of readWorkloads().filter(({ name, kind }) => `${name} ${kind}`.match(only))) {
      const [module, interpreter, twin] = ["module", "interpreter", "twin"].map((contender) =>
        timeIn(workload.name, contender),
      );
      results.push({
        name: workload.name,
        kind: workload.kind,
        module,
        interpreter,
        twin,
        postgres: postgres?.time(workload),
      });
    }
  } finally {
    postgres?.stop();
  }
  for (const kind of new Set(results.map((result) => result.kind)))
    printKind(
      kind,
      results.filter((result) => result.kind === kind),
    );
  return results;
}

function printKind(kind, results) {
  const ratiosOf = (result) => RATIOS.map(([, above, below]) => result[above] && result[above] / result[below]);
  const means = RATIOS.map(
    (_, at) => ratiosOf(results[0])[at] && geometricMean(results.map((result) => ratiosOf(result)[at])),
  );
  printTable(
    [`${kind} (ms)`, "module", "interpreter", "JS", "PL/pgSQL", ...RATIOS.map(([title]) => title)],
    [
      ...results.map((result) => [
        result.name,
        ...[result.module, result.interpreter, result.twin, result.postgres, ...ratiosOf(result)].map(figure),
      ]),
      ["geometric mean", "", "", "", "", ...means.map(figure)],
    ],
  );
}
