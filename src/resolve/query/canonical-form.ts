import { sameType } from "../../../runtime/values/types.js";
import { compare, NEGATIONS } from "../../typed/build.js";
import type { Call, Comparison, Expression } from "../../typed/expression.js";
import { isExpression, operandsOf } from "../../typed/traverse-expression.js";
import { isNumeric } from "../../types/classes.js";

/** An expression, apart from the ways of writing it that Spark takes for the same. */
export interface CanonicalForm {
  readonly node: Expression;
  readonly ordered: readonly Expression[];
  /** The operands whose order does not count. */
  readonly unordered: readonly Expression[];
}

const COMMUTATIVE = /^(add|multiply|bitAnd|bitOr|bitXor)/;

export function canonicalFormOf(node: Expression): CanonicalForm {
  if (node.kind === "not" && node.operand.kind === "comparison") {
    const { operator, left, right } = node.operand;
    const negation = NEGATIONS[operator];
    if (negation) return canonicalFormOf(compare(negation, left, right));
  }
  if (node.kind === "comparison") return comparisonForm(node);
  if (node.kind === "and" || node.kind === "or") return { node, ordered: [], unordered: node.operands };
  if (node.kind === "inList") return { node, ordered: [node.operand], unordered: node.items };
  if (node.kind === "call" && isCommutative(node)) return { node, ordered: [], unordered: termsOf(node) };
  return { node, ordered: operandsOf(node), unordered: [] };
}

function comparisonForm(node: Comparison): CanonicalForm {
  const { operator, left, right } = node;
  if (operator === ">" || operator === ">=")
    return canonicalFormOf(compare(operator === ">" ? "<" : "<=", right, left));
  const isSymmetric = operator !== "<" && operator !== "<=";
  return { node, ordered: isSymmetric ? [] : [left, right], unordered: isSymmetric ? [left, right] : [] };
}

const isCommutative = ({ implementation, type }: Call): boolean => isNumeric(type) && COMMUTATIVE.test(implementation);

/** `a + (b + c)` has three. */
function termsOf(chain: Call): Expression[] {
  return chain.arguments.filter(isExpression).flatMap((operand) => {
    const continues = operand.kind === "call" && operand.implementation === chain.implementation;
    return continues && sameType(operand.type, chain.type) ? termsOf(operand) : operand;
  });
}
