// npm run bench -- [PART…] [--spark] [--chart]
// The parts are scripts, tpch, loading, start and growth; with none named, all run. --chart redraws docs/performance.svg.
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchmarkGrowth, benchmarkStart } from "./costs.mjs";
import { benchmarkLoading } from "./loading.mjs";
import { benchmarkScripts } from "./scripts.mjs";
import { benchmarkSpark } from "./spark.mjs";
import { drawChart } from "./support/chart.mjs";
import { benchmarkTpch } from "./tpch.mjs";

const { values: flags, positionals: named } = parseArgs({
  allowPositionals: true,
  options: { spark: { type: "boolean" }, chart: { type: "boolean" } },
});

const PARTS = {
  async scripts() {
    const results = await benchmarkScripts();
    if (flags.chart) writeFileSync(new URL("../docs/performance.svg", import.meta.url), drawChart(results));
  },
  tpch: benchmarkTpch,
  loading: benchmarkLoading,
  start: benchmarkStart,
  growth: benchmarkGrowth,
};

const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no benchmark named ${unknown}. They are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`);
for (const name of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[name]();
if (flags.spark) await benchmarkSpark();
