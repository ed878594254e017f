import { and, compare, conjunctsOf, or } from "../../typed/build.js";
import { sameExpression } from "../../typed/equality.js";
import type { Column, Expression } from "../../typed/expression.js";
import { inPlaceOf } from "../../typed/rewrite.js";
import { hasSubquery } from "../../typed/traverse-expression.js";
import { equalsNatively } from "../../types/ordering.js";
import { asKey, isTrivial, isVolatile, readsAny } from "../properties.js";

/**
 * What the conditions of a join imply about one of its sides alone.
 *
 *   a.k = b.k AND a.k = :key                                 implies   b.k = :key
 *   (a.x = 1 AND b.y = 2) OR (a.x = 3 AND b.y = 4)           implies   b.y = 2 OR b.y = 4
 */
export function inferFilters(
  conditions: readonly Expression[],
  side: ReadonlySet<Column>,
  otherSide: ReadonlySet<Column>,
): Expression[] {
  const inferred = [
    ...carryConstants(conditions, side, otherSide),
    ...conditions.flatMap((condition) => weakenDisjunction(condition, side, otherSide) ?? []),
  ];
  return inferred.filter((candidate) => !conditions.some((known) => sameExpression(known, candidate)));
}

function carryConstants(
  conditions: readonly Expression[],
  side: ReadonlySet<Column>,
  otherSide: ReadonlySet<Column>,
): Expression[] {
  const columnOf = (columns: ReadonlySet<Column>) => (operand: Expression) =>
    operand.kind === "column" && columns.has(operand.column) && equalsNatively(operand.type);
  const isConstant = (operand: Expression): boolean =>
    isTrivial(operand) && !(operand.kind === "column" && (side.has(operand.column) || otherSide.has(operand.column)));
  const constants = new Map<Column, Expression>();
  for (const condition of conditions) {
    const key = asKey(condition, columnOf(otherSide), isConstant);
    if (key?.left.kind === "column" && !key.nullSafe) constants.set(key.left.column, key.right);
  }
  if (constants.size === 0) return [];
  return conditions.flatMap((condition) => {
    const key = asKey(condition, columnOf(side), columnOf(otherSide));
    const constant = key?.right.kind === "column" && constants.get(key.right.column);
    return constant ? compare("=", key.left, inPlaceOf(key.left, constant)) : [];
  });
}

function weakenDisjunction(
  condition: Expression,
  side: ReadonlySet<Column>,
  otherSide: ReadonlySet<Column>,
): Expression | undefined {
  if (condition.kind !== "or" || !readsAny(condition, otherSide) || isVolatile(condition)) return undefined;
  const isOnSide = (conjunct: Expression): boolean =>
    readsAny(conjunct, side) && !readsAny(conjunct, otherSide) && !hasSubquery(conjunct);
  const alternatives = condition.operands.map((operand) => conjunctsOf(operand).filter(isOnSide));
  return alternatives.every(({ length }) => length > 0) ? or(alternatives.map(and)) : undefined;
}
