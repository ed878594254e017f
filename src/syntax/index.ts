export type * from "./definition.js";
export type * from "./expression.js";
export type * from "./name.js";
export type * from "./query.js";
export type * from "./script.js";
export type * from "./statement.js";
