import type { Steps } from "../../runtime/steps.js";
import type { Activation } from "./layout.js";

/**
 * True when a consumer wants no more rows. One that must yield a turn before it is done with a row gives the rest of
 * its work instead, so that only the rare row pays for a generator.
 */
export type Outcome = boolean | Steps<boolean>;

/** Takes the row that is now in the slots. */
export type Consume = (activation: Activation) => Outcome;

/** Pushes rows to the consumer that it was prepared for. It returns true if that consumer stopped it. */
export type Produce = (activation: Activation) => Steps<boolean>;

export const wantsMore: Consume = () => false;

export function* settle(outcome: Outcome): Steps<boolean> {
  return typeof outcome === "boolean" ? outcome : yield* outcome;
}

/** Runs steps as far as their first turn. */
export function begin(steps: Steps<boolean>): Outcome {
  const first = steps.next();
  return first.done ? first.value : afterTurn(steps);
}

function* afterTurn(outcome: Outcome): Steps<boolean> {
  yield;
  return yield* settle(outcome);
}

/** Calls `second` once `first` is done with the row. */
export function followedBy(first: Consume, second: (activation: Activation, stopped: boolean) => Outcome): Consume {
  function* finishLater(activation: Activation, rest: Steps<boolean>): Steps<boolean> {
    return yield* settle(second(activation, yield* rest));
  }
  return (activation) => {
    const outcome = first(activation);
    return typeof outcome === "boolean" ? second(activation, outcome) : finishLater(activation, outcome);
  };
}

/** Makes many rows of one. `advance` puts the next in the slots, or says that there is none; then `finish` runs. */
export function forEachRow(
  advance: (activation: Activation) => boolean,
  consume: Consume,
  finish = wantsMore,
): Consume {
  function runStraight(activation: Activation): Outcome | undefined {
    while (advance(activation)) {
      const outcome = consume(activation);
      if (outcome) return outcome;
      if (--activation.context.fuel <= 0) return afterTurn(false);
    }
    return undefined;
  }
  function* finishLater(activation: Activation, rest: Steps<boolean>): Steps<boolean> {
    for (let outcome: Outcome | undefined = rest; outcome !== undefined; outcome = runStraight(activation)) {
      if (yield* settle(outcome)) return true;
    }
    return yield* settle(finish(activation));
  }
  return (activation) => {
    const outcome = runStraight(activation);
    if (outcome === undefined) return finish(activation);
    return typeof outcome === "boolean" ? outcome : finishLater(activation, outcome);
  };
}
