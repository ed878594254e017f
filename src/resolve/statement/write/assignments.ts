import { joinName } from "../../../../runtime/catalog/names.js";
import {
  condition,
  DELTA_CONFLICT_SET_COLUMN,
  DELTA_UNSUPPORTED_FIELD_UPDATE_NON_STRUCT,
  within,
} from "../../../../runtime/errors/index.js";
import { type Field, withoutLimits } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import { construct, field, literal, reference } from "../../../typed/build.js";
import type { Column, Expression } from "../../../typed/expression.js";
import { positionOf, requirePosition, sameName } from "../support.js";
import type { Cells } from "./rows.js";
import { assignValue } from "./store-assignment.js";

export interface Assignment {
  /** The position of a column, and of the fields within it. */
  readonly path: readonly number[];
  readonly value: Expression;
}

/** Drops the table's name or alias from the front of an assignment's target. */
export function unqualified(
  { parts }: Syntax.PlainName,
  qualifier: readonly string[],
  columns: readonly Field[],
): readonly string[] {
  for (let length = Math.min(qualifier.length, parts.length - 1); length > 0; length--) {
    const isQualifier = qualifier.slice(-length).every((part, index) => sameName(part, parts[index]));
    if (isQualifier && (positionOf(columns, parts[length]) >= 0 || positionOf(columns, parts[0]) < 0))
      return parts.slice(length);
  }
  return parts;
}

export function pathOf(parts: readonly string[], fields: readonly Field[]): number[] {
  const position = requirePosition(fields, parts[0]);
  if (parts.length === 1) return [position];
  const { name, type } = fields[position];
  if (type.kind !== "struct") throw condition(DELTA_UNSUPPORTED_FIELD_UPDATE_NON_STRUCT, { columnName: name });
  return [position, ...pathOf(parts.slice(1), type.fields)];
}

export function targetPath(
  target: Syntax.PlainName,
  qualifier: readonly string[],
  columns: readonly Field[],
): number[] {
  return within(target.span, () => pathOf(unqualified(target, qualifier, columns), columns));
}

/** The new value of each assigned column. `previous` supplies the fields of a struct that are not assigned. */
export function assignedCells(
  assignments: readonly Assignment[],
  columns: readonly Field[],
  previous: readonly Column[],
): Cells {
  return columns.map((column, position) => {
    const current = previous[position] ? reference(previous[position]) : literal(null, withoutLimits(column.type));
    return assign(current, column, below(assignments, position));
  });
}

const below = (assignments: readonly Assignment[], position: number): Assignment[] =>
  assignments.filter(({ path }) => path[0] === position).map(({ path, value }) => ({ path: path.slice(1), value }));

function assign(current: Expression, target: Field, assignments: readonly Assignment[]): Expression | undefined {
  if (assignments.length === 0) return undefined;
  const { name, type } = target;
  if (type.kind === "struct" && assignments.every(({ path }) => path.length > 0)) {
    const cells = type.fields.map((part, index) => {
      const kept = field(current, index);
      return (
        assign(kept, { name: `${name}.${joinName([part.name])}`, type: part.type }, below(assignments, index)) ?? kept
      );
    });
    return construct(cells, withoutLimits(type));
  }
  if (assignments.length > 1) throw condition(DELTA_CONFLICT_SET_COLUMN, { columnName: name });
  return assignValue(assignments[0].value, target, { delta: true, fields: "change" });
}
