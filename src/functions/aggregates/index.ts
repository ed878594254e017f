import type { Family } from "../declaration.js";
import { extremes } from "./extremes.js";
import { sums } from "./sums.js";

export const aggregateFunctions: Family = { title: "Aggregate functions", functions: [...sums, ...extremes] };
