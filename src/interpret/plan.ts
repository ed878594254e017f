import type { Steps } from "../../runtime/steps.js";
import type { Row } from "../../runtime/values/value.js";
import { outputOf, type Plan } from "../typed/plan.js";
import type { Activation, Layout } from "./layout.js";
import { Preparation } from "./preparation.js";
import { readRow } from "./rows.js";

export type RunPlan = (activation: Activation, consume: (row: Row) => void) => Steps;

/** Turns a plan into a chain of closures, through which its sources push their rows. */
export function preparePlan(plan: Plan, layout: Layout): RunPlan {
  const preparation = new Preparation(layout);
  const sink = layout.cell<(row: Row) => void>();
  const slots = layout.slotsOf(outputOf(plan));
  const produce = preparation.afresh(
    preparation.plan(plan, (activation) => {
      sink.get(activation)(readRow(activation, slots));
      return false;
    }),
  );
  return function* (activation, consume) {
    sink.set(activation, consume);
    yield* produce(activation);
  };
}
