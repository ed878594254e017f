import { generatedRows } from "../../../runtime/operators/loops.js";
import type { Row } from "../../../runtime/values/value.js";
import { conjunctsOf } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { passesThrough } from "../../typed/free-columns.js";
import {
  columnsOf,
  type Expand,
  type Filter,
  type Generate,
  type Limit,
  outputOf,
  type Project,
  type Union,
} from "../../typed/plan.js";
import type { Activation } from "../layout.js";
import type { Consume, Preparation, Produce } from "../preparation.js";
import { evaluateInto, writeNulls, writeRow } from "../rows.js";

/** Whether a condition is TRUE. Unlike AND as a value, it need not look further after a NULL. */
export function predicate(condition: Expression | undefined, preparation: Preparation): (row: Activation) => boolean {
  const tests = preparation.expressions(conjunctsOf(condition));
  return (activation) => {
    for (let index = 0; index < tests.length; index++) if (tests[index](activation) !== true) return false;
    return true;
  };
}

export function filter({ input, condition }: Filter, consume: Consume, preparation: Preparation): Produce {
  const tests = preparation.expressions(conjunctsOf(condition));
  return preparation.plan(input, (activation) => {
    for (let index = 0; index < tests.length; index++) if (tests[index](activation) !== true) return false;
    return consume(activation);
  });
}

export function project({ input, bindings }: Project, consume: Consume, preparation: Preparation): Produce {
  const computed = bindings.filter((binding) => !passesThrough(binding));
  if (computed.length === 0) return preparation.plan(input, consume);
  const slots = preparation.layout.slotsOf(columnsOf(computed));
  const values = preparation.expressions(computed.map(({ value }) => value));
  return preparation.plan(input, (activation) => {
    evaluateInto(activation, slots, values);
    return consume(activation);
  });
}

export function limit({ input, count, offset }: Limit, consume: Consume, preparation: Preparation): Produce {
  const wanted = count ? preparation.expression(count) : () => Number.POSITIVE_INFINITY;
  const skipped = offset ? preparation.expression(offset) : () => 0;
  const progress = preparation.layout.cell<{ skip: number; take: number; stopped: boolean }>();
  const produce = preparation.plan(input, (activation) => {
    const state = progress.get(activation);
    if (state.skip-- > 0) return false;
    state.stopped = consume(activation);
    return state.stopped || --state.take === 0;
  });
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

export function expand({ input, output, rows }: Expand, consume: Consume, preparation: Preparation): Produce {
  const slots = preparation.layout.slotsOf(output);
  const variants = rows.map((row) => preparation.expressions(row));
  return preparation.plan(input, (activation) => {
    activation.context.fuel -= variants.length;
    for (const variant of variants) {
      evaluateInto(activation, slots, variant);
      if (consume(activation)) return true;
    }
    return false;
  });
}

export function generate(plan: Generate, consume: Consume, preparation: Preparation): Produce {
  const slots = preparation.layout.slotsOf(plan.columns);
  const generated = preparation.expression(plan.rows);
  return preparation.plan(plan.input, (activation) => {
    for (const struct of generatedRows(generated(activation) as Row | null, plan.outer)) {
      if (struct === null) writeNulls(activation, slots);
      else writeRow(activation, slots, struct);
      activation.context.burn();
      if (consume(activation)) return true;
    }
    return false;
  });
}
