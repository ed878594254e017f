import { accumulatorOf } from "../../typed/buffered.js";
import type { AggregateCall, Column } from "../../typed/expression.js";
import { type Aggregate, type Binding, columnsOf } from "../../typed/plan.js";
import { isFloating } from "../../types/classes.js";
import { keyOf } from "../../types/ordering.js";
import { anyOf, atom, binary, type Code, callCode, commaList, not } from "../code.js";
import { type Computation, compute } from "../computation.js";
import { boxed, named, nullTestsOf, type Operand, untyped } from "../operand.js";
import { evaluateInOrder } from "../scalar/sequence.js";
import { keyed, staticCode } from "../scalar/static.js";
import type { Consumer, Scope } from "../scope.js";
import { foldKey } from "./keys.js";
import { countedLoop } from "./loops.js";
import { Payload, slotOf } from "./payload.js";
import { provided } from "./streaming.js";

export function aggregate(plan: Aggregate, scope: Scope, consume: Consumer): void {
  if (plan.groups.length === 0) aggregateAll(plan, scope, consume);
  else new Grouping(plan).produce(scope, consume);
}

const isPlain = (call: AggregateCall, primitive: AggregateCall["primitive"]): boolean =>
  call.primitive === primitive && !call.distinct;

const factoryOf = (call: AggregateCall, { unit }: Scope): string => staticCode(accumulatorOf(call), unit).text;

/** Writes `add` for the rows that the aggregate takes. */
function feed(call: AggregateCall, scope: Scope, add: (values: readonly Code[], scope: Scope) => void): void {
  provided(call.filter, scope, (row) => {
    const operands = evaluateInOrder(call.arguments, row).map((operand) => row.settle(operand));
    if (!call.skipsNulls) add(operands.map(boxed), row);
    else
      row.when(not(anyOf(nullTestsOf(operands))), (present) =>
        add(
          operands.map(({ code }) => code),
          present,
        ),
      );
  });
}

function bindResult(column: Column, code: string, scope: Scope): void {
  const name = scope.constant(column.name, scope.unit.assert(atom(code), scope.unit.typeOf(column.type)));
  scope.bind(column, named(name, column.type, true));
}

function aggregateAll({ input, aggregates }: Aggregate, scope: Scope, consume: Consumer): void {
  const states = aggregates.map(({ column, value }) =>
    isPlain(value, "count")
      ? scope.mutable(column.name, atom("0"), "number")
      : scope.constant(column.name, `${factoryOf(value, scope)}()`),
  );
  scope.produce(input, (row) => {
    for (const [index, { value }] of aggregates.entries()) {
      feed(value, row, (values, inner) =>
        inner.line(isPlain(value, "count") ? `${states[index]}++;` : `${states[index]}.add(${commaList(values)});`),
      );
    }
  });
  const row = scope.section();
  for (const [index, { column, value }] of aggregates.entries()) {
    if (isPlain(value, "count")) row.bind(column, named(states[index], column.type, false));
    else bindResult(column, `${states[index]}.result()`, row);
  }
  consume(row);
}

/** Where an aggregate keeps its state in each group: at `slot` of the totals, or of the accumulators. */
interface State extends Binding<AggregateCall> {
  readonly kind: "count" | "sum" | "accumulator";
  readonly slot: number;
}

/** Counts and sums lie in one array of doubles, a sum beside a flag that it has had a value. The rest are objects. */
class Grouping {
  private readonly payload: Payload;
  private readonly states: readonly State[];
  private totals = 0;
  private accumulators = 0;

  constructor(private readonly plan: Aggregate) {
    this.payload = new Payload(columnsOf(plan.groups));
    this.states = plan.aggregates.map((binding): State => {
      const kind = isPlain(binding.value, "count") ? "count" : isPlain(binding.value, "sum") ? "sum" : "accumulator";
      if (kind === "accumulator") return { ...binding, kind, slot: this.accumulators++ };
      const slot = this.totals;
      this.totals += kind === "sum" ? 2 : 1;
      return { ...binding, kind, slot };
    });
  }

  produce(scope: Scope, consume: Consumer): void {
    const type = scope.unit.runtime("Groups");
    const write = (inner: Scope): string => this.gather(inner);
    const groups = compute(
      { verb: "group", noun: "groups", plan: this.plan.input, type, write } satisfies Computation,
      scope,
    );
    const group = scope.fresh("group");
    countedLoop(group, "0", `${groups}.size`, scope, (row) => {
      this.payload.restore(groups, group, false, row);
      for (const state of this.states) this.bindState(state, groups, group, row);
      consume(row);
    });
  }

  private gather(scope: Scope): string {
    const groups = scope.fresh("groups");
    const declaration = scope.section();
    scope.produce(this.plan.input, (row) => {
      const group = this.findGroup(groups, row);
      const totals = this.totals > 0 ? row.constant("totals", `${groups}.totals`) : "";
      const base =
        this.totals > 2 ? row.constant("base", slotOf(group, this.totals, 0)) : slotOf(group, this.totals, 0);
      for (const state of this.states) {
        feed(state.value, row, (values, inner) => this.add(state, values, { groups, group, totals, base }, inner));
      }
    });
    const shape = this.payload.shape({ totals: this.totals, accumulators: this.accumulators });
    declaration.line(`const ${groups} = new ${scope.unit.runtime("Groups")}(${shape});`);
    return groups;
  }

  private findGroup(groups: string, scope: Scope): string {
    const values = new Map(
      this.plan.groups.map(({ column, value }) => [column, scope.settle(scope.value(value), column.name)]),
    );
    const parts = [...values.values()].map((operand) => boxed(groupKey(operand, scope)));
    const key = scope.constant("key", foldKey(groups, "pair", parts));
    const group = scope.fresh("group");
    scope.line(`let ${group} = ${groups}.find(${key});`);
    scope.block(`if (${group} < 0)`, (inner) => {
      inner.line(`${group} = ${groups}.add(${key});`);
      this.payload.save(groups, group, (column) => withoutNegativeZero(values.get(column) as Operand), inner);
      const created = this.states
        .filter(({ kind }) => kind === "accumulator")
        .map(({ value }) => `${factoryOf(value, inner)}()`);
      if (created.length > 0) inner.line(`${groups}.accumulators.push(${created.join(", ")});`);
    });
    return group;
  }

  private add(
    state: State,
    values: readonly Code[],
    names: Record<"groups" | "group" | "totals" | "base", string>,
    scope: Scope,
  ): void {
    const { groups, group, totals, base } = names;
    if (state.kind === "accumulator") {
      scope.line(`${groups}.accumulators[${slotOf(group, this.accumulators, state.slot)}].add(${commaList(values)});`);
      return;
    }
    const place = slotOf(base, 1, state.slot);
    const total = `${totals}[${place}]`;
    if (state.kind === "count") {
      scope.line(`${total}++;`);
      return;
    }
    if (isFloating(state.value.type)) scope.line(`${total} += ${values[0].text};`);
    else {
      const addend = scope.nameFor(values[0], "addend", scope.unit.runtimeType("Long"));
      const staysExact = `typeof ${addend} === "number" && Math.abs(${total} + ${addend}) <= Number.MAX_SAFE_INTEGER`;
      scope.line(`if (${staysExact}) ${total} += ${addend};`);
      scope.line(`else ${groups}.spill(${place}, ${addend}, ${factoryOf(state.value, scope)});`);
    }
    scope.line(`${totals}[${slotOf(base, 1, state.slot + 1)}] = 1;`);
  }

  private bindState({ kind, slot, column }: State, groups: string, group: string, scope: Scope): void {
    if (kind === "accumulator") {
      bindResult(column, `${groups}.accumulators[${slotOf(group, this.accumulators, slot)}].result()`, scope);
    } else if (kind === "sum") bindResult(column, `${groups}.sum(${slotOf(group, this.totals, slot)})`, scope);
    else
      scope.bind(
        column,
        untyped(scope.unit, atom(`${groups}.totals[${slotOf(group, this.totals, slot)}]`), column.type, false),
      );
  }
}

/** Strings from a table are grouped by their codes. */
function groupKey(operand: Operand, { unit }: Scope): Operand {
  const dictionary = operand.cell?.dictionary;
  if (dictionary === undefined || keyOf(operand.type) !== undefined) return keyed(operand, unit);
  return { ...operand, code: callCode(`${dictionary.vector}.identity`, [dictionary.code]) };
}

/** The group of -0.0 shows as 0.0. */
function withoutNegativeZero(operand: Operand): Operand {
  if (!isFloating(operand.type)) return operand;
  return { ...operand, code: binary(operand.code, "+", atom("0")), whole: undefined, cell: undefined };
}
