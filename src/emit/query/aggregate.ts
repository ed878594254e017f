import { accumulatorOf } from "../../lower/buffered.js";
import type { AggregateCall, Column } from "../../typed/expression.js";
import type { Aggregate } from "../../typed/plan.js";
import { anyOf, atom, commaList, not } from "../code.js";
import { boxed, named, nullTestsOf, type Operand } from "../operand.js";
import { evaluateInOrder } from "../scalar/sequence.js";
import { staticCode } from "../scalar/static.js";
import type { Consumer, Scope } from "../scope.js";
import { provided } from "./streaming.js";

/** An aggregation without groups. Counts are variables, and the rest accumulators. */
export function aggregateAll({ input, aggregates }: Aggregate, scope: Scope, consume: Consumer): void {
  const isCount = ({ primitive, distinct }: AggregateCall): boolean => primitive === "count" && !distinct;
  const states = aggregates.map(({ column, value }) =>
    isCount(value)
      ? scope.mutable(column.name, atom("0"), "number")
      : scope.constant(column.name, `${staticCode(accumulatorOf(value), scope.unit).text}()`),
  );
  scope.produce(input, (row) => {
    for (const [index, { value }] of aggregates.entries()) {
      feed(value, row, (operands, inner) =>
        inner.line(isCount(value) ? `${states[index]}++;` : addTo(states[index], operands)),
      );
    }
  });
  const row = scope.section();
  for (const [index, { column, value }] of aggregates.entries()) {
    if (isCount(value)) row.bind(column, named(states[index], column.type, false));
    else bindResult(column, `${states[index]}.result()`, row);
  }
  consume(row);
}

/** Writes `add` for the rows that an aggregate takes. It gets the arguments, which may be repeated. */
export function feed(
  call: AggregateCall,
  scope: Scope,
  add: (operands: readonly Operand[], scope: Scope) => void,
): void {
  provided(call.filter, scope, (row) => {
    const operands = evaluateInOrder(call.arguments, row).map((operand) => row.settle(operand));
    if (!call.skipsNulls) add(operands, row);
    else row.when(not(anyOf(nullTestsOf(operands))), (present) => add(operands.map(asPresent), present));
  });
}

const asPresent = (operand: Operand): Operand => ({ ...operand, nullIf: [], whole: undefined });

export const addTo = (accumulator: string, operands: readonly Operand[]): string =>
  `${accumulator}.add(${commaList(operands.map(boxed))});`;

export function bindResult(column: Column, code: string, scope: Scope): void {
  const name = scope.constant(column.name, scope.unit.assert(atom(code), scope.unit.typeOf(column.type)));
  scope.bind(column, named(name, column.type, true));
}
