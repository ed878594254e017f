import type { AggregateCall } from "../../typed/expression.js";
import { type Aggregate, type Binding, columnsOf } from "../../typed/plan.js";
import { isFloating } from "../../types/classes.js";
import { keyOf } from "../../types/ordering.js";
import { atom, binary, type Code, callCode } from "../code.js";
import { compute } from "../computation.js";
import { boxed, type Operand, untyped } from "../operand.js";
import { keyed, staticCode } from "../scalar/static.js";
import type { Consumer, Scope } from "../scope.js";
import { addTo, bindResult, feed } from "./aggregate.js";
import { foldKey } from "./keys.js";
import { countedLoop } from "./loops.js";
import { Payload, slotOf } from "./payload.js";

/** Where an aggregate keeps its state in each group: at `slot` of the totals, or of the accumulators. */
interface State extends Binding<AggregateCall> {
  readonly kind: "count" | "sum" | "accumulator";
  readonly slot: number;
}

/** The code for the group of the current row. */
interface Place {
  readonly groups: string;
  readonly group: string;
  readonly totals: string;
  /** Where the group's totals start. */
  readonly base: string;
}

const factoryOf = ({ accumulator }: AggregateCall, { unit }: Scope): string => staticCode(accumulator, unit).text;

/** An aggregation by groups. Counts and sums lie in one array of doubles, and the rest are accumulators. */
export class Grouping {
  private readonly payload: Payload;
  private readonly states: readonly State[];
  private totals = 0;
  private accumulators = 0;

  constructor(private readonly plan: Aggregate) {
    this.payload = new Payload(columnsOf(plan.groups));
    this.states = plan.aggregates.map((binding): State => {
      const kind = binding.value.primitive;
      if (kind !== "count" && kind !== "sum") return { ...binding, kind: "accumulator", slot: this.accumulators++ };
      const slot = this.totals;
      this.totals += kind === "sum" ? 2 : 1;
      return { ...binding, kind, slot };
    });
  }

  produce(scope: Scope, consume: Consumer): void {
    const type = scope.unit.runtime("Groups");
    const write = (inner: Scope): string => this.gather(inner);
    const groups = compute({ verb: "group", noun: "groups", plan: this.plan.input, type, write }, scope);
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
      const start = slotOf(group, this.totals, 0);
      const place = { groups, group, totals, base: this.totals > 2 ? row.constant("base", start) : start };
      for (const [index, state] of this.states.entries()) {
        feed(state.value, row, (operands, inner) => {
          const add = (taken: Scope): void => this.add(state, operands, place, taken);
          if (state.value.distinct) inner.when(isFirst(index, operands, place, inner), add);
          else add(inner);
        });
      }
    });
    const shape = this.payload.shape({ totals: this.totals, accumulators: this.accumulators });
    declaration.line(`const ${groups} = new Groups(${shape});`);
    return groups;
  }

  private findGroup(groups: string, scope: Scope): string {
    const values = new Map(
      this.plan.groups.map(({ column, value }) => [column, scope.settle(scope.value(value), column.name)]),
    );
    const key = scope.nameFor(keyOfAll([...values.values()], groups, scope), "key", scope.unit.runtimeType("Value"));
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

  private add(state: State, operands: readonly Operand[], place: Place, scope: Scope): void {
    const { groups, group, totals, base } = place;
    if (state.kind === "accumulator") {
      scope.line(addTo(`${groups}.accumulators[${slotOf(group, this.accumulators, state.slot)}]`, operands));
    } else if (state.kind === "count") scope.line(`${totals}[${slotOf(base, 1, state.slot)}]++;`);
    else addToSum(state, operands[0].code, place, scope);
  }

  private bindState({ kind, slot, column }: State, groups: string, group: string, scope: Scope): void {
    const place = slotOf(group, kind === "accumulator" ? this.accumulators : this.totals, slot);
    if (kind === "count")
      scope.bind(column, untyped(scope.unit, atom(`${groups}.totals[${place}]`), column.type, false));
    else
      bindResult(
        column,
        kind === "sum" ? `${groups}.sum(${place})` : `${groups}.accumulators[${place}].result()`,
        scope,
      );
  }
}

function addToSum({ slot, value }: State, code: Code, { groups, totals, base }: Place, scope: Scope): void {
  const total = `${totals}[${slotOf(base, 1, slot)}]`;
  if (isFloating(value.type)) scope.line(`${total} += ${code.text};`);
  else {
    const addend = scope.nameFor(code, "addend", scope.unit.runtimeType("Long"));
    scope.line(`if (typeof ${addend} === "number" && Math.abs(${total} + ${addend}) < 2 ** 53) ${total} += ${addend};`);
    scope.line(`else ${groups}.spill(${slotOf(base, 1, slot)}, ${addend}, ${factoryOf(value, scope)});`);
  }
  scope.line(`${totals}[${slotOf(base, 1, slot + 1)}] = 1;`);
}

function isFirst(aggregate: number, operands: readonly Operand[], { groups, group }: Place, scope: Scope): Code {
  return callCode(`${groups}.isFirst`, [atom(String(aggregate)), atom(group), keyOfAll(operands, groups, scope)]);
}

function keyOfAll(operands: readonly Operand[], groups: string, scope: Scope): Code {
  return foldKey(
    groups,
    "pair",
    operands.map((operand) => boxed(groupKey(operand, scope))),
  );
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
