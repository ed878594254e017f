import type { RuntimeName } from "../../typed/expression.js";
import { type BinaryOperator, binary, type Code, callCode, compose, Precedence, within } from "../code.js";
import type { Unit } from "../unit.js";
import type { Outcome } from "./sequence.js";

type Inline = (operands: readonly Code[], unit: Unit) => Outcome;

const operator =
  (symbol: BinaryOperator): Inline =>
  ([left, right]) => ({ code: binary(left, symbol, right), purity: "pure" });

const checked =
  (symbol: BinaryOperator): Inline =>
  ([left, right], unit) => ({
    code: callCode(unit.runtime("checkInt"), [binary(left, symbol, right)]),
    purity: "effectful",
  });

/** `| 0` turns -0 into 0. */
const remainder: Inline = (operands) => {
  const [left, right] = operands.map((operand) => within(operand, Precedence.unary));
  return { code: compose(`(${left} % ${right} | 0)`, Precedence.primary, operands), purity: "pure" };
};

/**
 * Runtime functions that are little more than one of JavaScript's operators. Written out, each use has its own type
 * feedback, so V8 keeps an INT in 32 bits, and none of its budget for inlining is spent.
 */
export const INLINE_FUNCTIONS: Partial<Record<RuntimeName, Inline>> = {
  addDouble: operator("+"),
  subtractDouble: operator("-"),
  multiplyDouble: operator("*"),
  divideDouble: operator("/"),
  addInt: checked("+"),
  subtractInt: checked("-"),
  multiplyInt: checked("*"),
  remainderInt: remainder,
};
