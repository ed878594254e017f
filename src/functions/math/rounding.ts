import { condition, NON_FOLDABLE_ARGUMENT } from "../../../runtime/errors/index.js";
import { MAXIMUM_PRECISION, type Rounding } from "../../../runtime/values/decimal.js";
import { BIGINT, type DecimalType, DOUBLE, decimalType, INT } from "../../../runtime/values/types.js";
import { call, data, intLiteral, literal, retype } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { bitsOf, isFloating } from "../../types/classes.js";
import { boundedDecimal, decimalFormOf, fitDecimal, unitLiteral, wholeDigitsOf } from "../../types/decimals.js";
import { ANY, ANY_DECIMAL, mismatch, NUMERIC } from "../../types/rules.js";
import type { BuiltFunction, CallSite } from "../declaration.js";

/** No integer or DECIMAL has a digit this far before the point, so a lower scale changes nothing. */
const LOWEST_SCALE = -MAXIMUM_PRECISION - 1;

function roundedType(from: DecimalType, scale: number): DecimalType {
  const whole = wholeDigitsOf(from) + 1;
  if (scale < 0) return boundedDecimal(Math.max(whole, 1 - scale), 0);
  const kept = Math.min(from.scale, scale);
  return boundedDecimal(whole + kept, kept);
}

/** An integer or a DECIMAL, rounded at a scale below its own. Its type holds any result. */
function roundExactly(value: Expression, wantedScale: number, rounding: Rounding): Expression {
  const from = decimalFormOf(value.type);
  const scale = Math.max(wantedScale, LOWEST_SCALE);
  const type = decimalType(Math.max(wholeDigitsOf(from), -scale) + 1 + Math.max(scale, 0), Math.max(scale, 0));
  const unit = unitLiteral(from.scale - scale);
  const units =
    rounding === "halfUp"
      ? call("dropDigits", [value, unit], type)
      : call("divideRounding", [value, unit, data(rounding)], type);
  return scale >= 0 ? units : call("multiplyExact", [units, unitLiteral(-scale)], type);
}

function round(value: Expression, scale: number, rounding: Rounding, ansi: boolean): Expression {
  const { type } = value;
  if (isFloating(type)) {
    const rounded = call("roundDouble", [value, data(scale), data(rounding)], DOUBLE);
    return type.kind === "float" ? call("doubleToFloat", [rounded], type) : rounded;
  }
  if (type.kind === "decimal") {
    const to = roundedType(type, scale);
    return scale >= type.scale ? retype(value, to) : fitDecimal(roundExactly(value, scale, rounding), to, true);
  }
  if (scale >= 0) return value;
  const rounded = roundExactly(value, scale, rounding);
  if (type.kind === "bigint") return call(ansi ? "checkLong" : "wrapLong", [rounded], type);
  return call(ansi ? "checkRoundedInteger" : "longToIntegerWrapping", [rounded, data(bitsOf(type))], type);
}

const toNearest = (name: string, rounding: Rounding): BuiltFunction => ({
  names: [name],
  parameters: [
    { name: "value", type: NUMERIC },
    { name: "scale", type: INT, default: intLiteral(0) },
  ],
  build([value, scaleOperand], site) {
    const scale = site.constant(scaleOperand);
    if (scale === undefined) throw mismatch(`The scale of ${name} must be a constant.`, "NON_FOLDABLE_INPUT");
    const rounded = round(value, Number(scale), rounding, site.ansi);
    return scale === null ? literal(null, rounded.type) : rounded;
  },
});

function directedScale(scale: Expression, site: CallSite): number {
  const value = site.constant(scale);
  if (scale.type.kind === "int" && typeof value === "number") return value;
  throw condition(NON_FOLDABLE_ARGUMENT, { paramName: "scale (an INT)", funcName: site.name });
}

const directed = (names: string[], rounding: "ceiling" | "floor"): BuiltFunction[] => [
  {
    names,
    parameters: [{ name: "value", type: NUMERIC }],
    build([value], { ansi }) {
      const { type } = value;
      if (isFloating(type)) return call(`${rounding}OfDouble`, [value, data(ansi)], BIGINT);
      if (type.kind !== "decimal") return retype(value, BIGINT);
      return type.scale === 0 ? value : round(value, 0, rounding, true);
    },
  },
  {
    names,
    parameters: [
      { name: "value", type: ANY_DECIMAL },
      { name: "scale", type: ANY },
    ],
    build: ([value, scale], site) => round(value, directedScale(scale, site), rounding, site.ansi),
  },
];

export const roundingFunctions: readonly BuiltFunction[] = [
  toNearest("round", "halfUp"),
  toNearest("bround", "halfEven"),
  ...directed(["ceil", "ceiling"], "ceiling"),
  ...directed(["floor"], "floor"),
];
