import type { Family } from "../declaration.js";
import { collections } from "./collecting.js";
import { elementwise } from "./elementwise.js";
import { extremes } from "./extremes.js";
import { percentiles } from "./percentiles.js";
import { statistics } from "./statistics.js";
import { summaries } from "./summaries.js";
import { sums } from "./sums.js";

export const aggregateFunctions: Family = {
  title: "Aggregate functions",
  functions: [...sums, ...extremes, ...collections, ...statistics, ...percentiles, ...summaries, ...elementwise],
};
