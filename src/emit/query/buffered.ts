import { bufferedFormOf } from "../../lower/buffered.js";
import { freeColumnsOfPlan } from "../../typed/free-columns.js";
import type { Recursive, SetOperation, SharedScan, Window, With } from "../../typed/plan.js";
import { compute, computeOnce } from "../computation.js";
import { staticCode } from "../scalar/static.js";
import type { Consumer, Scope } from "../scope.js";
import { collection, rowsType } from "./collect.js";
import { byPosition, loopOverRows } from "./loops.js";

export function buffered(plan: Window | SetOperation, scope: Scope, consume: Consumer): void {
  const { inputs, operator, output } = bufferedFormOf(plan);
  const operands = inputs.map((input) => compute(collection(input, scope), scope));
  const steps = `${staticCode(operator, scope.unit).text}(context, ${operands.join(", ")})`;
  loopOverRows(scope.constant("rows", scope.delegate(steps)), byPosition(output), scope, consume);
}

/** A scope whose caches are made anew each time that the code here is reached. */
function withOwnCaches(scope: Scope, repeats: boolean): Scope {
  const caches = { body: scope.body.section(), frame: scope.situation.frame };
  return scope.section({ caches, repeats });
}

export function withShared({ shared, definition, input }: With, outer: Scope, consume: Consumer): void {
  // Correlated rows differ from run to run, and so does whatever is computed from them.
  const scope = freeColumnsOfPlan(definition).size > 0 ? withOwnCaches(outer, outer.situation.repeats) : outer;
  const computation = { ...collection(definition, scope), noun: shared.name };
  scope.statement.sharedRows.set(shared, computeOnce(computation, scope, scope.situation.caches));
  scope.produce(input, (row) => consume(row.section({ caches: outer.situation.caches })));
}

export function sharedScan({ shared, columns }: SharedScan, scope: Scope, consume: Consumer): void {
  const fetch = scope.statement.sharedRows.get(shared);
  if (fetch === undefined) throw new TypeError(`Nothing defines the shared rows ${shared.name}.`);
  loopOverRows(fetch(scope), columns, scope, consume);
}

export function recursive(plan: Recursive, scope: Scope, consume: Consumer): void {
  const { unit } = scope;
  const type = rowsType(scope);
  const latest = scope.freshInStatement(plan.shared.name);
  const anchor = compute(collection(plan.anchor, scope), scope);
  scope.line(`let ${latest}${unit.annotation(type)} = ${anchor};`);
  const [level, total] = [scope.fresh("level"), scope.fresh("total")];
  scope.statement.sharedRows.set(plan.shared, (site) => site.use({ name: latest, type, frame: scope.situation.frame }));
  scope.block(`for (let ${level} = 1, ${total} = 0; ${latest}.length > 0; ${level}++)`, (inner) => {
    loopOverRows(latest, byPosition(plan.output), inner, consume);
    inner.line(`${total} += ${latest}.length;`);
    inner.line(`${unit.runtime("checkRecursion")}(${level}, ${plan.levelLimit}, ${total}, ${plan.rowLimit});`);
    const step = withOwnCaches(inner, true);
    step.line(`${latest} = ${compute(collection(plan.step, step), step)};`);
  });
}
