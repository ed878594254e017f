import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compile } from "sqlpsm/compiler";
import { figure, measure, printTable } from "./support/measure.mjs";
import { GROWING, longScript } from "./support/sized-scripts.mjs";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const node = (...words) => execFileSync(process.execPath, words, { encoding: "utf8" });

export async function benchmarkStart() {
  const run = () =>
    node(
      path("../dist/bin/sqlpsm.cjs"),
      "run",
      path("../examples/restock.sql"),
      "--param",
      "budget=500",
      "--format",
      "csv",
    );
  const cold = await measure(() => run().split("\n")[1].trim(), "kettle,17,314.50,", { fewest: 9 });
  const bare = await measure(() => node("-e", "0"), "", { fewest: 9 });
  const script = longScript(1800);
  const building = await measure(async () => (await compile(script)).diagnostics.length, 0);
  printTable(
    ["start and build", "ms", "ratio"],
    [
      ["node -e 0", figure(bare), ""],
      ["sqlpsm run examples/restock.sql, cold", figure(cold), figure(cold / bare)],
      ["compile of 1,800 lines, warm", figure(building), ""],
    ],
  );
  return { cold, bare, building };
}

export function benchmarkGrowth() {
  const rows = Object.keys(GROWING).map((name) => {
    const [small, large] = [1, 10].map((factor) => JSON.parse(node(path("support/growing.mjs"), name, factor)));
    const figures = [small.time, large.time, large.time / small.time, large.memory / 1024, large.memory / small.memory];
    return [name, ...figures.map(figure)];
  });
  printTable(["ten times the", "ms before", "ms after", "time ratio", "peak MB after", "memory ratio"], rows);
}
