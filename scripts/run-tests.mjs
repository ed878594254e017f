import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";

/** Runs the uvu tests in `folder` whose path matches `pattern`, closes with a count, and sets the exit status. */
export async function runTests(folder, pattern, variables = {}) {
  const uvu = spawn(process.execPath, ["--import", "tsx", "node_modules/uvu/bin.js", folder, pattern], {
    env: { ...process.env, ...variables },
    stdio: ["ignore", "pipe", "inherit"],
  });
  let output = "";
  uvu.stdout.on("data", (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const [status] = await once(uvu, "close");
  const figure = (label) => Number(stripVTControlCharacters(output).match(`\\n +${label}: +(\\d+)`)?.[1] ?? 0);
  const passed = figure("Passed");
  const failed = figure("Total") - passed;
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = status === 0 && passed > 0 && failed === 0 ? 0 : 1;
}
