import { keepRow } from "../../runtime/operators/loops.js";
import type { Steps } from "../../runtime/steps.js";
import type { Row, Value } from "../../runtime/values/value.js";
import { outputOf, type Plan } from "../typed/plan.js";
import type { Activation, Cell } from "./layout.js";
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
  const produce = preparation.plan(plan, keepIn(collected, slots));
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

/**
 * Runs a plan, and after each of its turns hands the rows since the last one to `take`, which may yield turns of its
 * own. The result is true if `take` stopped it.
 */
export function batches(
  plan: Plan,
  preparation: Preparation,
): (activation: Activation, take: (rows: Row[]) => Steps<boolean>) => Steps<boolean> {
  const batch = preparation.layout.cell<Row[]>();
  const produce = preparation.plan(plan, keepIn(batch, preparation.layout.slotsOf(outputOf(plan))));
  return function* (activation, take) {
    const steps = produce(activation);
    for (;;) {
      const rows = batch.set(activation, []);
      const { done } = steps.next();
      if (yield* take(rows)) return true;
      if (done) return false;
      yield;
    }
  };
}

function keepIn(rows: Cell<Row[]>, slots: readonly number[]): Consume {
  return (activation) => {
    keepRow(rows.get(activation), readRow(activation, slots));
    return false;
  };
}
