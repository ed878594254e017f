import { BOOLEAN, type DataType } from "../../../runtime/values/types.js";
import type { Comparison, Expression, InList, Literal } from "../../typed/expression.js";
import { isFloating } from "../../types/classes.js";
import { comparatorOf, comparesNatively, equalsNatively, keyOf } from "../../types/ordering.js";
import {
  allOf,
  anyOf,
  atom,
  binary,
  type Code,
  callCode,
  conditional,
  FALSE_CODE,
  NULL_CODE,
  not,
  Precedence,
  type Relation,
  relation,
  TRUE_CODE,
  undecided,
} from "../code.js";
import { dataLiteral } from "../literals.js";
import { boxed, type Operand, purityOf } from "../operand.js";
import type { Scope } from "../scope.js";
import type { Unit } from "../unit.js";
import { drafted, evaluateInOrder, strictly } from "./sequence.js";
import { keyed, literalOperand, staticCode } from "./static.js";

const RELATIONS = { "=": "===", "<>": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" } as const;

/** Up to this many constants are compared one by one, which is quicker than a Set. */
const MOST_COMPARED_CONSTANTS = 8;

export function comparison({ operator, left, right }: Comparison, scope: Scope): Operand {
  if (operator === "<=>") return nullSafeEquality(left, right, scope);
  const first = scope.value(left);
  return strictly(first, [drafted(right, scope)], BOOLEAN, scope, ([one, other]) => ({
    code: compareCodes(one, RELATIONS[operator], other, left.type, [left, right].map(constantOf), scope.unit),
    purity: "pure",
  }));
}

const constantOf = (expression: Expression): unknown => (expression.kind === "literal" ? expression.value : undefined);

/** `constants` holds the value of each side that is a literal. */
function compareCodes(
  left: Code,
  operator: Relation,
  right: Code,
  type: DataType,
  constants: readonly unknown[],
  unit: Unit,
): Code {
  const isEquality = operator === "===" || operator === "!==";
  const isNative = isEquality ? equalsNatively(type) : comparesNatively(type);
  const constant = constants.find((value) => value !== undefined);
  const isPlainNumber = isFloating(type) && typeof constant === "number" && !Number.isNaN(constant);
  if (isEquality && (isNative || isPlainNumber)) {
    return relation(widened(left, right, type, constants, unit), operator, right);
  }
  if (isNative || (equalsNatively(type) && sortsByCodeUnit(constant))) return relation(left, operator, right);
  if (isPlainNumber) {
    // NaN is above all numbers, so JavaScript is right only when it is asked whether the unknown side is below.
    const asksBelow = operator.startsWith("<") === (constants[0] === undefined);
    const strictness = operator.endsWith("=") === asksBelow ? "=" : "";
    const below = binary(left, `${constants[0] === undefined ? "<" : ">"}${strictness}`, right);
    return asksBelow ? below : not(below);
  }
  return relation(callCode(staticCode(comparatorOf(type), unit).text, [left, right]), operator, atom("0"));
}

/** Against a string without surrogates or anything above them, the order of code units is that of code points. */
const sortsByCodeUnit = (constant: unknown): boolean =>
  typeof constant === "string" && !/[\ud800-\uffff]/.test(constant);

/** TypeScript refuses `===` between types that it has narrowed to different literals, so one side may need widening. */
function widened(left: Code, right: Code, type: DataType, constants: readonly unknown[], unit: Unit): Code {
  if (!unit.typed) return left;
  const seen = unit.comparedLiterals;
  const [leftIsLiteral, rightIsLiteral] = [left, right].map(
    ({ text }, side) => constants[side] !== undefined || /^(-?\d|")/.test(text),
  );
  if (leftIsLiteral !== rightIsLiteral) {
    const [subject, literal] = leftIsLiteral ? [right, left] : [left, right];
    seen.set(subject.text, (seen.get(subject.text) ?? literal.text) === literal.text ? literal.text : "");
  }
  const mayBeNarrow = (side: Code, isLiteral: boolean, other: Code): boolean =>
    isLiteral || side.precedence <= Precedence.coalesce || (seen.get(side.text) ?? other.text) !== other.text;
  const conflicts = mayBeNarrow(left, leftIsLiteral, right) && mayBeNarrow(right, rightIsLiteral, left);
  return conflicts || type.kind === "boolean" ? unit.assert(left, unit.typeOf(type, false)) : left;
}

function equalCodes(left: Operand, right: Operand, constants: readonly unknown[], { unit }: Scope): Code {
  return compareCodes(left.code, "===", right.code, left.type, constants, unit);
}

function nullSafeEquality(left: Expression, right: Expression, scope: Scope): Operand {
  const [first, second] = evaluateInOrder([left, right], scope).map((operand) => scope.settle(operand));
  const [firstIsNull, secondIsNull] = [anyOf(first.nullIf), anyOf(second.nullIf)];
  const equal = equalCodes(first, second, [left, right].map(constantOf), scope);
  const code = conditional(firstIsNull, secondIsNull, allOf([not(secondIsNull), equal]));
  return { type: BOOLEAN, code, nullIf: [], purity: "pure" };
}

export function inList({ operand, items }: InList, scope: Scope): Operand {
  const sought = scope.settle(scope.value(operand), "sought");
  const literals = items.filter((item) => item.kind === "literal");
  const found = isAmong(sought, literals, scope);
  const holdsNull = literals.some(({ value }) => value === null);
  if (literals.length === items.length) {
    const code = holdsNull ? conditional(found, TRUE_CODE, NULL_CODE) : found;
    return { type: BOOLEAN, code, nullIf: sought.nullIf, open: holdsNull, purity: purityOf([sought]) };
  }

  const result = scope.result("found", BOOLEAN);
  const assign = (value: Code): string => `${result.code.text} = ${scope.unit.assert(value, "boolean | null").text};`;
  scope.labelled("search", (inner, leave) => {
    const finishIf = (test: Code): void => {
      if (test !== FALSE_CODE) inner.line(`if (${undecided(test).text}) { ${assign(TRUE_CODE)} ${leave} }`);
    };
    if (sought.nullIf.length > 0) inner.line(`if (${undecided(anyOf(sought.nullIf)).text}) ${leave}`);
    if (!holdsNull) inner.line(assign(FALSE_CODE));
    finishIf(found);
    for (const item of items.filter(({ kind }) => kind !== "literal")) {
      const candidate = inner.settle(inner.value(item), "candidate");
      const isNull = anyOf(candidate.nullIf);
      finishIf(allOf([not(isNull), equalCodes(sought, candidate, [constantOf(operand), undefined], scope)]));
      if (isNull !== FALSE_CODE) inner.line(`if (${isNull.text}) ${assign(NULL_CODE)}`);
    }
  });
  return result;
}

function isAmong(sought: Operand, literals: readonly Literal[], scope: Scope): Code {
  const { unit } = scope;
  const values = literals.map(({ value }) => value).filter((value) => value !== null);
  if (values.length <= MOST_COMPARED_CONSTANTS) {
    const isLiteral = /^(-?\d|")/.test(boxed(sought).text) ? null : undefined;
    return anyOf(
      values.map((value) => equalCodes(sought, literalOperand(value, sought.type, unit), [isLiteral, value], scope)),
    );
  }
  const key = keyOf(sought.type);
  const list = dataLiteral(values);
  const keys = key ? `${list}.map((value) => ${staticCode(key, unit).text}(value))` : list;
  const set = unit.constant("candidates", `new Set${unit.typeArgument(unit.runtimeType("Value"))}(${keys})`);
  return callCode(`${set}.has`, [keyed(sought, unit).code]);
}
