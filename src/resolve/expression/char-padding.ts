import { applyBuiltin } from "../../functions/apply.js";
import type { Surroundings } from "../../functions/declaration.js";
import { intLiteral, share } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";

function charLengthOf(expression: Expression): number | undefined {
  const declared = expression.kind === "column" ? expression.column.declared : undefined;
  return declared?.kind === "string" && declared.limit?.kind === "char" ? declared.limit.length : undefined;
}

/**
 * A CHAR(n) column is stored with trailing spaces, which do not count when it meets a constant or another such column.
 * All sides are then padded to the length of the longest.
 */
export function padForComparison(operands: readonly Expression[], surroundings: Surroundings): readonly Expression[] {
  if (!operands.some((operand) => charLengthOf(operand) !== undefined)) return operands;
  const lengths = operands.map(knownLengthOf);
  const isPadded = (operand: Expression, index: number): boolean =>
    lengths[index] !== undefined || (operand.type.kind === "string" && freeColumnsOf(operand).size === 0);
  if (!operands.every(isPadded)) return operands;

  const longest = lengths.reduce((most: number, length) => Math.max(most, length ?? 0), 0);
  const apply = (name: string, ...given: Expression[]): Expression => applyBuiltin(name, given, surroundings);
  return operands.map((operand, index) => {
    const length = lengths[index];
    if (length === longest || operand.type.kind !== "string") return operand;
    if (length !== undefined) return apply("rpad", operand, intLiteral(longest));
    // A variable loses its surplus spaces instead, since the column cannot be padded to a length not yet known.
    return share(apply("rtrim", operand), (text) =>
      apply("rpad", text, apply("greatest", intLiteral(longest), apply("length", text))),
    );
  });
}

function knownLengthOf(operand: Expression): number | undefined {
  if (operand.kind !== "literal") return charLengthOf(operand);
  if (operand.value === null) return 0;
  return typeof operand.value === "string" ? [...operand.value].length : undefined;
}
