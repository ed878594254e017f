import { Context } from "../../../runtime/context.js";
import { Condition } from "../../../runtime/errors/index.js";
import type { Value } from "../../../runtime/values/value.js";
import { evaluateConstant } from "../../interpret/constant.js";
import { and, FALSE, literal, NEGATIONS, not, or, TRUE } from "../../typed/build.js";
import type { Argument, Case, Coalesce, Expression, Logical, Not } from "../../typed/expression.js";
import { inPlaceOf, substitute } from "../../typed/rewrite.js";
import { isExpression, operandsOf, type Rewrite, transform } from "../../typed/traverse-expression.js";
import { isTrivial } from "../properties.js";

/** A larger value is better computed than spelled out in generated code. */
const LONGEST_LITERAL = 200;

const isNullLiteral = (operand: Argument): boolean => operand.kind === "literal" && operand.value === null;
const is = (operand: Expression, value: Value): boolean => operand.kind === "literal" && operand.value === value;

/**
 * Simplifies one node, whose operands are already simplified. What raises is left as it is, to raise if it is reached.
 *
 *   x < DATE '2026-01-31' + 1 AND TRUE   →   x < DATE '2026-02-01'
 *   1 / x + NULL                         →   NULL
 */
export function constantFolder(): Rewrite {
  let context: Context | undefined;
  const fold: Rewrite = (expression) => {
    const simpler = inPlaceOf(expression, simplify(expression, fold));
    if (!hasConstantOperands(simpler)) return simpler;
    try {
      context ??= new Context();
      const value = evaluateConstant(simpler, context);
      return lengthOf(value) <= LONGEST_LITERAL ? literal(value, simpler.type) : simpler;
    } catch (raised) {
      if (raised instanceof Condition) return simpler;
      throw raised;
    }
  };
  return (expression) => (isTrivial(expression) ? expression : fold(expression));
}

function hasConstantOperands(expression: Expression): boolean {
  if (isTrivial(expression) || expression.kind === "subquery") return false;
  if (expression.kind !== "call") return operandsOf(expression).every(({ kind }) => kind === "literal");
  const isConstant = (argument: Argument): boolean =>
    isExpression(argument) ? argument.kind === "literal" : argument.kind !== "lambda" && argument.kind !== "context";
  return !expression.volatile && expression.arguments.every(isConstant);
}

function lengthOf(value: Value): number {
  if (typeof value === "string" || value instanceof Uint8Array) return value.length;
  if (value === null || typeof value !== "object") return 1;
  if (Array.isArray(value)) return value.reduce((length: number, element) => length + lengthOf(element), 1);
  return "months" in value ? 1 : Number.POSITIVE_INFINITY;
}

function simplify(expression: Expression, fold: Rewrite): Expression {
  const unknown = (): Expression => literal(null, expression.type);
  switch (expression.kind) {
    case "call": {
      const strict = expression.nulls === "propagate" || expression.nulls === "introduce";
      return strict && expression.arguments.some(isNullLiteral) ? unknown() : expression;
    }
    case "comparison":
      return expression.operator !== "<=>" && [expression.left, expression.right].some(isNullLiteral)
        ? unknown()
        : expression;
    case "and":
    case "or":
      return simplifyLogical(expression);
    case "not":
      return simplifyNot(expression);
    case "case":
      return simplifyCase(expression);
    case "coalesce":
      return simplifyCoalesce(expression);
    case "field":
      return expression.operand.kind === "construct" ? expression.operand.elements[expression.index] : expression;
    case "let": {
      if (!isTrivial(expression.value)) return expression;
      const body = substitute(expression.body, new Map([[expression.column, expression.value]]));
      return expression.value.kind === "literal" ? transform(body, fold) : body;
    }
    default:
      return expression;
  }
}

function simplifyLogical({ kind, operands }: Logical): Expression {
  const decisive = kind === "or";
  if (operands.some((operand) => is(operand, decisive))) return decisive ? TRUE : FALSE;
  return (decisive ? or : and)(operands.filter((operand) => !is(operand, !decisive)));
}

function simplifyNot(expression: Not): Expression {
  const { operand } = expression;
  if (operand.kind === "not") return operand.operand;
  if (operand.kind === "or") return and(operand.operands.map((part) => simplifyNot(not(part) as Not)));
  const opposite = operand.kind === "comparison" && NEGATIONS[operand.operator];
  return opposite ? { ...operand, operator: opposite } : expression;
}

function simplifyCase(expression: Case): Expression {
  const possible = expression.branches.filter(({ when }) => when.kind !== "literal" || when.value === true);
  const certain = possible.findIndex(({ when }) => when.kind === "literal");
  const branches = certain < 0 ? possible : possible.slice(0, certain);
  const otherwise = certain < 0 ? expression.otherwise : possible[certain].result;
  return branches.length === 0 ? otherwise : { ...expression, branches, otherwise };
}

function simplifyCoalesce(expression: Coalesce): Expression {
  const possible = expression.operands.filter((operand) => !isNullLiteral(operand));
  const certain = possible.findIndex(({ kind }) => kind === "literal");
  const operands = certain < 0 ? possible : possible.slice(0, certain + 1);
  return operands.length > 1 ? { ...expression, operands } : (operands[0] ?? expression.operands[0]);
}
