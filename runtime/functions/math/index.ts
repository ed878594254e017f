export * from "./bits.js";
export * from "./elementary.js";
export * from "./radix.js";
export * from "./remainders.js";
export * from "./rounding.js";
