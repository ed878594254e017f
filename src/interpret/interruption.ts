import { isRecoverable } from "../../runtime/errors/index.js";
import type { Steps } from "../../runtime/steps.js";
import { type Consume, type Outcome, type Produce, settle } from "./consume.js";
import type { Activation, Cell, Layout } from "./layout.js";

/** Thrown out of an expression by a subquery that is due to yield a turn. */
class Interrupted {
  constructor(readonly rest: Steps) {}
}

export type Work<Given, Result> = (activation: Activation, given: Given) => Result;

type Remembered<Result> = Cell<{ readonly result: Result } | { readonly raised: unknown } | null>;

/**
 * Lets the subqueries of one consumer yield turns, though the closures around them cannot. A subquery that runs out of
 * fuel abandons the evaluation and finishes as steps. The consumer then starts over, and finds the answer waiting.
 */
export class Interruption {
  private readonly remembered: Remembered<unknown>[] = [];

  constructor(private readonly layout: Layout) {}

  around(consume: Consume): Consume {
    function* startOver(activation: Activation, rest: Steps): Steps<boolean> {
      yield* rest;
      return yield* settle(attempt(activation));
    }
    function attempt(activation: Activation): Outcome {
      try {
        return consume(activation);
      } catch (raised) {
        if (raised instanceof Interrupted) return startOver(activation, raised.rest);
        throw raised;
      }
    }
    return (activation) => {
      for (const cell of this.remembered) cell.clear(activation);
      return attempt(activation);
    };
  }

  /** For work that must not be repeated on starting over. */
  once<Given, Result>(work: Work<Given, Result>, cell: Remembered<Result> = this.layout.cell()): Work<Given, Result> {
    this.remembered.push(cell);
    return (activation, given) => {
      const known = cell.get(activation) ?? cell.set(activation, { result: work(activation, given) });
      if ("raised" in known) throw known.raised;
      return known.result;
    };
  }

  completing(produce: Produce): Work<void, boolean> {
    const cell: Remembered<boolean> = this.layout.cell();
    return this.once((activation) => {
      const steps = produce(activation);
      const first = steps.next();
      if (first.done) return first.value;
      throw new Interrupted(finishInto(cell, steps, activation));
    }, cell);
  }
}

/** A condition is kept too, since the expression around the subquery may catch it. */
function* finishInto(cell: Remembered<boolean>, steps: Steps<boolean>, activation: Activation): Steps {
  yield;
  try {
    cell.set(activation, { result: yield* steps });
  } catch (raised) {
    if (!isRecoverable(raised)) throw raised;
    cell.set(activation, { raised });
  }
}
