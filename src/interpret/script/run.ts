import { Condition, isRecoverable } from "../../../runtime/errors/index.js";
import type { Steps } from "../../../runtime/steps.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Activation } from "../layout.js";
import type { Instruction, Surroundings } from "./instruction.js";

export function* runFrom(entry: Instruction | undefined, activation: Activation): Steps {
  for (let current = runStraight(entry, activation); current; current = runStraight(current, activation)) {
    const { steps, run, surroundings }: Instruction = current;
    try {
      if (steps) yield* steps(activation);
      else yield;
      if (steps) current = run(activation);
    } catch (raised) {
      current = recover(raised, surroundings, activation);
    }
  }
}

/** Runs up to the first instruction that may yield, or until a turn is due. */
function runStraight(entry: Instruction | undefined, activation: Activation): Instruction | undefined {
  const { context } = activation;
  let current = entry;
  while (current !== undefined && current.steps === undefined && context.fuel >= 0) {
    try {
      current = current.run(activation);
    } catch (raised) {
      current = recover(raised, (current as Instruction).surroundings, activation);
    }
  }
  return current;
}

/** Gives the action of the handler that takes what was raised, or throws it on. */
function recover(raised: unknown, from: Surroundings, activation: Activation): Instruction | undefined {
  if (raised instanceof Condition) raised.place ??= from.place;
  for (let cover = from.cover; cover; cover = cover.outer) {
    cover.unwind?.(activation);
    if (!cover.catches || !isRecoverable(raised)) continue;
    const { slots } = activation;
    slots[cover.catches.raised] = raised as unknown as Value;
    for (const { test, action } of cover.catches.handlers) {
      if (test(activation) !== true) continue;
      cover.catches.resume.set(activation, from.resume);
      return action;
    }
  }
  throw raised;
}
