import { DIVIDE_BY_ZERO, REMAINDER_BY_ZERO } from "../../../runtime/errors/index.js";
import { VARIANT } from "../../../runtime/values/types.js";
import { and, call, choose, compare, data, isNull, literal, namedData, not } from "../../typed/build.js";
import type { Call, Expression, RuntimeName } from "../../typed/expression.js";
import { mayBeNull } from "../../typed/nullability.js";
import type { Assign, Statement } from "../../typed/script.js";
import { isExpression } from "../../typed/traverse-expression.js";
import { mapBodies } from "../../typed/traverse-script.js";
import { sqlName } from "../../types/rules.js";

/**
 * Tests for a zero divisor or a malformed number before the call that would throw, where a handler in a loop expects
 * them. The emitter can then go to the handler without a throw, which costs as much as a hundred statements.
 *
 *   SET share = total DIV parts   →   IF parts = 0 THEN raise DIVIDE_BY_ZERO ELSE SET share = total DIV parts
 */
export function raiseInPlace(list: readonly Statement[], handled = false, repeats = false): Statement[] {
  return list.flatMap((statement) => {
    if (statement.kind === "assign") return handled && repeats ? checkFirst(statement) : statement;
    if (statement.kind === "protect") {
      const takesErrors = statement.handlers.some(({ notFoundOnly }) => !notFoundOnly);
      return { ...statement, body: raiseInPlace(statement.body, handled || takesErrors, repeats) };
    }
    const loops = statement.kind === "loop" || statement.kind === "forEach";
    return mapBodies(statement, (body) => raiseInPlace(body, handled, repeats || loops));
  });
}

const ZERO_TESTS: Partial<Record<RuntimeName, object>> = {
  nonZeroDivisor: DIVIDE_BY_ZERO,
  nonZeroModulus: REMAINDER_BY_ZERO,
};

/** Each cast's twin, which gives NULL just where the cast raises CAST_INVALID_INPUT. */
const PARSERS: Partial<Record<RuntimeName, RuntimeName>> = {
  stringToBoolean: "parseBoolean",
  stringToDate: "parseDate",
  stringToDouble: "parseDouble",
  stringToInteger: "parseInteger",
  stringToLong: "parseLong",
};

const isStrictCall = (expression: Expression): expression is Call =>
  expression.kind === "call" && (expression.nulls === "propagate" || expression.nulls === "introduce");

const isCheckable = ({ implementation }: Call): boolean => implementation in ZERO_TESTS || implementation in PARSERS;

const DEEPEST = 12;

function holdsCheckable(expression: Expression, depth = 0): boolean {
  if (!isStrictCall(expression) || depth > DEEPEST) return false;
  return (
    isCheckable(expression) ||
    expression.arguments.filter(isExpression).some((operand) => holdsCheckable(operand, depth + 1))
  );
}

function checkFirst(assign: Assign): readonly Statement[] {
  if (assign.values.length > 1) return [assign];
  const lifting = new Lifting();
  const value = lifting.lift(assign.values[0], []);
  lifting.current.push({ ...assign, values: [value] });
  return lifting.statements;
}

/** Takes an expression apart in its own order of evaluation. `present` holds what must not be NULL for a part to run. */
class Lifting {
  readonly statements: Statement[] = [];
  current = this.statements;

  lift(expression: Expression, outer: readonly Expression[]): Expression {
    if (!isStrictCall(expression) || !holdsCheckable(expression)) return expression;
    const checks = isCheckable(expression);
    const last = expression.arguments.findLastIndex((operand) => isExpression(operand) && holdsCheckable(operand));
    const present = [...outer];
    const operands = expression.arguments.map((operand, index) => {
      if (!isExpression(operand) || (!checks && index > last)) return operand;
      const lifted = this.lift(operand, present);
      return checks || index < last ? present[present.push(this.settle(lifted, present)) - 1] : lifted;
    });
    const rebuilt = { ...expression, arguments: operands };
    return checks ? this.check(rebuilt, present) : rebuilt;
  }

  private check(checked: Call, present: readonly Expression[]): Expression {
    const operand = checked.arguments[0] as Expression;
    const parser = PARSERS[checked.implementation];
    if (!parser) {
      const isZero = compare("=", operand, literal(0, operand.type));
      this.raiseIf(and([...presenceOf(present.slice(0, -1)), isZero]), "condition", [
        data(ZERO_TESTS[checked.implementation]),
        namedData("noArguments", {}),
      ]);
      return operand;
    }
    const rest = checked.implementation === "stringToInteger" ? checked.arguments.slice(1) : [];
    const parsed = this.settle(call(parser, [operand, ...rest], checked.type, "introduce"), [], "parsed");
    this.raiseIf(and([isNull(parsed), ...presenceOf(present)]), "invalidCast", [operand, data(sqlName(checked.type))]);
    return present.some((value) => mayBeNull(value)) ? parsed : ({ ...parsed, neverNull: true } as Expression);
  }

  private settle(value: Expression, present: readonly Expression[], name = "operand"): Expression {
    if (value.kind === "literal" || value.kind === "variable") return value;
    const variable = { name, type: value.type };
    const tests = presenceOf(present);
    const guarded = tests.length === 0 ? value : choose(and(tests), value, literal(null, value.type));
    const neverNull = !mayBeNull(guarded);
    this.current.push(
      { kind: "declare", variable, neverNull },
      { kind: "assign", targets: [variable], values: [guarded] },
    );
    return { kind: "variable", type: value.type, variable, neverNull };
  }

  private raiseIf(test: Expression, maker: RuntimeName, operands: Call["arguments"]): void {
    const otherwise: Statement[] = [];
    const condition = { ...call(maker, operands, VARIANT, "absorb"), exact: true };
    this.current.push({ kind: "if", condition: test, body: [{ kind: "raise", condition }], otherwise });
    this.current = otherwise;
  }
}

const presenceOf = (values: readonly Expression[]): Expression[] =>
  values.filter((value) => mayBeNull(value)).map((value) => not(isNull(value)));
