import { condition, SCALAR_SUBQUERY_TOO_MANY_ROWS } from "../../../runtime/errors/index.js";
import { Memo } from "../../../runtime/operators/memo.js";
import { RowSet } from "../../../runtime/operators/row-set.js";
import type { Value } from "../../../runtime/values/value.js";
import { reference } from "../../typed/build.js";
import type { Subquery } from "../../typed/expression.js";
import { freeColumnsOfPlan } from "../../typed/free-columns.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import type { Activation } from "../layout.js";
import type { Evaluate, Preparation } from "../preparation.js";
import { readRow } from "../rows.js";
import { keyed } from "./comparison.js";

type Compute<Result> = (activation: Activation) => Result;

export function subquery(node: Subquery, preparation: Preparation): Evaluate {
  if (node.form === "scalar") return remembered(node, onlyValue(node.plan, preparation), preparation);
  if (node.form === "exists") {
    return remembered(node, preparation.completing(preparation.repeated().plan(node.plan, () => true)), preparation);
  }
  const members = remembered(node, rowSet(node.plan, preparation), preparation);
  const operands = node.operands.map((operand) => keyed(operand, preparation));
  return (activation) => members(activation).contains(operands.map((operand) => operand(activation)));
}

function onlyValue(plan: Plan, preparation: Preparation): Evaluate {
  const slot = preparation.layout.slotOf(outputOf(plan)[0]);
  const found = preparation.layout.cell<Value | undefined>();
  const produce = preparation.repeated().plan(plan, (activation) => {
    if (found.get(activation) !== undefined) throw condition(SCALAR_SUBQUERY_TOO_MANY_ROWS, {});
    found.set(activation, activation.slots[slot]);
    return false;
  });
  const complete = preparation.completing((activation) => {
    found.set(activation, undefined);
    return produce(activation);
  });
  return (activation) => {
    complete(activation);
    return found.get(activation) ?? null;
  };
}

function rowSet(plan: Plan, preparation: Preparation): Compute<RowSet> {
  const keys = outputOf(plan).map((column) => keyed(reference(column), preparation));
  const members = preparation.layout.cell<RowSet>();
  const produce = preparation.repeated().plan(plan, (activation) => {
    members.get(activation).add(keys.map((key) => key(activation)));
    return false;
  });
  const complete = preparation.completing((activation) => {
    members.set(activation, new RowSet(keys.length));
    return produce(activation);
  });
  return (activation) => {
    complete(activation);
    return members.get(activation);
  };
}

/** An uncorrelated subquery runs at most once in a statement. */
function remembered<Result>(node: Subquery, compute: Compute<Result>, preparation: Preparation): Compute<Result> {
  if (freeColumnsOfPlan(node.plan).size === 0) {
    const known = preparation.cache<{ result: Result }>();
    return (activation) => (known.get(activation) ?? known.set(activation, { result: compute(activation) })).result;
  }
  if (node.cachedBy === undefined) return compute;
  const slots = preparation.layout.slotsOf(node.cachedBy);
  const cache = preparation.cache<Memo<Result>>();
  return (activation) => {
    const memo = cache.get(activation) ?? cache.set(activation, new Memo<Result>(slots.length));
    return memo.recall(readRow(activation, slots), () => compute(activation));
  };
}
