// Casts among BOOLEAN, the numbers, STRING and BINARY.

import { decimalToDouble } from "../../runtime/values/decimal.js";
import { BIGINT, type DataType, type DecimalType, DOUBLE, STRING, TINYINT } from "../../runtime/values/types.js";
import type { Long } from "../../runtime/values/value.js";
import { attempt, call, data, literal, retype, share } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import { bitsOf, isFloating, isIntegral, isNumeric } from "./classes.js";
import { decimalFormOf, fitDecimal, unitLiteral } from "./decimals.js";
import { sqlName } from "./rules.js";

/** What a cast does with a value that does not fit: raise, do as Spark does with ANSI mode off, or give NULL. */
export type CastMode = "ansi" | "legacy" | "try";

export function scalarCast(operand: Expression, to: DataType, mode: CastMode): Expression | undefined {
  const from = operand.type;
  if (to.kind === "string") return toText(operand, to, mode);
  if (from.kind === "string") return fromText(operand, to, mode);
  if (from.kind === "boolean" && isNumeric(to)) return toNumber(call("booleanToInt", [operand], TINYINT), to, mode);
  if (!isNumeric(from)) return undefined;
  if (to.kind === "boolean") return call("numberToBoolean", [operand], to);
  if (to.kind === "binary" && isIntegral(from) && mode === "legacy") {
    return call("integerToBinary", [operand, data(bitsOf(from))], to);
  }
  return isNumeric(to) ? toNumber(operand, to, mode) : undefined;
}

function toText(operand: Expression, to: DataType, mode: CastMode): Expression {
  const from = operand.type;
  switch (from.kind) {
    case "string":
      return retype(operand, to);
    case "binary":
      return call("binaryToString", [operand], to);
    case "float":
      return call("floatToString", [operand], to);
    case "double":
      return call("doubleToString", [operand], to);
    case "decimal":
      return call(mode === "legacy" ? "decimalToLegacyString" : "decimalToString", [operand, data(from.scale)], to);
    default:
      return call("primitiveToString", [operand], to);
  }
}

function fromText(text: Expression, to: DataType, mode: CastMode): Expression | undefined {
  const raises = mode === "ansi";
  const nulls = raises ? "propagate" : "introduce";
  const whole = mode === "legacy" ? call("withoutFraction", [text], STRING) : text;
  switch (to.kind) {
    case "binary":
      return call("stringToBinary", [text], to);
    case "boolean":
      return call(raises ? "stringToBoolean" : "parseBoolean", [text], to, nulls);
    case "tinyint":
    case "smallint":
    case "int":
      return call(raises ? "stringToInteger" : "parseInteger", [whole, data(bitsOf(to))], to, nulls);
    case "bigint":
      return call(raises ? "stringToLong" : "parseLong", [whole], to, nulls);
    case "float":
    case "double": {
      const double = raises
        ? call("stringToDouble", [text, data(sqlName(to))], DOUBLE)
        : call("parseDouble", [text], DOUBLE, nulls);
      return toFloating(double, to);
    }
    case "decimal":
      return call(raises ? "stringToDecimal" : "parseDecimal", [text, data(to.precision), data(to.scale)], to, nulls);
    default:
      return undefined;
  }
}

function toNumber(operand: Expression, to: DataType, mode: CastMode): Expression {
  if (isFloating(to)) return toFloating(operand, to);
  if (to.kind === "decimal") return toDecimal(operand, to, mode);
  if (isIntegral(operand.type) && bitsOf(operand.type) <= bitsOf(to)) return retype(operand, to);
  if (mode === "legacy") return toIntegerLoosely(operand, to);
  return mode === "ansi" ? toInteger(operand, to) : share(operand, (value) => attempt(toInteger(value, to)));
}

function toFloating(operand: Expression, to: DataType): Expression {
  const double = toDouble(operand);
  return to.kind === "float" ? call("doubleToFloat", [double], to) : double;
}

function toDouble(operand: Expression): Expression {
  const { kind } = operand.type;
  if (kind !== "bigint" && kind !== "decimal") return retype(operand, DOUBLE);
  const { scale } = decimalFormOf(operand.type);
  if (operand.kind === "literal") return literal(decimalToDouble(operand.value as Long, scale), DOUBLE);
  return scale === 0
    ? call("longToDouble", [operand], DOUBLE)
    : call("decimalToDouble", [operand, data(scale)], DOUBLE);
}

function toDecimal(operand: Expression, to: DecimalType, mode: CastMode): Expression {
  if (!isFloating(operand.type)) return fitDecimal(operand, to, mode === "ansi");
  const convert = (value: Expression): Expression =>
    call("doubleToDecimal", [value, data(to.precision), data(to.scale)], to, "introduce");
  return mode === "ansi" ? convert(operand) : share(operand, (value) => attempt(convert(value)));
}

/** An integer, or a DECIMAL without its fraction. */
function wholePart(operand: Expression): Expression {
  const { scale } = decimalFormOf(operand.type);
  return scale === 0 ? operand : call("divideExact", [operand, unitLiteral(scale)], BIGINT);
}

function toInteger(operand: Expression, to: DataType): Expression {
  const source = data(sqlName(operand.type));
  const floating = isFloating(operand.type);
  if (to.kind === "bigint") {
    return floating
      ? call("doubleToLong", [operand, source], to)
      : call("wholeDecimalToLong", [wholePart(operand), source], to);
  }
  const bits = data(bitsOf(to));
  return floating
    ? call("doubleToInteger", [operand, bits, source], to)
    : call("longToInteger", [wholePart(operand), bits, source], to);
}

function toIntegerLoosely(operand: Expression, to: DataType): Expression {
  const floating = isFloating(operand.type);
  if (to.kind === "bigint") {
    return floating ? call("doubleToLongSaturating", [operand], to) : call("wrapLong", [wholePart(operand)], to);
  }
  const bits = data(bitsOf(to));
  return floating
    ? call("doubleToIntegerSaturating", [operand, bits], to)
    : call("longToIntegerWrapping", [wholePart(operand), bits], to);
}
