export * from "./groups.js";
export * from "./join-table.js";
export * from "./value-set.js";
