import { keepRow } from "../../../runtime/operators/loops.js";
import { type Cursor, nextBatch, nextRow } from "../../../runtime/script/cursor.js";
import type { ResultSet, Steps } from "../../../runtime/steps.js";
import type { Writer } from "../../../runtime/tables/writer.js";
import type { Row, Value } from "../../../runtime/values/value.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import type { Assign, Collect, Delegate, Fetch, Run } from "../../typed/script.js";
import { prepareExpression, prepareInvocation } from "../expression.js";
import type { Activation, Layout } from "../layout.js";
import { preparePlan } from "../plan.js";
import type { Instruction } from "./instruction.js";

type Work<Outcome = void> = (activation: Activation) => Steps<Outcome>;

export function prepareAssign(
  { targets, values }: Assign,
  next: Instruction | undefined,
  layout: Layout,
): Instruction["run"] {
  const slots = layout.slotsOf(targets);
  const evaluators = values.map((value) => prepareExpression(value, layout));
  const [[slot], [evaluate]] = [slots, evaluators];
  if (slots.length === 1) {
    return (activation) => {
      activation.slots[slot] = evaluate(activation);
      return next;
    };
  }
  return (activation) => {
    store(
      activation,
      slots,
      evaluators.map((each) => each(activation)),
    );
    return next;
  };
}

export function store(activation: Activation, slots: readonly number[], row: Row): void {
  for (let index = 0; index < slots.length; index++) activation.slots[slots[index]] = row[index];
}

function prepareRows(plan: Plan, layout: Layout): Work<Row[]> {
  const run = preparePlan(plan, layout);
  return function* (activation) {
    const rows: Row[] = [];
    yield* run(activation, (row) => keepRow(rows, row));
    return rows;
  };
}

export function prepareCollect({ target, plan }: Collect, layout: Layout): Work {
  const [slot, collect] = [layout.slotOf(target), prepareRows(plan, layout)];
  return function* (activation) {
    activation.slots[slot] = yield* collect(activation);
  };
}

export function prepareRun({ operation, reports }: Run, layout: Layout): Work {
  if (operation.kind === "query") {
    const columns = outputOf(operation.plan).map(({ name, type }) => ({ name, type }));
    const collect = prepareRows(operation.plan, layout);
    return function* (activation) {
      yield { columns, rows: yield* collect(activation) };
    };
  }
  const invoke = prepareInvocation(operation.kind === "write" ? operation.writer : operation.invocation, layout);
  if (operation.kind === "command") {
    return function* (activation) {
      const outcome = invoke(activation) as ResultSet | undefined;
      if (outcome && reports) yield outcome;
    };
  }
  const run = preparePlan(operation.source, layout);
  return function* (activation) {
    const writer = invoke(activation) as Writer;
    yield* run(activation, (row) => writer.add(row));
    const counts = writer.finish();
    if (counts && reports) yield counts;
  };
}

export function prepareDelegate({ invocation, targets }: Delegate, layout: Layout): Work {
  const [slots, invoke] = [layout.slotsOf(targets), prepareInvocation(invocation, layout)];
  return function* (activation) {
    store(activation, slots, yield* invoke(activation) as Steps<Row>);
  };
}

/** Only the end of a batch may have to wait, so the two cases are prepared apart. */
export function prepareFetch(
  fetch: Fetch,
  layout: Layout,
): { atHand: (activation: Activation) => Value; beyond: Work } {
  const [cursor, target] = layout.slotsOf([fetch.cursor, fetch.target]);
  return {
    atHand({ slots }) {
      slots[target] = nextRow(slots[cursor] as unknown as Cursor);
      return slots[target];
    },
    *beyond({ slots }) {
      slots[target] = yield* nextBatch(slots[cursor] as unknown as Cursor);
    },
  };
}
