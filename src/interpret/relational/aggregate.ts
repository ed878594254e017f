import { BUFFERED_CELLS, checkLimit } from "../../../runtime/limits.js";
import type { Accumulator, AccumulatorFactory } from "../../../runtime/operators/accumulator.js";
import { TupleIndex } from "../../../runtime/operators/tuple-index.js";
import type { Value } from "../../../runtime/values/value.js";
import { accumulatorOf } from "../../lower/buffered.js";
import type { AggregateCall } from "../../typed/expression.js";
import { type Aggregate, columnsOf } from "../../typed/plan.js";
import { operandsOf } from "../../typed/traverse-expression.js";
import { type Consume, type Produce, settle } from "../consume.js";
import type { Activation, Cell } from "../layout.js";
import type { Preparation } from "../preparation.js";
import { writeRow } from "../rows.js";
import { keyFunctionOf } from "../scalar/comparison.js";
import { staticValue } from "../scalar/static.js";

const CELLS_PER_ACCUMULATOR = 12;

type Feed = (activation: Activation, accumulator: Accumulator) => void;

/** The values and accumulators of all groups lie end to end, in the order of the index. */
interface Groups {
  readonly index: TupleIndex;
  readonly values: Value[];
  readonly accumulators: Accumulator[];
}

export function aggregate(plan: Aggregate, consume: Consume, preparation: Preparation): Produce {
  const factories = plan.aggregates.map(({ value }) => staticValue<AccumulatorFactory>(accumulatorOf(value)));
  const groupSlots = preparation.layout.slotsOf(columnsOf(plan.groups));
  const resultSlots = preparation.layout.slotsOf(columnsOf(plan.aggregates));
  const state = preparation.layout.cell<Groups>();
  const evaluated = [
    ...plan.groups.map(({ value }) => value),
    ...plan.aggregates.flatMap(({ value }) => operandsOf(value)),
  ];
  const accumulate = preparation.interruptible(evaluated, (inner) => accumulating(plan, factories, state, inner));
  const produce = preparation.plan(plan.input, accumulate);

  return function* (activation) {
    const global = groupSlots.length === 0;
    const accumulators = global ? factories.map((create) => create()) : [];
    const groups = state.set(activation, { index: new TupleIndex(groupSlots.length), values: [], accumulators });
    yield* produce(activation);
    state.clear(activation);
    for (let group = 0; group < (global ? 1 : groups.index.size); group++) {
      writeRow(activation, groupSlots, groups.values, group * groupSlots.length);
      for (let index = 0; index < resultSlots.length; index++) {
        activation.slots[resultSlots[index]] = accumulators[group * resultSlots.length + index].result();
      }
      const outcome = consume(activation);
      if (outcome && (yield* settle(outcome))) return true;
      if (--activation.context.fuel <= 0) yield;
    }
    return false;
  };
}

function accumulating(
  plan: Aggregate,
  factories: readonly AccumulatorFactory[],
  state: Cell<Groups>,
  preparation: Preparation,
): Consume {
  const feeds = plan.aggregates.map(({ value }) => preparation.once(feed(value, preparation)));
  const findGroup = plan.groups.length === 0 ? () => 0 : groupFinder(plan, preparation);
  return (activation) => {
    const groups = state.get(activation);
    const { accumulators } = groups;
    const first = findGroup(activation, groups) * feeds.length;
    if (first === accumulators.length) {
      for (const create of factories) checkLimit(BUFFERED_CELLS, CELLS_PER_ACCUMULATOR * accumulators.push(create()));
    }
    for (let index = 0; index < feeds.length; index++) feeds[index](activation, accumulators[first + index]);
    return false;
  };
}

function groupFinder(plan: Aggregate, preparation: Preparation): (activation: Activation, groups: Groups) => number {
  const groupings = preparation.expressions(plan.groups.map(({ value }) => value));
  const keyFunctions = plan.groups.map(({ value }) => keyFunctionOf(value.type));
  const current = new Array<Value>(groupings.length).fill(null);
  const key = [...current];
  return (activation, { index, values }) => {
    for (let position = 0; position < groupings.length; position++) {
      const value = groupings[position](activation);
      const keyFunction = keyFunctions[position];
      current[position] = value;
      key[position] = keyFunction === undefined || value === null ? value : keyFunction(value);
    }
    const known = index.size;
    const group = index.add(key);
    // The group of -0.0 shows as 0.0.
    if (group === known) for (const value of current) values.push(value === 0 ? 0 : value);
    return group;
  };
}

function feed(call: AggregateCall, preparation: Preparation): Feed {
  const unfiltered = feedArguments(call, preparation);
  if (call.filter === undefined) return unfiltered;
  const test = preparation.expression(call.filter);
  return (activation, accumulator) => {
    if (test(activation) === true) unfiltered(activation, accumulator);
  };
}

function feedArguments({ arguments: given, skipsNulls }: AggregateCall, preparation: Preparation): Feed {
  const operands = preparation.expressions(given);
  if (operands.length === 0) return (_, accumulator) => accumulator.add();
  if (operands.length === 1) {
    const [operand] = operands;
    return (activation, accumulator) => {
      const value = operand(activation);
      if (value !== null || !skipsNulls) accumulator.add(value);
    };
  }
  return (activation, accumulator) => {
    const values = operands.map((operand) => operand(activation));
    if (!skipsNulls || !values.includes(null)) accumulator.add(...values);
  };
}
