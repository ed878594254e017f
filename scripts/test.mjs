// Runs the uvu tests whose path matches the first argument, and closes with a count.
import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { generateParser } from "./generate-parser.mjs";

generateParser();

const pattern = `${process.argv[2] ?? ""}.*\\.test\\.ts$`;
const uvu = spawn(process.execPath, ["--import", "tsx", "node_modules/uvu/bin.js", "test", pattern], {
  stdio: ["ignore", "pipe", "inherit"],
});

let output = "";
uvu.stdout.on("data", (chunk) => {
  output += chunk;
  process.stdout.write(chunk);
});

uvu.on("close", (status) => {
  const figure = (label) => Number(stripVTControlCharacters(output).match(`\\n +${label}: +(\\d+)`)?.[1] ?? 0);
  const passed = figure("Passed");
  const failed = figure("Total") - passed;
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = status === 0 && passed > 0 && failed === 0 ? 0 : 1;
});
