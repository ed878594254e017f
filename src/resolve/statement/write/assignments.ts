import { joinName } from "../../../../runtime/catalog/names.js";
import {
  condition,
  DELTA_CONFLICT_SET_COLUMN,
  DELTA_UNSUPPORTED_NESTED_FIELD_IN_UPDATE,
  FIELD_NOT_FOUND,
  within,
} from "../../../../runtime/errors/index.js";
import { type Field, sameType, withoutLimits } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import { choose, construct, field, isNull, literal, reference, share } from "../../../typed/build.js";
import type { Column, Expression } from "../../../typed/expression.js";
import { partsOf } from "../../../types/classes.js";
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

function pathOf(parts: readonly string[], fields: readonly Field[]): number[] {
  const position = requirePosition(fields, parts[0]);
  if (parts.length === 1) return [position];
  const { name, type } = fields[position];
  if (type.kind !== "struct") throw condition(DELTA_UNSUPPORTED_NESTED_FIELD_IN_UPDATE, { columnName: name });
  if (positionOf(type.fields, parts[1]) < 0) {
    throw condition(FIELD_NOT_FOUND, { fieldName: parts[1], fields: type.fields.map((part) => part.name).join(", ") });
  }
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
  evolving = false,
): Cells {
  return columns.map((column, position) => {
    const current = previous[position] ? reference(previous[position]) : literal(null, withoutLimits(column.type));
    return assign(current, column, below(assignments, position), evolving);
  });
}

const below = (assignments: readonly Assignment[], position: number): Assignment[] =>
  assignments.filter(({ path }) => path[0] === position).map(({ path, value }) => ({ path: path.slice(1), value }));

function assign(
  current: Expression,
  target: Field,
  assignments: readonly Assignment[],
  evolving: boolean,
): Expression | undefined {
  if (assignments.length === 0) return undefined;
  const { name, type } = target;
  if (type.kind === "struct" && assignments.every(({ path }) => path.length > 0)) {
    const cells = type.fields.map((part, index) => {
      const isNew = index >= partsOf(current.type).length;
      const kept = isNew ? literal(null, withoutLimits(part.type)) : padded(field(current, index), part);
      return (
        assign(
          kept,
          { name: `${name}.${joinName([part.name])}`, type: part.type },
          below(assignments, index),
          evolving,
        ) ?? kept
      );
    });
    return construct(cells, withoutLimits(type));
  }
  if (assignments.length > 1) throw condition(DELTA_CONFLICT_SET_COLUMN, { columnName: name });
  const [{ value }] = assignments;
  const given = value.type;
  if (!evolving || type.kind !== "struct" || given.kind !== "struct") {
    return assignValue(value, target, { delta: true, fields: "change", partial: evolving });
  }
  // Under schema evolution, a field that the new struct lacks keeps its value.
  return share(value, (struct) => {
    const parts = given.fields.map((part, index) => ({
      path: pathOf([part.name], type.fields),
      value: field(struct, index),
    }));
    const nothing = literal(null, withoutLimits(type));
    return choose(isNull(struct), nothing, assign(current, target, parts, evolving) ?? nothing);
  });
}

/** A stored value, with NULL in the fields that schema evolution adds. */
const padded = (stored: Expression, target: Field): Expression =>
  sameType(stored.type, withoutLimits(target.type))
    ? stored
    : assignValue(stored, target, { delta: true, fields: "change", partial: true });
