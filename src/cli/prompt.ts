import { createInterface, type Interface } from "node:readline";
import { engineOf } from "../../runtime/session/session.js";
import { isFinished } from "../parse/index.js";
import { hasStatements } from "../sources/placeholders.js";
import { type Arguments, FAILURE, SUCCESS } from "./command.js";
import { complete } from "./completion.js";
import { HISTORY_SIZE, loadHistory, saveHistory } from "./history.js";
import { findingOf } from "./report.js";
import { Runner } from "./runner.js";

const GUIDE = "End a statement with ;. Tab completes, %run FILE runs a file, Ctrl-C stops a statement, Ctrl-D leaves.";

class Prompt {
  private readonly lines: Interface;
  private pending = "";
  private entries = 0;
  private running: AbortController | undefined;
  private closed = false;

  constructor(private readonly runner: Runner) {
    const { catalog } = engineOf(runner.session).context;
    this.lines = createInterface({
      input: process.stdin,
      output: process.stdout,
      history: loadHistory(),
      historySize: HISTORY_SIZE,
      completer: (line: string) => complete(line, catalog),
    });
    this.lines.on("history", saveHistory);
    this.lines.on("SIGINT", () => this.interrupt());
    this.lines.on("close", () => (this.closed = true));
  }

  async converse(): Promise<void> {
    this.ask();
    for await (const line of this.lines) {
      const word = this.pending === "" ? line.trim().replace(/;$/, "").toLowerCase() : "";
      if (word === "exit" || word === "quit") break;
      if (word === "help") process.stdout.write(`${GUIDE}\n`);
      else await this.take(line);
      this.ask();
    }
    if (this.closed) process.stdout.write("\n");
    this.lines.close();
  }

  private ask(): void {
    if (this.closed) return;
    this.lines.setPrompt(this.pending === "" ? "sqlpsm> " : "   ...> ");
    this.lines.prompt();
  }

  private async take(line: string): Promise<void> {
    const text = `${this.pending}${line}\n`;
    this.pending = "";
    const stop = new AbortController();
    this.running = stop;
    try {
      if (/^\s*%run\s/.test(text) || isFinished(text))
        await this.run(text.replace(/^(\s*%run\s.*);\s*$/, "$1"), stop.signal);
      else if (hasStatements(text) || text.includes("/*")) this.pending = text;
    } catch (raised) {
      if (stop.signal.aborted) process.stderr.write("Interrupted.\n");
      else this.runner.reporter.report(findingOf(raised));
    }
    this.running = undefined;
  }

  /** Each entry has a name of its own, so that an error in a procedure shows the line that defined it. */
  private async run(text: string, signal: AbortSignal): Promise<void> {
    this.runner.startAfresh();
    for (const part of this.runner.read({ file: `<input ${++this.entries}>`, text })) {
      await this.runner.run(part, { signal, timeout: this.runner.timeout });
    }
  }

  private interrupt(): void {
    if (this.running) {
      this.running.abort();
      return;
    }
    this.pending = "";
    this.lines.write(null, { ctrl: true, name: "e" });
    this.lines.write(null, { ctrl: true, name: "u" });
    this.ask();
  }
}

export async function prompt(given: Arguments): Promise<number> {
  const runner = new Runner(given);
  try {
    await runner.loadTables(() => ({ timeout: runner.timeout }));
  } catch (raised) {
    runner.reporter.report(findingOf(raised));
    await runner.session.close();
    return FAILURE;
  }
  process.stdout.write(`${GUIDE}\n`);
  await new Prompt(runner).converse();
  await runner.session.close();
  return SUCCESS;
}
