import { Catalog } from "./catalog/catalog.js";
import { condition, INTERRUPTED } from "./errors/index.js";
import { checkHeap } from "./heap.js";
import type { Binder } from "./script/binder.js";
import type { Long } from "./values/value.js";

/** The most rows, or passes of a loop, between two turns. */
export const FUEL = 16_384;
const SMALLEST_TANK = 32;

/** The state of one session, as running SQL sees it. */
export class Context {
  /** Loops over rows burn one unit a row, and yield a turn when it runs out. The driver fills it up. */
  fuel = FUEL;
  /** What `current_timestamp` gives. A statement that reads it is preceded by `startClock`. */
  now: Long = 0;
  /** Rows affected by the latest write. */
  rowCount: Long | null = null;
  /** See `callState`. `startClock` clears it. */
  readonly callStates = new Map<string, unknown>();
  callDepth = 0;
  /** The defaults of `:name` markers, from CREATE WIDGET. */
  readonly widgets = new Map<string, string>();
  signal: AbortSignal | undefined;
  /** In the time of `Date.now()`. */
  deadline = Number.POSITIVE_INFINITY;
  private tank = FUEL;
  private refuelled = 0;

  constructor(
    readonly catalog: Catalog = new Catalog(),
    readonly binder: Binder | undefined = undefined,
  ) {}

  get timeZone(): string {
    return this.catalog.settings.timeZone;
  }

  /** What one call of a function, such as `rand(1)`, keeps from row to row of a statement. */
  callState<State>(key: string, create: () => State): State {
    if (!this.callStates.has(key)) this.callStates.set(key, create());
    return this.callStates.get(key) as State;
  }

  /** Counts a unit of work where no turn can be yielded, as inside a lambda. The next loop that can yield one will. */
  burn(): void {
    if (--this.fuel > -FUEL) return;
    this.checkpoint();
    this.fuel = 0;
  }

  /** Refuels, and stops a run that must not go on. Long work that cannot yield a turn calls it instead. */
  checkpoint(): void {
    const now = Date.now();
    // A pass may take a nanosecond or a millisecond, so the tank grows only while it empties quickly.
    this.tank = now - this.refuelled > 10 ? SMALLEST_TANK : Math.min(FUEL, 2 * this.tank);
    if (now !== this.refuelled) checkHeap();
    this.refuelled = now;
    this.fuel = this.tank;
    if (this.signal?.aborted) throw this.signal.reason;
    if (now > this.deadline) throw condition(INTERRUPTED, { detail: "The time limit has passed." });
  }
}
