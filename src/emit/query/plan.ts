import type { Plan } from "../../typed/plan.js";
import type { Consumer, Scope } from "../scope.js";
import { aggregateAll } from "./aggregate.js";
import { buffered, recursive, sharedScan, withShared } from "./buffered.js";
import { Grouping } from "./grouping.js";
import { join } from "./join.js";
import { scan } from "./scan.js";
import { sort } from "./sort.js";
import { range, values } from "./sources.js";
import { expand, filter, generate, limit, project, union } from "./streaming.js";

type Emitters = { readonly [Node in Plan as Node["kind"]]: (plan: Node, scope: Scope, consume: Consumer) => void };

const EMITTERS: Emitters = {
  scan,
  values,
  range,
  filter,
  project,
  join,
  aggregate: (plan, scope, consume) =>
    plan.groups.length === 0 ? aggregateAll(plan, scope, consume) : new Grouping(plan).produce(scope, consume),
  window: buffered,
  sort,
  limit,
  union,
  setOperation: buffered,
  expand,
  generate,
  with: withShared,
  recursive,
  sharedScan,
};

/** Writes the loops that make the rows of a plan, with the code of `consume` in the innermost. */
export function produce(plan: Plan, scope: Scope, consume: Consumer): void {
  (EMITTERS[plan.kind] as (plan: Plan, scope: Scope, consume: Consumer) => void)(plan, scope, consume);
}
