import type { Activity } from "../files/activity.js";
import { printable } from "./terminal.js";

const QUIET_MILLISECONDS = 1000;
const MILLISECONDS_BETWEEN_UPDATES = 100;
const CLEAR_LINE = "\r\x1b[K";

export type Screen = Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">;

/** One line on a terminal, which shows how work is going once it has taken a second. */
export class Progress {
  private isShown = false;
  private isPaused = false;

  constructor(
    private readonly activity: Pick<Activity, "current">,
    private readonly screen: Screen = process.stderr,
  ) {}

  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    if (!this.screen.isTTY || process.env.TERM === "dumb") return work();
    const start = Date.now();
    const timer = setInterval(() => this.show(Date.now() - start), MILLISECONDS_BETWEEN_UPDATES);
    try {
      return await work();
    } finally {
      clearInterval(timer);
      this.clear();
    }
  }

  /** Keeps the line out of the way of other output. */
  async without(print: () => Promise<void>): Promise<void> {
    this.clear();
    this.isPaused = true;
    await print().finally(() => {
      this.isPaused = false;
    });
  }

  private show(elapsed: number): void {
    if (elapsed < QUIET_MILLISECONDS || this.isPaused) return;
    const { current } = this.activity;
    const figures = `${current ? ` ${Math.floor(100 * current.done)}%` : ""} (${Math.floor(elapsed / 1000)} s)`;
    // A line that wrapped could not be cleared, and a character may take two cells.
    const room = (this.screen.columns || 80) - figures.length - 1;
    const label = printable(current?.label ?? "Running");
    this.screen.write(`${CLEAR_LINE}${label.slice(0, /^[ -~]*$/.test(label) ? room : room >> 1)}${figures}`);
    this.isShown = true;
  }

  private clear(): void {
    if (this.isShown) this.screen.write(CLEAR_LINE);
    this.isShown = false;
  }
}
