export * from "./catalog.js";
export * from "./definitions.js";
