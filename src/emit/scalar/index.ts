import type { Expression, FieldAccess, VariableReference } from "../../typed/expression.js";
import { arrayCode, type Code, elementCode } from "../code.js";
import { boxed, isAlwaysNull, named, nullAlsoIf, nullOperand, type Operand, purityOf, untyped } from "../operand.js";
import type { Scope } from "../scope.js";
import { call, shallow } from "./call.js";
import { comparison, inList } from "./comparison.js";
import { attempt, bindShared, caseOf, coalesce } from "./conditional.js";
import { testByDictionary } from "./dictionary.js";
import { isNull, logical, negation, testEach, testOperand } from "./logic.js";
import { evaluateInOrder } from "./sequence.js";
import { literalOperand } from "./static.js";
import { subquery } from "./subquery.js";

export function value(expression: Expression, scope: Scope): Operand {
  const operand = shallow(operandFor(expression, scope), scope);
  if (operand.type === expression.type) return operand;
  // A value of type VOID is NULL, and must pass for any type that it has been given since.
  const isVoid = operand.type.kind === "void" && operand.purity === "atomic";
  return isVoid ? nullOperand(scope.unit, expression.type) : { ...operand, type: expression.type };
}

function operandFor(expression: Expression, scope: Scope): Operand {
  switch (expression.kind) {
    case "literal":
      return literalOperand(expression.value, expression.type, scope.unit);
    case "column":
      return scope.column(expression.column);
    case "variable":
      return variable(expression, scope);
    case "call":
      return call(expression, scope);
    case "comparison":
      return comparison(expression, scope);
    case "and":
    case "or":
      return logical(expression, scope);
    case "not":
      return negation(expression, scope);
    case "isNull":
      return isNull(expression, scope);
    case "inList":
      return inList(expression, scope);
    case "case":
      return caseOf(expression, scope);
    case "coalesce":
      return coalesce(expression, scope);
    case "let":
      return bindShared(expression, scope).value(expression.body);
    case "attempt":
      return attempt(expression, scope);
    case "construct": {
      const elements = evaluateInOrder(expression.elements, scope);
      return { type: expression.type, code: arrayCode(elements.map(boxed)), nullIf: [], purity: purityOf(elements) };
    }
    case "field":
      return field(expression, scope);
    case "subquery":
      return subquery(expression, scope);
    case "aggregate":
    case "window":
    case "generator":
      throw new TypeError(`An unplaced ${expression.kind} call has reached the emitter.`);
  }
}

export function test(expression: Expression, scope: Scope, wanted: boolean): Code {
  switch (expression.kind) {
    case "and":
    case "or":
      return testEach(expression.operands, wanted, (expression.kind === "and") === wanted, scope);
    case "not":
      return test(expression.operand, scope, !wanted);
    case "let":
      return test(expression.body, bindShared(expression, scope), wanted);
    default: {
      const emit = (inner: Scope): Code => testOperand(value(expression, inner), wanted, inner);
      return testByDictionary(expression, scope, emit) ?? emit(scope);
    }
  }
}

function variable({ variable, type, neverNull }: VariableReference, scope: Scope): Operand {
  const { unit } = scope;
  const declared = unit.typeOfVariable(variable);
  const name = scope.use({ name: unit.nameOf(variable), type: declared });
  if (!neverNull) return named(name, variable.type, true);
  return named(unit.typed && declared.endsWith("| null") ? `${name}!` : name, type, false);
}

function field({ operand, index, type }: FieldAccess, scope: Scope): Operand {
  const struct = scope.settle(scope.value(operand), "struct");
  if (isAlwaysNull(struct)) return nullOperand(scope.unit, type);
  return nullAlsoIf(struct.nullIf, untyped(scope.unit, elementCode(struct.code, index), type));
}
