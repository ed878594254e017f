import { BUFFERED_CELLS, checkLimit } from "../../../runtime/limits.js";
import { runWithoutTurns } from "../../../runtime/operators/loops.js";
import { TupleIndex } from "../../../runtime/operators/tuple-index.js";
import type { Steps } from "../../../runtime/steps.js";
import type { Value } from "../../../runtime/values/value.js";
import { and, compare, conjunctsOf } from "../../typed/build.js";
import { type Join, outputOf, type Plan } from "../../typed/plan.js";
import type { Activation } from "../layout.js";
import type { Consume, Preparation, Produce } from "../preparation.js";
import { batches, replay, writeNulls, writeRow } from "../rows.js";
import { keyed } from "../scalar/comparison.js";
import { predicate } from "./streaming.js";

const NONE = -1;

/** The right side's rows, end to end. Those with the same key are chained in the order in which they came. */
class BuildSide {
  readonly values: Value[] = [];
  readonly next: number[] = [];
  private readonly first: number[] = [];
  private readonly last: number[] = [];

  constructor(private readonly index: TupleIndex) {}

  /** A row without a key can match nothing. */
  add({ slots }: Activation, columns: readonly number[], key: readonly Value[] | undefined): void {
    for (const column of columns) this.values.push(slots[column]);
    const row = this.next.push(NONE) - 1;
    checkLimit(BUFFERED_CELLS, 3 * (this.values.length + 3 * row));
    if (key === undefined) return;
    const chain = this.index.add(key);
    if (chain === this.first.length) this.first.push(row);
    else this.next[this.last[chain]] = row;
    this.last[chain] = row;
  }

  find(key: readonly Value[] | undefined): number {
    const chain = key === undefined ? NONE : this.index.find(key);
    return chain === NONE ? NONE : this.first[chain];
  }
}

export function join(plan: Join, consume: Consume, preparation: Preparation): Produce {
  return plan.lateral ? lateralJoin(plan, consume, preparation) : hashJoin(plan, consume, preparation);
}

function hashJoin(plan: Join, consume: Consume, preparation: Preparation): Produce {
  const { layout } = preparation;
  const [leftSlots, rightSlots] = [layout.slotsOf(outputOf(plan.left)), layout.slotsOf(outputOf(plan.right))];
  const build = builder(plan, preparation);
  const leftKey = keyReader(plan, "left", preparation);
  const holds = plan.condition && predicate(plan.condition, preparation);
  const finishRow = rowFinisher(plan, consume, preparation);
  const givesPairs = plan.type !== "semi" && plan.type !== "anti";
  const keepsRight = plan.type === "right" || plan.type === "full";
  const state = layout.cell<{ side: BuildSide; paired: Uint8Array | undefined }>();

  const probeRow: Consume = (activation) => {
    const { context } = activation;
    const { side, paired } = state.get(activation);
    let matched = false;
    for (let row = side.find(leftKey(activation)); row !== NONE; row = side.next[row]) {
      context.burn();
      writeRow(activation, rightSlots, side.values, row * rightSlots.length);
      if (holds !== undefined && !holds(activation)) continue;
      matched = true;
      if (!givesPairs) break;
      if (paired !== undefined) paired[row] = 1;
      if (consume(activation)) return true;
    }
    return finishRow(activation, matched);
  };
  const multipliesProduct = plan.keys.length === 0 && endsInJoin(plan.left);
  const probe = multipliesProduct ? inBatches(plan.left, probeRow, preparation) : preparation.plan(plan.left, probeRow);

  return function* (activation) {
    const side = yield* build(activation);
    const paired = keepsRight ? new Uint8Array(side.next.length) : undefined;
    state.set(activation, { side, paired });
    const stopped = yield* probe(activation);
    state.clear(activation);
    if (stopped || paired === undefined) return stopped;
    for (let row = paired.indexOf(0); row !== NONE; row = paired.indexOf(0, row + 1)) {
      writeNulls(activation, leftSlots);
      writeRow(activation, rightSlots, side.values, row * rightSlots.length);
      if (consume(activation)) return true;
      if (--activation.context.fuel <= 0) yield;
    }
    return false;
  };
}

const endsInJoin = (plan: Plan): boolean =>
  plan.kind === "join" || ((plan.kind === "filter" || plan.kind === "project") && endsInJoin(plan.input));

/** For a consumer that does so much for each row that the turns of the plan's source would come too seldom. */
function inBatches(plan: Plan, consume: Consume, preparation: Preparation): Produce {
  const run = batches(plan, preparation);
  const slots = preparation.layout.slotsOf(outputOf(plan));
  return (activation) => run(activation, (rows) => replay(activation, rows, slots, consume));
}

function builder(plan: Join, preparation: Preparation): (activation: Activation) => Steps<BuildSide> {
  const slots = preparation.layout.slotsOf(outputOf(plan.right));
  const rightKey = keyReader(plan, "right", preparation);
  const state = plan.reusable ? preparation.statementCache<BuildSide>() : preparation.layout.cell<BuildSide | null>();
  const produce = preparation.plan(plan.right, (activation) => {
    state.get(activation)?.add(activation, slots, rightKey(activation));
    return false;
  });
  return function* (activation) {
    const built = plan.reusable && state.get(activation);
    if (built) return built;
    const side = state.set(activation, new BuildSide(new TupleIndex(plan.keys.length)));
    yield* produce(activation);
    if (!plan.reusable) state.clear(activation);
    return side;
  };
}

/** Gives the key of the current row, in an array that it uses again; or nothing, if a NULL keeps it from matching. */
function keyReader(
  { keys }: Join,
  side: "left" | "right",
  preparation: Preparation,
): (activation: Activation) => Value[] | undefined {
  const parts = keys.map((key) => keyed(key[side], preparation));
  const values = new Array<Value>(keys.length).fill(null);
  return (activation) => {
    for (let index = 0; index < parts.length; index++) {
      const value = parts[index](activation);
      if (value === null && !keys[index].nullSafe) return undefined;
      values[index] = value;
    }
    return values;
  };
}

/** What a left row gives by itself, once it is known whether anything matches it. */
function rowFinisher(
  plan: Join,
  consume: Consume,
  preparation: Preparation,
): (activation: Activation, matched: boolean) => boolean {
  switch (plan.type) {
    case "inner":
    case "right":
      return () => false;
    case "semi":
      return (activation, matched) => matched && consume(activation);
    case "anti":
      return (activation, matched) => !matched && consume(activation);
    case "left":
    case "full": {
      const rightSlots = preparation.layout.slotsOf(outputOf(plan.right));
      return (activation, matched) => {
        if (matched) return false;
        writeNulls(activation, rightSlots);
        return consume(activation);
      };
    }
  }
}

function lateralJoin(plan: Join, consume: Consume, preparation: Preparation): Produce {
  const equalities = plan.keys.map(({ left, right, nullSafe }) => compare(nullSafe ? "<=>" : "=", left, right));
  const conditions = [...equalities, ...conjunctsOf(plan.condition)];
  const holds = predicate(conditions.length > 0 ? and(conditions) : undefined, preparation);
  const finishRow = rowFinisher(plan, consume, preparation);
  const givesPairs = plan.type !== "semi" && plan.type !== "anti";
  const matched = preparation.layout.cell<boolean>();
  const right = preparation.plan(plan.right, (activation) => {
    if (!holds(activation)) return false;
    matched.set(activation, true);
    return !givesPairs || consume(activation);
  });
  return preparation.plan(plan.left, (activation) => {
    matched.set(activation, false);
    const stopped = runWithoutTurns(activation.context, right(activation));
    return (stopped && givesPairs) || finishRow(activation, matched.get(activation));
  });
}
