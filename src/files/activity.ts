import type { Context } from "../../runtime/context.js";
import { nextTurn } from "../../runtime/session/driver.js";

const MILLISECONDS_BETWEEN_TURNS = 40;

/** Long work on files reports here how far it has come, and lets the event loop run. */
export class Activity {
  /** `done` goes from 0 to 1. */
  current: { readonly label: string; readonly done: number } | undefined;
  private lastTurn = 0;

  during<Result>(work: Promise<Result>): Promise<Result> {
    return work.finally(() => {
      this.current = undefined;
    });
  }

  /** Throws if the run has been aborted, or has no time left. */
  async turn(context: Context, label: string, done: number): Promise<void> {
    this.current = { label, done };
    if (Date.now() - this.lastTurn < MILLISECONDS_BETWEEN_TURNS) return;
    await nextTurn();
    this.lastTurn = Date.now();
    context.checkpoint();
  }
}
