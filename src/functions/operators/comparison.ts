import { BOOLEAN, type DataType, DOUBLE } from "../../../runtime/values/types.js";
import { and, compare, share } from "../../typed/build.js";
import type { Comparison, Expression } from "../../typed/expression.js";
import { isAtomic, isInterval, isNested, isNumeric } from "../../types/classes.js";
import { coerce, sameStructure, unify, withFirstFieldNames } from "../../types/coercion.js";
import { alignCollations, requireDeterminate } from "../../types/collation.js";
import { tightestType, widerType } from "../../types/common-type.js";
import { decimalFormOfOperand, widerDecimal } from "../../types/decimals.js";
import { isOrderable } from "../../types/ordering.js";
import { ANY, mismatch, sqlName } from "../../types/rules.js";
import type { BuiltFunction } from "../declaration.js";
import { areDecimals, cannotApply, TWO_OPERANDS } from "./operands.js";

type Operator = Comparison["operator"];

/** With ANSI mode off, `other` decides the type where it meets a string, or a BOOLEAN is tested for equality. */
function legacyComparisonType(operator: Operator, weak: DataType, other: DataType): DataType | undefined {
  if (weak.kind === "string" && isAtomic(other)) return other.kind === "decimal" ? DOUBLE : other;
  const isEquality = operator === "=" || operator === "<>" || operator === "<=>";
  return weak.kind === "boolean" && isEquality && isNumeric(other) ? other : undefined;
}

function comparisonType(operator: Operator, left: Expression, right: Expression, ansi: boolean): DataType | undefined {
  if (areDecimals(left.type, right.type)) return widerDecimal(decimalFormOfOperand(left), decimalFormOfOperand(right));
  if (isNested(left.type)) return sameStructure(left.type, right.type) ?? tightestType(left.type, right.type, ansi);
  if (isInterval(left.type) || isInterval(right.type)) return tightestType(left.type, right.type, ansi);
  const legacy = ansi
    ? undefined
    : (legacyComparisonType(operator, left.type, right.type) ?? legacyComparisonType(operator, right.type, left.type));
  return legacy ?? widerType(left.type, right.type, ansi);
}

export function requireOrder(name: string, type: DataType): void {
  if (!isOrderable(type)) throw mismatch(`${name} cannot compare values of ${sqlName(type)}.`, "INVALID_ORDERING_TYPE");
  requireDeterminate(type);
}

export function comparison(operator: Operator, operands: readonly Expression[], ansi: boolean): Expression {
  const [left, right] = alignCollations(operands);
  const type = comparisonType(operator, left, right, ansi);
  if (type === undefined) throw cannotApply(operator, left, right);
  requireOrder(operator, type);
  return compare(operator, coerce(left, type, ansi), coerce(right, type, ansi));
}

function inList(operands: readonly Expression[], ansi: boolean): Expression {
  const [operand, ...items] = unify(withFirstFieldNames(operands), ansi, "The values of IN");
  requireOrder("IN", operand.type);
  return { kind: "inList", type: BOOLEAN, operand, items };
}

const declare = (operator: Operator, ...synonyms: string[]): BuiltFunction => ({
  names: [operator, ...synonyms],
  parameters: TWO_OPERANDS,
  build: (operands, { ansi }) => comparison(operator, operands, ansi),
});

export const comparisonOperators: readonly BuiltFunction[] = [
  declare("=", "=="),
  declare("<>", "!="),
  declare("<"),
  declare("<="),
  declare(">"),
  declare(">="),
  declare("<=>", "equal_null"),
  {
    names: ["in"],
    parameters: [
      { name: "value", type: ANY },
      { name: "item", type: ANY, rest: true, optional: true },
    ],
    build: (operands, { ansi }) => inList(operands, ansi),
  },
  {
    names: ["between"],
    parameters: [
      { name: "value", type: ANY },
      { name: "lower", type: ANY },
      { name: "upper", type: ANY },
    ],
    build: ([value, lower, upper], { ansi }) =>
      share(value, (shared) => and([comparison(">=", [shared, lower], ansi), comparison("<=", [shared, upper], ansi)])),
  },
];
