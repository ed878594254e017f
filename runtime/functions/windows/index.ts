export * from "./offsets.js";
export * from "./ranks.js";
