import { BIGINT, type DataType, DOUBLE } from "../../../runtime/values/types.js";
import { attemptOn, retype } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { isIntegral, isInterval, isNumeric, isTemporal } from "../../types/classes.js";
import { coerce } from "../../types/coercion.js";
import { widerType } from "../../types/common-type.js";
import { decimalFormOfOperand } from "../../types/decimals.js";
import { NUMERIC, typeRule } from "../../types/rules.js";
import { temporalArithmetic } from "../datetime/arithmetic.js";
import type { BuiltFunction, CallSite } from "../declaration.js";
import { decimalArithmetic } from "./decimal.js";
import { type Arithmetic, numericArithmetic, signChange } from "./numeric.js";
import { areDecimals, cannotApply, TWO_OPERANDS } from "./operands.js";

/** The one type of both operands, unless they are DECIMALs, which each keep their own. */
function operandType(operator: Arithmetic, left: DataType, right: DataType, ansi: boolean): DataType | undefined {
  const asNumber = (type: DataType): DataType => (type.kind === "string" && !ansi ? DOUBLE : type);
  const type = widerType(asNumber(left), asNumber(right), ansi);
  if (type?.kind === "void") return operator === "div" ? BIGINT : DOUBLE;
  if (type === undefined || !isNumeric(type)) return undefined;
  return operator !== "div" || isIntegral(type) || type.kind === "decimal" ? type : undefined;
}

function coerceOperands(operator: Arithmetic, [left, right]: readonly Expression[], site: CallSite): Expression[] {
  if (areDecimals(left.type, right.type)) {
    return [left, right].map((operand) => retype(operand, decimalFormOfOperand(operand)));
  }
  const type = operandType(operator, left.type, right.type, site.ansi);
  if (type === undefined) throw cannotApply(site.name, left, right);
  return [left, right].map((operand) => {
    if (operator !== "/" || type.kind === "decimal") return coerce(operand, type, site.ansi);
    return coerce(operand.type.kind === "string" ? coerce(operand, type, site.ansi) : operand, DOUBLE, site.ansi);
  });
}

function calculate(operator: Arithmetic, [left, right]: readonly Expression[], checked: boolean): Expression {
  return (left.type.kind === "decimal" ? decimalArithmetic : numericArithmetic)(operator, left, right, checked);
}

function arithmetic(operator: Arithmetic, operands: readonly Expression[], site: CallSite): Expression {
  const temporal = operator === "%" || operator === "pmod" ? undefined : temporalArithmetic(operator, operands, site);
  return temporal ?? calculate(operator, coerceOperands(operator, operands, site), site.ansi);
}

function tryArithmetic(operator: Arithmetic, operands: readonly Expression[], site: CallSite): Expression {
  if (!operands.every(({ type }) => isNumeric(type))) {
    const strict = { ...site, ansi: true };
    const temporal = operands.some(({ type }) => isTemporal(type));
    return attemptOn(operands, (shared) =>
      temporal
        ? arithmetic(operator, shared, strict)
        : calculate(operator, coerceOperands(operator, shared, site), true),
    );
  }
  const coerced = coerceOperands(operator, operands, site);
  // Unchecked arithmetic gives NULL by itself, except where it would wrap around.
  const wraps = isIntegral(coerced[0].type) && operator !== "%";
  return wraps
    ? attemptOn(coerced, (shared) => calculate(operator, shared, true))
    : calculate(operator, coerced, false);
}

const binary = (names: string[], operator: Arithmetic, build = arithmetic): BuiltFunction => ({
  names,
  parameters: TWO_OPERANDS,
  build: (operands, site) => build(operator, operands, site),
});

const SIGNED = typeRule("a number or an interval", (type, ansi) =>
  isInterval(type) ? type : NUMERIC.target(type, ansi),
);

const unary = (name: "negative" | "abs", verb: "negate" | "abs"): BuiltFunction => ({
  names: [name],
  parameters: [{ name: "value", type: SIGNED }],
  build: (operands, site) => temporalArithmetic(name, operands, site) ?? signChange(verb, operands[0], site.ansi),
});

export const arithmeticOperators: readonly BuiltFunction[] = [
  binary(["+"], "+"),
  binary(["-"], "-"),
  binary(["*"], "*"),
  binary(["/"], "/"),
  binary(["%", "mod"], "%"),
  binary(["div"], "div"),
  binary(["pmod"], "pmod"),
  binary(["try_add"], "+", tryArithmetic),
  binary(["try_subtract"], "-", tryArithmetic),
  binary(["try_multiply"], "*", tryArithmetic),
  binary(["try_divide"], "/", tryArithmetic),
  binary(["try_mod"], "%", tryArithmetic),
  unary("negative", "negate"),
  unary("abs", "abs"),
  { names: ["positive"], parameters: [{ name: "value", type: SIGNED }], build: ([value]) => value },
];
