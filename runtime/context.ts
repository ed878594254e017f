import { Catalog } from "./catalog/catalog.js";
import { condition, INTERRUPTED } from "./errors/index.js";
import type { Binder } from "./script/binder.js";
import type { Long } from "./values/value.js";

/** The rows, or passes of a loop, between two turns. */
export const FUEL = 16_384;

/** The state of one session, as running SQL sees it. */
export class Context {
  /** Loops over rows burn one unit a row, and yield a turn when it runs out. The driver fills it up. */
  fuel = FUEL;
  /** What `current_timestamp` gives. A statement that reads it is preceded by `startClock`. */
  now: Long = 0;
  /** Rows affected by the latest write. */
  rowCount: Long | null = null;
  callDepth = 0;
  signal: AbortSignal | undefined;
  /** In the time of `Date.now()`. */
  deadline = Number.POSITIVE_INFINITY;

  constructor(
    readonly catalog: Catalog = new Catalog(),
    readonly binder: Binder | undefined = undefined,
  ) {}

  get timeZone(): string {
    return this.catalog.settings.timeZone;
  }

  /** Refuels, and stops a run that must not go on. Long work that cannot yield a turn calls it instead. */
  checkpoint(): void {
    this.fuel = FUEL;
    if (this.signal?.aborted) throw this.signal.reason;
    if (Date.now() > this.deadline) throw condition(INTERRUPTED, { detail: "The time limit has passed." });
  }
}
