import { BUFFERED_CELLS, checkLimit } from "../../../runtime/limits.js";
import { TupleIndex } from "../../../runtime/operators/tuple-index.js";
import type { Steps } from "../../../runtime/steps.js";
import type { Value } from "../../../runtime/values/value.js";
import { compare, conjunctsOf } from "../../typed/build.js";
import { type Join, outputOf } from "../../typed/plan.js";
import { begin, type Consume, followedBy, forEachRow, type Outcome, type Produce, settle } from "../consume.js";
import type { Activation, Cell } from "../layout.js";
import type { Preparation } from "../preparation.js";
import { where, writeNulls, writeRow } from "../rows.js";
import { keyed } from "../scalar/comparison.js";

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

/** The state of one run of a hash join. */
interface Probing {
  readonly side: BuildSide;
  /** Marks the right rows that have matched, where the others are wanted too. */
  readonly paired: Uint8Array | undefined;
  row: number;
  nextRow: number;
  matched: boolean;
}

const givesPairs = ({ type }: Join): boolean => type !== "semi" && type !== "anti";

function hashJoin(plan: Join, consume: Consume, preparation: Preparation): Produce {
  const { layout } = preparation;
  const [leftSlots, rightSlots] = [layout.slotsOf(outputOf(plan.left)), layout.slotsOf(outputOf(plan.right))];
  const build = builder(plan, preparation);
  const keepsRight = plan.type === "right" || plan.type === "full";
  const state = layout.cell<Probing>();
  const probe = preparation.plan(plan.left, prober(plan, state, consume, preparation));

  return function* (activation) {
    const side = yield* build(activation);
    const paired = keepsRight ? new Uint8Array(side.next.length) : undefined;
    state.set(activation, { side, paired, row: NONE, nextRow: NONE, matched: false });
    const stopped = yield* probe(activation);
    state.clear(activation);
    if (stopped || paired === undefined) return stopped;
    for (let row = paired.indexOf(0); row !== NONE; row = paired.indexOf(0, row + 1)) {
      writeNulls(activation, leftSlots);
      writeRow(activation, rightSlots, side.values, row * rightSlots.length);
      const outcome = consume(activation);
      if (outcome && (yield* settle(outcome))) return true;
      if (--activation.context.fuel <= 0) yield;
    }
    return false;
  };
}

function prober(plan: Join, state: Cell<Probing>, consume: Consume, preparation: Preparation): Consume {
  const rightSlots = preparation.layout.slotsOf(outputOf(plan.right));
  const finishRow = rowFinisher(plan, consume, preparation);
  const wantsPairs = givesPairs(plan);
  function advance(activation: Activation): boolean {
    const probing = state.get(activation);
    const { side, nextRow: row } = probing;
    if (row === NONE || (probing.matched && !wantsPairs)) return false;
    probing.row = row;
    probing.nextRow = side.next[row];
    writeRow(activation, rightSlots, side.values, row * rightSlots.length);
    return true;
  }
  function match(activation: Activation): Outcome {
    const probing = state.get(activation);
    probing.matched = true;
    if (probing.paired !== undefined) probing.paired[probing.row] = 1;
    return wantsPairs && consume(activation);
  }
  const tryAll = forEachRow(advance, where(conjunctsOf(plan.condition), match, preparation), (activation) =>
    finishRow(activation, state.get(activation).matched),
  );
  return withKey(plan, "left", preparation, (activation, key) => {
    const probing = state.get(activation);
    probing.nextRow = probing.side.find(key);
    probing.matched = false;
    return tryAll(activation);
  });
}

function builder(plan: Join, preparation: Preparation): (activation: Activation) => Steps<BuildSide> {
  const slots = preparation.layout.slotsOf(outputOf(plan.right));
  const state = plan.reusable ? preparation.cache<BuildSide>("statement") : preparation.layout.cell<BuildSide | null>();
  const add = withKey(plan, "right", preparation, (activation, key) => {
    state.get(activation)?.add(activation, slots, key);
    return false;
  });
  const produce = preparation.plan(plan.right, add);
  return function* (activation) {
    const built = plan.reusable && state.get(activation);
    if (built) return built;
    const side = state.set(activation, new BuildSide(new TupleIndex(plan.keys.length)));
    yield* produce(activation);
    if (!plan.reusable) state.clear(activation);
    return side;
  };
}

/** Hands on the key of each row, in an array that it uses again; or nothing, if a NULL keeps it from matching. */
function withKey(
  { keys }: Join,
  side: "left" | "right",
  outer: Preparation,
  take: (activation: Activation, key: readonly Value[] | undefined) => Outcome,
): Consume {
  const expressions = keys.map((key) => key[side]);
  return outer.interruptible(expressions, (preparation) => {
    const parts = expressions.map((expression) => keyed(expression, preparation));
    const values = new Array<Value>(keys.length).fill(null);
    return (activation) => {
      for (let index = 0; index < parts.length; index++) {
        const value = parts[index](activation);
        if (value === null && !keys[index].nullSafe) return take(activation, undefined);
        values[index] = value;
      }
      return take(activation, values);
    };
  });
}

/** What a left row gives by itself, once it is known whether anything matches it. */
function rowFinisher(
  plan: Join,
  consume: Consume,
  preparation: Preparation,
): (activation: Activation, matched: boolean) => Outcome {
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
  const finishRow = rowFinisher(plan, consume, preparation);
  const wantsPairs = givesPairs(plan);
  const matched = preparation.layout.cell<boolean>();
  function match(activation: Activation): Outcome {
    matched.set(activation, true);
    return !wantsPairs || consume(activation);
  }
  const right = preparation.plan(plan.right, where(conditions, match, preparation));
  function runRight(activation: Activation): Outcome {
    matched.set(activation, false);
    return begin(right(activation));
  }
  return preparation.plan(
    plan.left,
    followedBy(
      runRight,
      (activation, stopped) => (stopped && wantsPairs) || finishRow(activation, matched.get(activation)),
    ),
  );
}
