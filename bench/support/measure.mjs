const WARM_UPS = 2;
const FEWEST_RUNS = 3;
const MOST_RUNS = 15;
const BUDGET_MILLISECONDS = 1500;

export const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];
export const geometricMean = (figures) => Math.exp(figures.reduce((sum, x) => sum + Math.log(x), 0) / figures.length);

/** The median milliseconds of `run`, warm. Every run must give `answer`, or there is no figure. */
export async function measure(run, answer, { warmUps = WARM_UPS, fewest = FEWEST_RUNS } = {}) {
  const times = [];
  for (let pass = -warmUps, spent = 0; pass < fewest || (pass < MOST_RUNS && spent < BUDGET_MILLISECONDS); pass++) {
    const start = performance.now();
    const given = await run();
    const time = performance.now() - start;
    if (given !== answer) throw new Error(`The answer is ${given}, and should be ${answer}.`);
    if (pass < 0) continue;
    times.push(time);
    spent += time;
  }
  return median(times);
}

export function printTable(heading, rows) {
  const lines = [heading, ...rows].map((row) => row.map(String));
  const widths = heading.map((_, at) => Math.max(...lines.map((line) => line[at]?.length ?? 0)));
  const pad = (cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]));
  for (const line of lines) console.log(line.map(pad).join("  "));
  console.log();
}

export const figure = (value) => (value === undefined ? "-" : value >= 100 ? value.toFixed(0) : value.toPrecision(3));
