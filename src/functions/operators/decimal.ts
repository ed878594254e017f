import { SAFE_DIGITS } from "../../../runtime/values/decimal.js";
import { BIGINT, type DecimalType, decimalType } from "../../../runtime/values/types.js";
import { call } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { adjustedDecimal, decimalFormOf, fitDecimal, rescale, wholeDigitsOf } from "../../types/decimals.js";
import { type Arithmetic, guardDivisor } from "./numeric.js";

/**
 * Arithmetic on two DECIMALs. The exact result is worked out first, under a type of as many digits as it takes, and
 * then fitted to Spark's type. Up to 38 digits the two are the same, and nothing is rounded or checked.
 */
export function decimalArithmetic(
  operator: Arithmetic,
  left: Expression,
  right: Expression,
  checked: boolean,
): Expression {
  const [leftType, rightType] = [decimalFormOf(left.type), decimalFormOf(right.type)];
  const [leftWhole, rightWhole] = [wholeDigitsOf(leftType), wholeDigitsOf(rightType)];
  const scale = Math.max(leftType.scale, rightType.scale);
  const alignedForDivision = (): Expression[] => [
    rescale(left, scale),
    guardDivisor(operator, rescale(right, scale), checked),
  ];
  const exactly = (verb: "add" | "subtract" | "multiply", operands: Expression[], type: DecimalType): Expression => {
    const result = call(type.precision <= SAFE_DIGITS ? `${verb}Small` : `${verb}Exact`, operands, type);
    return fitDecimal(result, adjustedDecimal(type), checked);
  };

  switch (operator) {
    case "+":
    case "-": {
      const type = decimalType(Math.max(leftWhole, rightWhole) + 1 + scale, scale);
      return exactly(operator === "+" ? "add" : "subtract", [rescale(left, scale), rescale(right, scale)], type);
    }
    case "*": {
      const type = decimalType(leftType.precision + rightType.precision + 1, leftType.scale + rightType.scale);
      return exactly("multiply", [left, right], type);
    }
    case "/":
      return quotient(left, guardDivisor(operator, right, checked), checked);
    case "div":
      return call("wrapLong", [call("divideExact", alignedForDivision(), BIGINT)], BIGINT);
    case "%":
      return call("remainderExact", alignedForDivision(), decimalType(Math.min(leftWhole, rightWhole) + scale, scale));
    case "pmod": {
      const remainder = call("positiveRemainderExact", alignedForDivision(), decimalType(rightWhole + scale, scale));
      return fitDecimal(remainder, decimalType(Math.min(leftWhole, rightWhole) + scale, scale), checked);
    }
  }
}

function quotient(dividend: Expression, divisor: Expression, checked: boolean): Expression {
  const [dividendType, divisorType] = [decimalFormOf(dividend.type), decimalFormOf(divisor.type)];
  const whole = wholeDigitsOf(dividendType) + divisorType.scale;
  const wantedScale = Math.max(6, dividendType.scale + divisorType.precision + 1);
  const type = adjustedDecimal(decimalType(whole + wantedScale, wantedScale));
  const operands = [rescale(dividend, type.scale + divisorType.scale), divisor];
  return fitDecimal(call("divideHalfUp", operands, decimalType(whole + type.scale, type.scale)), type, checked);
}
