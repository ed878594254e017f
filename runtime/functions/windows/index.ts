export * from "./counters.js";
export * from "./offsets.js";
export * from "./ranks.js";
