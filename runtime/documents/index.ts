export * from "./csv/functions.js";
export * from "./json/decode.js";
export * from "./json/encode.js";
export * from "./json/extract.js";
export * from "./xml/decode.js";
export * from "./xml/encode.js";
export * from "./xpath/functions.js";
