export * from "./casts.js";
export * from "./edit.js";
export * from "./inspect.js";
export * from "./json.js";
