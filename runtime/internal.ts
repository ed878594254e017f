// Everything that generated code and the interpreter may call. It is no public interface: each release may change it.

export * from "./casts/index.js";
export * from "./catalog/index.js";
export * from "./context.js";
export * from "./datetime/index.js";
export * from "./errors/index.js";
export * from "./functions/aggregates/index.js";
export * from "./functions/collections/index.js";
export * from "./functions/formats/index.js";
export * from "./functions/hash/index.js";
export * from "./functions/math/index.js";
export * from "./functions/misc/index.js";
export * from "./functions/regex/index.js";
export * from "./functions/strings/index.js";
export * from "./functions/windows/index.js";
export * from "./hashing/index.js";
export * from "./operators/index.js";
export * from "./script/index.js";
export * from "./steps.js";
export * from "./tables/storage.js";
export * from "./tables/table.js";
export * from "./values/collation.js";
export * from "./values/index.js";
export * from "./values/types.js";
export * from "./values/value.js";
