import type { Condition } from "../../../runtime/errors/index.js";
import type { DataType } from "../../../runtime/values/types.js";
import type { Expression } from "../../typed/expression.js";
import { isIntegral } from "../../types/classes.js";
import { ANY, mismatch, sqlName } from "../../types/rules.js";
import type { Parameter } from "../declaration.js";

/** Operators look at both operands together, so their parameters take anything. */
export const TWO_OPERANDS: readonly Parameter[] = [
  { name: "left", type: ANY },
  { name: "right", type: ANY },
];

export function cannotApply(operator: string, { type: left }: Expression, { type: right }: Expression): Condition {
  const subcondition = left.kind === right.kind ? "BINARY_OP_WRONG_TYPE" : "BINARY_OP_DIFF_TYPES";
  return mismatch(`${operator} does not apply to ${sqlName(left)} and ${sqlName(right)}.`, subcondition);
}

const isExact = (type: DataType): boolean => type.kind === "decimal" || isIntegral(type);

/** A DECIMAL, with a DECIMAL or an integer. */
export const areDecimals = (left: DataType, right: DataType): boolean =>
  isExact(left) && isExact(right) && (left.kind === "decimal" || right.kind === "decimal");
