import type { Column } from "../../typed/expression.js";
import type { Binding } from "../../typed/plan.js";
import { atom, elementCode } from "../code.js";
import { untyped } from "../operand.js";
import type { Consumer, Scope } from "../scope.js";

/**
 * Counts `index` from `start` up to `end`. The inner loop does a chunk of the work and holds no `yield`, which would
 * slow each pass; the outer one offers a turn between two chunks.
 */
export function countedLoop(index: string, start: string, end: string, scope: Scope, consume: Consumer): void {
  const loop = { holdsLoops: false, isLong: true };
  scope.situation.frame.yields = true;
  scope.block(`for (let ${index} = ${start}; ${index} < ${end}; )`, (outer) => {
    const chunkEnd = scope.fresh("chunkEnd");
    const head = outer.section();
    consume(outer.inner(outer.body.indented(), { repeats: true, loop }));
    const chunk = `const ${chunkEnd} = ${scope.unit.runtime("takeChunk")}(context, ${index}, ${end})`;
    head.line(`for (${chunk}; ${index} < ${chunkEnd}${loop.holdsLoops ? " && context.fuel > 0" : ""}; ${index}++) {`);
    outer.line("}");
    outer.line("if (context.fuel <= 0) yield;");
  });
}

/**
 * A loop that is nearly always short, such as over the rows with one key. It burns fuel, and leaves the turn to the
 * loop around it, unless it holds such loops itself.
 */
export function shortLoop(head: string, scope: Scope, consume: Consumer): void {
  const { frame, loop: outer } = scope.situation;
  const loop = { holdsLoops: false, isLong: outer?.isLong ?? false };
  if (outer) outer.holdsLoops = true;
  const fill = (pass: Scope): void => {
    const start = pass.section();
    consume(pass);
    if (loop.holdsLoops) start.line("if (context.fuel <= 0) yield;");
  };
  scope.block(head, fill, { repeats: true, loop });
  frame.yields ||= loop.holdsLoops;
}

/** Binds columns to the cells of the `Row` called `row`, by position. */
function bindCells(row: string, columns: readonly Binding<number>[], scope: Scope): void {
  for (const { column, value } of columns) {
    scope.bind(column, untyped(scope.unit, elementCode(atom(row), value), column.type));
  }
}

export const byPosition = (columns: readonly Column[]): Binding<number>[] =>
  columns.map((column, value) => ({ column, value }));

/** Gives each of the `Row`s in the array called `rows`. */
export function loopOverRows(rows: string, columns: readonly Binding<number>[], scope: Scope, consume: Consumer): void {
  const index = scope.fresh("index");
  countedLoop(index, "0", `${rows}.length`, scope, (inner) => {
    if (columns.length > 0) bindCells(inner.constant("row", `${rows}[${index}]`), columns, inner);
    consume(inner);
  });
}
