export * from "./groups.js";
export * from "./join-table.js";
