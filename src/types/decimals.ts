// The types of DECIMAL results, and the steps that DECIMAL casts and arithmetic are built from.

import {
  digitCount,
  fitsPrecision,
  MAXIMUM_PRECISION,
  powerOfTen,
  rescaleDecimal,
  SAFE_DIGITS,
} from "../../runtime/values/decimal.js";
import { BIGINT, type DataType, type DecimalType, decimalType } from "../../runtime/values/types.js";
import type { Long } from "../../runtime/values/value.js";
import { call, data, literal, retype } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";

/** What a string or NULL becomes where any DECIMAL will do. */
const DEFAULT_DECIMAL = decimalType(38, 18);

const DECIMAL_FORMS: Partial<Record<DataType["kind"], DecimalType>> = {
  boolean: decimalType(1, 0),
  tinyint: decimalType(3, 0),
  smallint: decimalType(5, 0),
  int: decimalType(10, 0),
  bigint: decimalType(20, 0),
  float: decimalType(14, 7),
  double: decimalType(30, 15),
};

/** The DECIMAL that stands for a type. */
export const decimalFormOf = (type: DataType): DecimalType =>
  type.kind === "decimal" ? type : (DECIMAL_FORMS[type.kind] ?? DEFAULT_DECIMAL);

export const wholeDigitsOf = (type: DecimalType): number => type.precision - type.scale;

export const boundedDecimal = (precision: number, scale: number): DecimalType =>
  decimalType(Math.min(precision, MAXIMUM_PRECISION), Math.min(scale, MAXIMUM_PRECISION));

/** Holds both, if 38 digits can. Otherwise the fraction gives way. */
export function widerDecimal(left: DecimalType, right: DecimalType): DecimalType {
  const whole = Math.max(wholeDigitsOf(left), wholeDigitsOf(right));
  const scale = Math.min(Math.max(left.scale, right.scale), MAXIMUM_PRECISION - whole);
  return decimalType(whole + scale, scale);
}

/** Brings the exact type of a result within 38 digits. The fraction gives way, but keeps six digits. */
export function adjustedDecimal(exact: DecimalType): DecimalType {
  if (exact.precision <= MAXIMUM_PRECISION) return exact;
  const scale = Math.max(MAXIMUM_PRECISION - wholeDigitsOf(exact), Math.min(exact.scale, 6));
  return decimalType(MAXIMUM_PRECISION, scale);
}

export const unitLiteral = (digits: number): Expression =>
  literal(powerOfTen(digits), digits <= 18 ? BIGINT : decimalType(digits + 1, 0));

/** An integer or a DECIMAL at another scale, rounded half up. Its type holds any result, so it may pass 38 digits. */
export function rescale(operand: Expression, scale: number): Expression {
  const from = decimalFormOf(operand.type);
  const carry = scale < from.scale ? 1 : 0;
  const type = decimalType(wholeDigitsOf(from) + carry + scale, scale);
  if (operand.kind === "literal") {
    return literal(operand.value === null ? null : rescaleDecimal(operand.value as Long, from.scale, scale), type);
  }
  if (scale === from.scale) return retype(operand, type);
  if (scale < from.scale) return call("dropDigits", [operand, unitLiteral(from.scale - scale)], type);
  const multiply = type.precision <= SAFE_DIGITS ? "multiplySmall" : "multiplyExact";
  return call(multiply, [operand, unitLiteral(scale - from.scale)], type);
}

/** An integer or a DECIMAL as `to`. What does not fit raises if `checked`, and is NULL otherwise. */
export function fitDecimal(operand: Expression, to: DecimalType, checked: boolean): Expression {
  const scaled = rescale(operand, to.scale);
  const fits =
    scaled.kind === "literal"
      ? scaled.value === null || fitsPrecision(scaled.value as Long, to.precision)
      : decimalFormOf(scaled.type).precision <= to.precision;
  if (fits) return retype(scaled, to);
  if (!checked) return call("withinPrecision", [scaled, data(to.precision)], to, "introduce");
  const check = to.precision > SAFE_DIGITS ? "checkWidePrecision" : "checkPrecision";
  return call(check, [scaled, data(to.precision), data(to.scale)], to);
}

/** The DECIMAL that an integer becomes beside a DECIMAL. One spelled in the SQL takes only the digits it has. */
export function decimalFormOfOperand(operand: Expression): DecimalType {
  const spelled = operand.kind === "literal" && operand.written && operand.type.kind !== "tinyint";
  return spelled ? decimalType(digitCount(operand.value as Long), 0) : decimalFormOf(operand.type);
}
