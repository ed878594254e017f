import type { Context } from "../context.js";
import { Condition, condition, LIMIT_EXCEEDED } from "../errors/index.js";
import { SqlError } from "../errors/sql-error.js";
import type { ResultSet, Steps } from "../steps.js";

const MILLISECONDS_BETWEEN_TURNS = 40;

/** `setImmediate`, where the host has it, does not wait a millisecond as a timer does. */
export const nextTurn = (): Promise<void> => new Promise((resume) => (globalThis.setImmediate ?? setTimeout)(resume));

/** Runs SQL to its end. Whatever stops it from outside is thrown into it, so that it undoes what it must. */
export async function drive<Outcome>(
  context: Context,
  steps: Steps<Outcome>,
  deliver: (resultSet: ResultSet) => Promise<void> | undefined,
): Promise<Outcome> {
  let lastTurn = Date.now();
  let step = steps.next();
  while (!step.done) {
    let reply: unknown;
    try {
      const pending = step.value instanceof Promise ? step.value : step.value && deliver(step.value);
      if (pending) reply = await pending;
      if (Date.now() - lastTurn > MILLISECONDS_BETWEEN_TURNS) {
        await nextTurn();
        lastTurn = Date.now();
      }
      context.checkpoint();
    } catch (reason) {
      step = steps.throw(reason);
      continue;
    }
    step = steps.next(reply);
  }
  return step.value;
}

/** What the caller of the library gets for something thrown inside it. */
export function toPublicError(raised: unknown): unknown {
  if (raised instanceof Condition) return new SqlError(raised);
  if (!(raised instanceof RangeError)) return raised;
  // The stated limits come first. This is the net under them, for a host with a smaller stack or heap.
  const limit = /stack/i.test(raised.message) ? "nesting" : /length|alloc|size/i.test(raised.message) ? "size" : "";
  return limit ? new SqlError(condition(LIMIT_EXCEEDED, { limit, maximum: "what JavaScript allows here" })) : raised;
}
