import type { Expression, Literal } from "../../typed/expression.js";
import type { Range, Values } from "../../typed/plan.js";
import { arrayCode, atom, callCode } from "../code.js";
import { dataLiteral } from "../literals.js";
import { boxed, named } from "../operand.js";
import { evaluateInOrder } from "../scalar/sequence.js";
import type { Consumer, Scope } from "../scope.js";
import { byPosition, countedLoop, loopOverRows } from "./loops.js";

const isLiteral = (cell: Expression): cell is Literal => cell.kind === "literal";

export function values({ output, rows }: Values, scope: Scope, consume: Consumer): void {
  if (rows.length === 1) {
    const row = scope.section();
    for (const [index, column] of output.entries())
      row.bind(column, row.settle(row.value(rows[0][index]), column.name));
    consume(row);
  } else loopOverRows(rowArray(rows, scope), byPosition(output), scope, consume);
}

/** The constant cells are data at the top of the unit. Any others are computed into a copy of it. */
function rowArray(rows: Values["rows"], scope: Scope): string {
  const { unit } = scope;
  const type = `${unit.runtimeType("Row")}[]`;
  const spelled = rows.map((row) => (row.every(isLiteral) ? dataLiteral(row.map(({ value }) => value)) : "[]"));
  const text = rows.length > 4 ? `[\n  ${spelled.join(",\n  ")},\n]` : `[${spelled.join(", ")}]`;
  if (rows.every((row) => row.every(isLiteral))) return unit.constant("inlineRows", text, type);

  const hasConstantRows = rows.some((row) => row.every(isLiteral));
  const array = scope.constant(
    "rows",
    hasConstantRows ? `[...${unit.constant("inlineRows", text, type)}]` : "[]",
    type,
  );
  for (const [index, row] of rows.entries()) {
    if (row.every(isLiteral)) continue;
    const draft = scope.draft();
    const assignment = `${array}[${index}] = ${arrayCode(evaluateInOrder(row, draft).map(boxed)).text};`;
    if (draft.body.isEmpty) scope.line(assignment);
    else {
      // In a block of their own, the temporaries of all the rows share one part of the stack.
      draft.line(assignment);
      scope.block("", (inner) => inner.place(draft));
    }
  }
  return array;
}

export function range(plan: Range, scope: Scope, consume: Consumer): void {
  const { unit } = scope;
  const bounds = evaluateInOrder([plan.start, plan.end, plan.step], scope).map((bound) => scope.settle(bound, "bound"));
  const [start, end, step] = bounds.map(({ code }) => unit.assert(code, unit.runtimeType("Long")));
  const count = scope.constant("count", callCode(unit.runtime("rangeLength"), [start, end, step]));
  const index = scope.fresh(plan.column.name);
  countedLoop(index, "0", count, scope, (row) => {
    const countsFromZero = bounds[0].code.text === "0" && bounds[2].code.text === "1";
    const element = (): string =>
      row.constant(plan.column.name, callCode(unit.runtime("rangeElement"), [start, step, atom(index)]));
    row.bind(plan.column, named(countsFromZero ? index : element(), plan.column.type, false));
    consume(row);
  });
}
