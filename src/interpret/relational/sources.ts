import type { Table } from "../../../runtime/tables/table.js";
import { addExact } from "../../../runtime/values/long.js";
import { structType } from "../../../runtime/values/types.js";
import type { Long, Row } from "../../../runtime/values/value.js";
import { construct } from "../../typed/build.js";
import { columnsOf, type Range, type Scan, type Values } from "../../typed/plan.js";
import type { Activation } from "../layout.js";
import type { Consume, Preparation, Produce } from "../preparation.js";
import { evaluateInto, replay } from "../rows.js";

export function scan(plan: Scan, consume: Consume, preparation: Preparation): Produce {
  const { key: tableKey } = plan.table;
  const targets = preparation.layout.slotsOf(columnsOf(plan.columns));
  const positions = plan.columns.map(({ value }) => value);
  const rowIdSlot = plan.rowId && preparation.layout.slotOf(plan.rowId);

  function give(activation: Activation, columns: Table["columns"], row: number): boolean {
    const { slots } = activation;
    for (let index = 0; index < targets.length; index++) slots[targets[index]] = columns[positions[index]].get(row);
    if (rowIdSlot !== undefined) slots[rowIdSlot] = row;
    return consume(activation);
  }

  if (plan.lookup === undefined) {
    const { range } = plan;
    const [low, high] = preparation.expressions(range ? [range.low, range.high] : []);
    return function* (activation) {
      const { context } = activation;
      const table = context.catalog.table(tableKey);
      const { columns } = table;
      const { start, end } = range
        ? table.span(range.position, low(activation) as Long | null, high(activation) as Long | null)
        : { start: table.start, end: table.length };
      for (let row = start; row < end; row++) {
        if (table.isLive(row) && give(activation, columns, row)) return true;
        if (--context.fuel <= 0) yield;
      }
      return false;
    };
  }

  const keyPositions = plan.lookup.map(({ position }) => position);
  const keys = plan.lookup.map(({ key }) => key);
  const sought = preparation.expression(
    keys.length === 1 ? keys[0] : construct(keys, structType(keys.map(({ type }) => ({ name: "key", type })))),
  );
  return function* (activation) {
    const { context } = activation;
    const table = context.catalog.table(tableKey);
    if (table.rowCount === 0) return false;
    const key = sought(activation);
    const finder = table.finder(keyPositions);
    for (let row = finder.first(key); row >= 0; row = finder.next(row, key)) {
      if (give(activation, table.columns, row)) return true;
      if (--context.fuel <= 0) yield;
    }
    return false;
  };
}

export function values({ output, rows }: Values, consume: Consume, preparation: Preparation): Produce {
  const slots = preparation.layout.slotsOf(output);
  if (rows.every((row) => row.every((cell) => cell.kind === "literal"))) {
    const constants: Row[] = rows.map((row) => row.map((cell) => (cell.kind === "literal" ? cell.value : null)));
    return (activation) => replay(activation, constants, slots, consume);
  }
  const computed = rows.map((row) => preparation.expressions(row));
  return function* (activation) {
    for (const row of computed) {
      evaluateInto(activation, slots, row);
      if (consume(activation)) return true;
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
      if (consume(activation)) return true;
      if (--context.fuel <= 0) yield;
    }
    return false;
  };
}
