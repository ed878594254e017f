export * from "./decimal-format.js";
export * from "./number-picture.js";
export * from "./printf.js";
