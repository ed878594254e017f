import type { DataType } from "../../../runtime/values/types.js";
import type { Expression } from "../../typed/expression.js";
import { anyOf, type Code, undecided } from "../code.js";
import { isEffectful, isNullable, nullAlsoIf, nullTestsOf, type Operand } from "../operand.js";
import type { Scope } from "../scope.js";

/** Past this many operands that may be NULL, statements are plainer than one expression, and stay linear in size. */
const MOST_NULL_TESTS = 6;

/** An operand, with the statements that must run before it. */
export interface Drafted {
  readonly draft: Scope;
  readonly operand: Operand;
}

export function drafted(expression: Expression, scope: Scope): Drafted {
  const draft = scope.draft();
  return { draft, operand: draft.value(expression) };
}

export const needsStatements = ({ draft }: { readonly draft: Scope }): boolean => !draft.body.isEmpty;

/** Gives operands that, if evaluated in order, raise what the expressions would. */
export function evaluateInOrder(expressions: readonly Expression[], scope: Scope): Operand[] {
  const parts = expressions.map((expression) => drafted(expression, scope));
  const lastWithStatements = parts.findLastIndex(needsStatements);
  return parts.map(({ draft, operand }, index) => {
    scope.place(draft);
    return index < lastWithStatements && isEffectful(operand) ? scope.settle(operand) : operand;
  });
}

/** What an operation makes of operands that are not NULL. */
export type Outcome = Pick<Operand, "code" | "open" | "purity">;

/**
 * An operation that is NULL if an operand is. What comes before a NULL operand is evaluated, and what comes after it
 * is not. `first` is ready, and `rest` are still to be placed.
 */
export function strictly(
  first: Operand,
  rest: readonly Drafted[],
  type: DataType,
  scope: Scope,
  operate: (operands: readonly Code[]) => Outcome,
): Operand {
  const parts = [{ draft: scope.draft(), operand: first }, ...rest];
  if (!fitsOneExpression(parts)) return strictlyInBlock(parts, type, scope, operate);

  const operands: Operand[] = [];
  const settleFrom = (start: number): void => {
    for (let index = start; index < operands.length; index++) {
      const operand = operands[index];
      if (!operand.open && !isEffectful(operand)) continue;
      operands[index] = scope.settle(nullAlsoIf(nullTestsOf(operands.slice(0, index)), operand));
    }
  };
  const tested = new Set<string>();
  let settled = 0;
  for (const part of parts) {
    const { operand } = part;
    if (needsStatements(part) || operand.open || operand.nullIf.some(({ text }) => !tested.has(text))) {
      settleFrom(settled);
      settled = operands.length;
    }
    scope.place(part.draft);
    operands.push(operand);
    for (const { text } of operand.nullIf) tested.add(text);
    if (operand.open) settleFrom(settled);
  }
  const outcome = operate(operands.map(({ code }) => code));
  const purity = operands.some(isEffectful) ? "effectful" : outcome.purity;
  return { type, ...outcome, purity, nullIf: nullTestsOf(operands) };
}

function fitsOneExpression(parts: readonly Drafted[]): boolean {
  let nullable = 0;
  for (const part of parts) {
    if (nullable > 0 && needsStatements(part)) return false;
    if (isNullable(part.operand)) nullable++;
  }
  return nullable <= MOST_NULL_TESTS;
}

function strictlyInBlock(
  parts: readonly Drafted[],
  type: DataType,
  scope: Scope,
  operate: (operands: readonly Code[]) => Outcome,
): Operand {
  const result = scope.result("result", type);
  scope.labelled("unlessNull", (inner, leave) => {
    const operands = parts.map(({ draft, operand }) => {
      inner.place(draft);
      const { code, nullIf } = inner.settle(operand);
      if (nullIf.length > 0) inner.line(`if (${undecided(anyOf(nullIf)).text}) ${leave}`);
      return code;
    });
    inner.line(`${result.code.text} = ${operate(operands).code.text};`);
  });
  return result;
}
