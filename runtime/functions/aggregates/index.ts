export * from "./extremes.js";
export * from "./sums.js";
