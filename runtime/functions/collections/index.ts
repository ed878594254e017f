export * from "./arrays.js";
export * from "./generators.js";
export * from "./higher-order.js";
export * from "./maps.js";
export * from "./sequence.js";
export * from "./sets.js";
export * from "./vectors.js";
