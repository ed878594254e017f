import { finderIn, spanIn } from "../../../runtime/tables/indexes.js";
import type { Table } from "../../../runtime/tables/table.js";
import { addExact } from "../../../runtime/values/long.js";
import { structType } from "../../../runtime/values/types.js";
import type { Long, Row } from "../../../runtime/values/value.js";
import { bind, construct } from "../../typed/build.js";
import { columnsOf, type Range, type Scan, type Values } from "../../typed/plan.js";
import { type Consume, type Outcome, type Produce, settle, wantsMore } from "../consume.js";
import type { Activation } from "../layout.js";
import type { Preparation } from "../preparation.js";
import { computing, computingEach, replay } from "../rows.js";

export function scan(plan: Scan, consume: Consume, preparation: Preparation): Produce {
  const give = rowReader(plan, consume, preparation);
  if (plan.lookup) return lookUp(plan.table.key, plan.lookup, give, preparation);
  const { range } = plan;
  const [low, high] = preparation.expressions(range ? [range.low, range.high] : []);
  return function* (activation) {
    const { context } = activation;
    const table = context.catalog.table(plan.table.key);
    const { columns } = table;
    const { start, end } = range
      ? spanIn(table, range.position, low(activation) as Long | null, high(activation) as Long | null)
      : { start: table.start, end: table.length };
    for (let row = start; row < end; row++) {
      const outcome = table.isLive(row) && give(activation, columns, row);
      if (outcome && (yield* settle(outcome))) return true;
      if (--context.fuel <= 0) yield;
    }
    return false;
  };
}

type GiveRow = (activation: Activation, columns: Table["columns"], row: number) => Outcome;

function rowReader(plan: Scan, consume: Consume, { layout }: Preparation): GiveRow {
  const targets = layout.slotsOf(columnsOf(plan.columns));
  const positions = plan.columns.map(({ value }) => value);
  const rowIdSlot = plan.rowId && layout.slotOf(plan.rowId);
  return (activation, columns, row) => {
    const { slots } = activation;
    for (let index = 0; index < targets.length; index++) slots[targets[index]] = columns[positions[index]].get(row);
    if (rowIdSlot !== undefined) slots[rowIdSlot] = row;
    return consume(activation);
  };
}

function lookUp(
  tableKey: string,
  lookup: NonNullable<Scan["lookup"]>,
  give: GiveRow,
  preparation: Preparation,
): Produce {
  const positions = lookup.map(({ position }) => position);
  const keys = lookup.map(({ key }) => key);
  const tuple = structType(keys.map(({ type }) => ({ name: "key", type })));
  const sought = bind("key", keys.length === 1 ? keys[0] : construct(keys, tuple));
  const keySlot = preparation.layout.slotOf(sought.column);
  const computeKey = computing([sought], wantsMore, preparation);
  return function* (activation) {
    const { context, slots } = activation;
    const table = context.catalog.table(tableKey);
    if (table.rowCount === 0) return false;
    const rest = computeKey(activation);
    if (rest) yield* settle(rest);
    const key = slots[keySlot];
    const finder = finderIn(table, positions);
    for (let row = finder.first(key); row >= 0; row = finder.next(row, key)) {
      const outcome = give(activation, table.columns, row);
      if (outcome && (yield* settle(outcome))) return true;
      if (--context.fuel <= 0) yield;
    }
    return false;
  };
}

export function values(plan: Values, consume: Consume, preparation: Preparation): Produce {
  if (plan.rows.every((row) => row.every((cell) => cell.kind === "literal"))) {
    const slots = preparation.layout.slotsOf(plan.output);
    const constants: Row[] = plan.rows.map((row) => row.map((cell) => (cell.kind === "literal" ? cell.value : null)));
    return (activation) => replay(activation, constants, slots, consume);
  }
  const rows = computingEach(plan, consume, preparation);
  return function* (activation) {
    for (const give of rows) {
      const outcome = give(activation);
      if (outcome && (yield* settle(outcome))) return true;
      if (--activation.context.fuel <= 0) yield;
    }
    return false;
  };
}

export function range(plan: Range, consume: Consume, preparation: Preparation): Produce {
  const slot = preparation.layout.slotOf(plan.column);
  const bounds = preparation.expressions([plan.start, plan.end, plan.step]);
  return function* (activation) {
    const { context, slots } = activation;
    const [start, end, step] = bounds.map((bound) => bound(activation) as Long);
    for (let id = start; step > 0 ? id < end : id > end; id = addExact(id, step)) {
      slots[slot] = id;
      const outcome = consume(activation);
      if (outcome && (yield* settle(outcome))) return true;
      if (--context.fuel <= 0) yield;
    }
    return false;
  };
}
