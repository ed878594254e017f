// Runs the tests whose path matches the first argument.
import { generateParser } from "./generate-parser.mjs";
import { runTests } from "./run-tests.mjs";

generateParser();
await runTests("test", `${process.argv[2] ?? ""}.*\\.test\\.ts$`);
