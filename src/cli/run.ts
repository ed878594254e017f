import type { RunOptions } from "../../runtime/session/engine.js";
import type { Part } from "../sources/index.js";
import { type Arguments, FAILURE, INTERRUPTED_BY_USER, SUCCESS } from "./command.js";
import { inputsOrPipe, readInput } from "./inputs.js";
import { type Finding, findingOf } from "./report.js";
import { Runner } from "./runner.js";

const emptyFile = (file: string | undefined): Finding => ({
  severity: "warning",
  code: "EMPTY_FILE",
  message: "There is nothing in it to run.",
  place: { file, line: 1, column: 1 },
});

/** Runs the files in one session, and stops at the first error. */
export async function run(given: Arguments): Promise<number> {
  const runner = new Runner(given);
  const stop = new AbortController();
  try {
    const files: Part[][] = [];
    for (const input of inputsOrPipe(given.paths)) {
      const file = await readInput(input);
      if (file.text.trim() === "") runner.reporter.report(emptyFile(file.file));
      files.push(runner.read(file));
    }
    // A second Ctrl-C finds no listener, and ends the process whatever it is doing.
    process.once("SIGINT", () => stop.abort());
    const deadline = Date.now() + runner.timeout;
    const limits = (): RunOptions => ({ signal: stop.signal, timeout: deadline - Date.now() });
    await runner.loadTables(limits);
    for (const part of files.flat()) await runner.run(part, limits());
    await runner.saveFiles(limits);
    return SUCCESS;
  } catch (raised) {
    if (stop.signal.aborted) {
      process.stderr.write("Interrupted.\n");
      return INTERRUPTED_BY_USER;
    }
    runner.reporter.report(findingOf(raised));
    return FAILURE;
  } finally {
    await runner.session.close();
  }
}
