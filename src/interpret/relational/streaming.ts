import { generatedRows } from "../../../runtime/operators/loops.js";
import type { Row } from "../../../runtime/values/value.js";
import { conjunctsOf } from "../../typed/build.js";
import { passesThrough } from "../../typed/free-columns.js";
import {
  type Expand,
  type Filter,
  type Generate,
  type Limit,
  outputOf,
  type Project,
  type Union,
} from "../../typed/plan.js";
import { type Consume, followedBy, forEachRow, type Produce } from "../consume.js";
import type { Preparation } from "../preparation.js";
import { computing, computingEach, where, writeNulls, writeRow } from "../rows.js";

export function filter({ input, condition }: Filter, consume: Consume, preparation: Preparation): Produce {
  return preparation.plan(input, where(conjunctsOf(condition), consume, preparation));
}

export function project({ input, bindings }: Project, consume: Consume, preparation: Preparation): Produce {
  const computed = bindings.filter((binding) => !passesThrough(binding));
  return preparation.plan(input, computed.length === 0 ? consume : computing(computed, consume, preparation));
}

export function limit({ input, count, offset }: Limit, consume: Consume, preparation: Preparation): Produce {
  const wanted = count ? preparation.expression(count) : () => Number.POSITIVE_INFINITY;
  const skipped = offset ? preparation.expression(offset) : () => 0;
  const progress = preparation.layout.cell<{ skip: number; take: number; stopped: boolean }>();
  const take = followedBy(consume, (activation, stopped) => {
    const state = progress.get(activation);
    state.stopped = stopped;
    return stopped || --state.take === 0;
  });
  const produce = preparation.plan(input, (activation) => progress.get(activation).skip-- <= 0 && take(activation));
  return function* (activation) {
    const state = { skip: skipped(activation) as number, take: wanted(activation) as number, stopped: false };
    progress.set(activation, state);
    if (state.take > 0) yield* produce(activation);
    return state.stopped;
  };
}

export function union({ inputs, output }: Union, consume: Consume, preparation: Preparation): Produce {
  const targets = preparation.layout.slotsOf(output);
  const branches = inputs.map((input) => {
    const sources = preparation.layout.slotsOf(outputOf(input));
    return preparation.plan(input, (activation) => {
      const { slots } = activation;
      for (let index = 0; index < targets.length; index++) slots[targets[index]] = slots[sources[index]];
      return consume(activation);
    });
  });
  return function* (activation) {
    for (const branch of branches) if (yield* branch(activation)) return true;
    return false;
  };
}

export function expand(plan: Expand, consume: Consume, preparation: Preparation): Produce {
  const variants = computingEach(plan, consume, preparation);
  const position = preparation.layout.cell<number>();
  const giveAll = forEachRow(
    (activation) => position.set(activation, position.get(activation) + 1) < variants.length,
    (activation) => variants[position.get(activation)](activation),
  );
  return preparation.plan(plan.input, (activation) => {
    position.set(activation, -1);
    return giveAll(activation);
  });
}

export function generate(plan: Generate, consume: Consume, outer: Preparation): Produce {
  const slots = outer.layout.slotsOf(plan.columns);
  const remaining = outer.layout.cell<Iterator<Row | null>>();
  const giveAll = forEachRow((activation) => {
    const { done, value: struct } = remaining.get(activation).next();
    if (done) return false;
    if (struct === null) writeNulls(activation, slots);
    else writeRow(activation, slots, struct);
    return true;
  }, consume);
  const generateRows = outer.interruptible([plan.rows], (preparation) => {
    const generated = preparation.expression(plan.rows);
    return (activation) => {
      remaining.set(activation, generatedRows(generated(activation) as Row | null, plan.outer).values());
      return giveAll(activation);
    };
  });
  return outer.plan(plan.input, generateRows);
}
