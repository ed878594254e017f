import type { Field } from "./values/types.js";
import type { Row } from "./values/value.js";

export interface ResultSet {
  readonly columns: readonly Field[];
  readonly rows: readonly Row[];
}

/**
 * What running SQL yields to the driver: a result set for the caller, a promise to wait for, or `undefined`, which
 * offers the event loop a turn so that an abort can arrive.
 */
export type Step = ResultSet | Promise<unknown> | undefined;

export type Steps<Result = void> = Generator<Step, Result, unknown>;

/** Waits for a promise from within running SQL: `const reply = yield* waitFor(request)`. */
export function* waitFor<Result>(promise: Promise<Result>): Steps<Result> {
  return (yield promise) as Result;
}

/** The step for a command, which may or may not give a result set. */
export const reported = (outcome: unknown): Step => outcome as ResultSet | undefined;
