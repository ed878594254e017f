export * from "./compare.js";
export * from "./decimal.js";
export * from "./float.js";
export * from "./format.js";
export * from "./integer.js";
export * from "./keys.js";
export * from "./long.js";
export * from "./utf8.js";
