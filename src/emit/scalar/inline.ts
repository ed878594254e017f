import type { RuntimeName } from "../../typed/expression.js";
import { type BinaryOperator, binary, type Code } from "../code.js";

type Inline = (operands: readonly Code[]) => Code;

const operator =
  (symbol: BinaryOperator): Inline =>
  ([left, right]) =>
    binary(left, symbol, right);

/** Runtime functions that are no more than one of JavaScript's operators, and cannot raise. */
export const INLINE_FUNCTIONS: Partial<Record<RuntimeName, Inline>> = {
  addDouble: operator("+"),
  subtractDouble: operator("-"),
  multiplyDouble: operator("*"),
  divideDouble: operator("/"),
};
