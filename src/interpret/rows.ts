import { keepRow } from "../../runtime/operators/loops.js";
import type { Steps } from "../../runtime/steps.js";
import type { Row, Value } from "../../runtime/values/value.js";
import type { Expression } from "../typed/expression.js";
import { type Binding, columnsOf, type Expand, outputOf, type Plan, type Values } from "../typed/plan.js";
import { type Consume, settle } from "./consume.js";
import type { Activation } from "./layout.js";
import type { Preparation } from "./preparation.js";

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

/** Computes the columns, and hands the row on. */
export function computing(bindings: readonly Binding[], consume: Consume, outer: Preparation): Consume {
  const slots = outer.layout.slotsOf(columnsOf(bindings));
  const expressions = bindings.map(({ value }) => value);
  return outer.interruptible(expressions, (preparation) => {
    const values = preparation.expressions(expressions);
    return (activation) => {
      for (let index = 0; index < slots.length; index++) activation.slots[slots[index]] = values[index](activation);
      return consume(activation);
    };
  });
}

/** Hands on the rows for which all the conditions are TRUE. Unlike AND as a value, it looks no further after a NULL. */
export function where(conditions: readonly Expression[], consume: Consume, outer: Preparation): Consume {
  if (conditions.length === 0) return consume;
  return outer.interruptible(conditions, (preparation) => {
    const tests = preparation.expressions(conditions);
    return (activation) => {
      for (let index = 0; index < tests.length; index++) if (tests[index](activation) !== true) return false;
      return consume(activation);
    };
  });
}

/** One consumer for each row of expressions, which computes it into the columns. */
export function computingEach(
  { output, rows }: Values | Expand,
  consume: Consume,
  preparation: Preparation,
): Consume[] {
  const bindingsOf = (row: readonly Expression[]): Binding[] => row.map((value, at) => ({ column: output[at], value }));
  return rows.map((row) => computing(bindingsOf(row), consume, preparation));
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
    const outcome = consume(activation);
    if (outcome && (yield* settle(outcome))) return true;
    if (--activation.context.fuel <= 0) yield;
  }
  return false;
}
