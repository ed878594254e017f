import { type Context, FUEL } from "../../../runtime/context.js";
import { checkRecursion, keepRow } from "../../../runtime/operators/loops.js";
import type { Steps } from "../../../runtime/steps.js";
import type { Row } from "../../../runtime/values/value.js";
import { bufferedFormOf } from "../../lower/buffered.js";
import { freeColumnsOfPlan } from "../../typed/free-columns.js";
import {
  columnsOf,
  outputOf,
  type Plan,
  type Recursive,
  type SetOperation,
  type SharedScan,
  type Sort,
  type Window,
  type With,
} from "../../typed/plan.js";
import { type Consume, type Produce, settle } from "../consume.js";
import type { Activation } from "../layout.js";
import type { Preparation } from "../preparation.js";
import { collector, readRow, replay } from "../rows.js";
import { staticValue } from "../scalar/static.js";

type Operator = (context: Context, ...inputs: Row[][]) => Steps<Row[]>;

export function buffered(plan: Sort | Window | SetOperation, consume: Consume, preparation: Preparation): Produce {
  const form = bufferedFormOf(plan);
  const operator = staticValue<Operator>(form.operator);
  const top = plan.kind === "sort" ? plan.top : undefined;
  const collectors = form.inputs.map((input) =>
    top === undefined ? collector(input, preparation) : topCollector(input, top, operator, preparation),
  );
  const slots = preparation.layout.slotsOf(form.output);
  return function* (activation) {
    const inputs: Row[][] = [];
    for (const collect of collectors) inputs.push(yield* collect(activation));
    return yield* replay(activation, yield* operator(activation.context, ...inputs), slots, consume);
  };
}

/** Sorts as it goes, so that it never holds many more rows than can reach the top. */
function topCollector(
  plan: Plan,
  top: number,
  sort: Operator,
  preparation: Preparation,
): (activation: Activation) => Steps<Row[]> {
  const kept = preparation.layout.cell<Row[]>();
  const slots = preparation.layout.slotsOf(outputOf(plan));
  function* dropSurplus(activation: Activation): Steps<boolean> {
    kept.set(activation, yield* sort(activation.context, kept.get(activation)));
    return false;
  }
  const produce = preparation.plan(plan, (activation) => {
    const rows = kept.get(activation);
    keepRow(rows, readRow(activation, slots));
    return rows.length > 2 * top + FUEL && dropSurplus(activation);
  });
  return function* (activation) {
    kept.set(activation, []);
    yield* produce(activation);
    return kept.get(activation);
  };
}

export function withShared({ shared, definition, input }: With, consume: Consume, outer: Preparation): Produce {
  // Correlated rows differ from run to run, and so does whatever is computed from them.
  const preparation = freeColumnsOfPlan(definition).size > 0 ? outer.nested() : outer;
  const collect = collector(definition, preparation);
  const cache = preparation.cache<readonly Row[]>();
  preparation.statement.sharedRows.set(shared, function* (activation) {
    return cache.get(activation) ?? cache.set(activation, yield* collect(activation));
  });
  const produce = preparation.plan(input, consume);
  return preparation === outer ? produce : preparation.afresh(produce);
}

export function sharedScan({ shared, columns }: SharedScan, consume: Consume, preparation: Preparation): Produce {
  const fetch = preparation.statement.sharedRows.get(shared);
  if (fetch === undefined) throw new TypeError(`Nothing defines the shared rows ${shared.name}.`);
  const targets = preparation.layout.slotsOf(columnsOf(columns));
  const positions = columns.map(({ value }) => value);
  return function* (activation) {
    const { context, slots } = activation;
    const rows = yield* fetch(activation);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      for (let column = 0; column < targets.length; column++) slots[targets[column]] = row[positions[column]];
      const outcome = consume(activation);
      if (outcome && (yield* settle(outcome))) return true;
      if (--context.fuel <= 0) yield;
    }
    return false;
  };
}

export function recursive(plan: Recursive, consume: Consume, preparation: Preparation): Produce {
  const latest = preparation.layout.cell<readonly Row[]>();
  preparation.statement.sharedRows.set(plan.shared, function* (activation) {
    if (--activation.context.fuel <= 0) yield;
    return latest.get(activation);
  });
  const anchor = collector(plan.anchor, preparation);
  const perLevel = preparation.nested();
  const step = perLevel.afresh(collector(plan.step, perLevel));
  const slots = preparation.layout.slotsOf(plan.output);
  return function* (activation) {
    let rows = yield* anchor(activation);
    for (let level = 1, total = 0; rows.length > 0; level++) {
      if (yield* replay(activation, rows, slots, consume)) return true;
      total += rows.length;
      checkRecursion(level, plan.levelLimit, total, plan.rowLimit);
      latest.set(activation, rows);
      rows = yield* step(activation);
    }
    return false;
  };
}
