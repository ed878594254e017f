export * from "./failures.js";
export * from "./nested.js";
export * from "./numbers.js";
export * from "./strings.js";
