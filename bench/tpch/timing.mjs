import { median } from "../support/measure.mjs";

const WARM_RUNS = 5;

/** Runs a query once cold, and then takes the median of some warm runs. */
export async function timeQuery(run) {
  const times = [];
  let result;
  for (let count = 0; count <= WARM_RUNS; count++) {
    const start = performance.now();
    result = await run();
    times.push(performance.now() - start);
  }
  const [first, ...warm] = times;
  return { result, first, milliseconds: median(warm) };
}
