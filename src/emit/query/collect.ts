import type { Column } from "../../typed/expression.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import { arrayCode } from "../code.js";
import type { Computation } from "../computation.js";
import { boxed } from "../operand.js";
import type { Consumer, Scope } from "../scope.js";

export const rowsType = ({ unit }: Scope): string => `${unit.runtimeType("Row")}[]`;

/** The code for a `Row` of the columns. */
export const rowOf = (columns: readonly Column[], scope: Scope): string =>
  arrayCode(columns.map((column) => boxed(scope.column(column)))).text;

/** Adds each row to the array called `rows`. */
export function keepIn(rows: string, columns: readonly Column[]): Consumer {
  return (row) => row.line(`${row.unit.runtime("keepRow")}(${rows}, ${rowOf(columns, row)});`);
}

/** Gathers the rows of a plan in an array. */
export function collection(plan: Plan, scope: Scope): Computation {
  const type = rowsType(scope);
  const write = (inner: Scope): string => {
    const rows = inner.constant("rows", "[]", type);
    inner.produce(plan, keepIn(rows, outputOf(plan)));
    return rows;
  };
  return { verb: "selectFrom", noun: "rows", plan, type, write };
}
