// Arithmetic on two integers or two floating-point numbers of one type.

import { BIGINT, type DataType, DOUBLE, INT } from "../../../runtime/values/types.js";
import { call, data, intLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { bitsOf, isFloating } from "../../types/classes.js";

export type Arithmetic = "+" | "-" | "*" | "/" | "%" | "div" | "pmod";

const VERBS = { "+": "add", "-": "subtract", "*": "multiply" } as const;

/** If not `checked`, integers wrap around and a zero divisor gives NULL, as with ANSI mode off. */
export function numericArithmetic(
  operator: Arithmetic,
  left: Expression,
  right: Expression,
  checked: boolean,
): Expression {
  const { type } = left;
  if (operator !== "+" && operator !== "-" && operator !== "*") {
    return division(operator, left, guardDivisor(operator, right, checked), checked);
  }
  const verb = VERBS[operator];
  if (isFloating(type)) return asFloating(call(`${verb}Double`, [left, right], DOUBLE), type);
  if (type.kind === "bigint") return call(checked ? `${verb}Long` : `${verb}LongWrapping`, [left, right], type);
  if (type.kind === "int") return call(checked ? `${verb}Int` : `${verb}IntWrapping`, [left, right], type);
  const wide = call(`${verb}IntWrapping`, [left, right], INT);
  return call(checked ? "checkNarrowResult" : "wrapInteger", [wide, data(bitsOf(type))], type);
}

const asFloating = (double: Expression, type: DataType): Expression =>
  type.kind === "float" ? call("doubleToFloat", [double], type) : double;

export function guardDivisor(operator: Arithmetic, divisor: Expression, checked: boolean): Expression {
  if (divisor.kind === "literal" && divisor.value !== 0) return divisor;
  if (!checked) return call("nullIfZero", [divisor], divisor.type, "introduce");
  return call(operator === "/" || operator === "div" ? "nonZeroDivisor" : "nonZeroModulus", [divisor], divisor.type);
}

function division(operator: Arithmetic, dividend: Expression, divisor: Expression, checked: boolean): Expression {
  const { type } = dividend;
  const operands = [dividend, divisor];
  if (operator === "/") return call("divideDouble", operands, DOUBLE);
  if (operator === "div") {
    const quotient = call("divideExact", operands, BIGINT);
    // Only the least BIGINT divided by -1 overflows.
    const mayOverflow = type.kind === "bigint" && !(divisor.kind === "literal" && divisor.value !== -1);
    return mayOverflow ? call(checked ? "checkLong" : "wrapLong", [quotient], BIGINT) : quotient;
  }
  const mask = operator === "%" && type.kind === "bigint" ? maskOf(divisor) : undefined;
  if (mask !== undefined) return call("remainderOfBits", [dividend, data(mask)], type);
  const verb = operator === "%" ? "remainder" : "positiveRemainder";
  if (isFloating(type)) return asFloating(call(`${verb}Double`, operands, DOUBLE), type);
  return call(type.kind === "bigint" ? `${verb}Exact` : `${verb}Int`, operands, type);
}

/** The bits below a divisor that is a literal power of two. */
function maskOf(divisor: Expression): number | undefined {
  const value = divisor.kind === "literal" ? divisor.value : null;
  return typeof value === "number" && value > 0 && value < 2 ** 31 && (value & (value - 1)) === 0
    ? value - 1
    : undefined;
}

/** `-x` or `abs(x)` of any number. Both overflow on the least value of an integer type. */
export function signChange(verb: "negate" | "abs", operand: Expression, checked: boolean): Expression {
  const { type } = operand;
  if (isFloating(type)) return call(`${verb}Double`, [operand], type);
  if (type.kind === "decimal") return call(`${verb}Exact`, [operand], type);
  if (type.kind === "bigint")
    return call(checked ? "checkLong" : "wrapLong", [call(`${verb}Exact`, [operand], type)], type);
  const wide =
    verb === "abs" ? call("absDouble", [operand], DOUBLE) : call("subtractDouble", [intLiteral(0), operand], DOUBLE);
  return call(checked ? "checkInteger" : "wrapInteger", [wide, data(bitsOf(type))], type);
}
