import { keepRow } from "../../runtime/operators/loops.js";
import type { Steps } from "../../runtime/steps.js";
import type { Row, Value } from "../../runtime/values/value.js";
import { outputOf, type Plan } from "../typed/plan.js";
import type { Activation } from "./layout.js";
import type { Consume, Evaluate, Preparation } from "./preparation.js";

export function readRow({ slots }: Activation, from: readonly number[]): Value[] {
  const row = new Array<Value>(from.length);
  for (let index = 0; index < from.length; index++) row[index] = slots[from[index]];
  return row;
}

export function writeRow({ slots }: Activation, to: readonly number[], values: Row, offset = 0): void {
  for (let index = 0; index < to.length; index++) slots[to[index]] = values[offset + index];
}

export function writeNulls({ slots }: Activation, to: readonly number[]): void {
  for (let index = 0; index < to.length; index++) slots[to[index]] = null;
}

export function evaluateInto(activation: Activation, to: readonly number[], values: readonly Evaluate[]): void {
  for (let index = 0; index < to.length; index++) activation.slots[to[index]] = values[index](activation);
}

/** Runs a plan to its end, and keeps its rows. */
export function collector(plan: Plan, preparation: Preparation): (activation: Activation) => Steps<Row[]> {
  const collected = preparation.layout.cell<Row[]>();
  const slots = preparation.layout.slotsOf(outputOf(plan));
  const produce = preparation.plan(plan, (activation) => {
    keepRow(collected.get(activation), readRow(activation, slots));
    return false;
  });
  return function* (activation) {
    const rows = collected.set(activation, []);
    yield* produce(activation);
    collected.clear(activation);
    return rows;
  };
}

export function* replay(
  activation: Activation,
  rows: readonly Row[],
  slots: readonly number[],
  consume: Consume,
): Steps<boolean> {
  for (let index = 0; index < rows.length; index++) {
    writeRow(activation, slots, rows[index]);
    if (consume(activation)) return true;
    if (--activation.context.fuel <= 0) yield;
  }
  return false;
}
