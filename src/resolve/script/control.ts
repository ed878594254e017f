import type * as Syntax from "../../syntax/index.js";
import type { Statement } from "../../typed/script.js";
import { evaluateAhead } from "../binding/ahead.js";
import { step, when } from "../binding/statements.js";
import { declareOperand } from "./declarations.js";
import { enterLabelled, labelFor } from "./labels.js";
import { leave, type Nesting } from "./nesting.js";

type Body = readonly Statement[];

function branch(nesting: Nesting, condition: Syntax.Expression, arms: () => [Body, Body], text?: string): Statement[] {
  const { setup, value } = evaluateAhead(nesting, condition, undefined, text);
  return [step(nesting, condition.span, [...setup, when(value, ...arms())], false)];
}

export function resolveIf(syntax: Syntax.If | Syntax.CaseStatement, nesting: Nesting): Statement[] {
  return chain(syntax, nesting, (condition, arms) => branch(nesting, condition, arms));
}

const LONGEST_NESTED_CHAIN = 12;

/** Each branch stands in the `else` of the one before. A long chain would nest too deep, so it is a row of exits. */
function chain(
  { branches, otherwise = [] }: Syntax.If | Syntax.CaseStatement,
  nesting: Nesting,
  test: (when: Syntax.Expression, arms: () => [Body, Body]) => Statement[],
): Statement[] {
  const resolve = (list: readonly Syntax.Statement[]): Statement[] => nesting.statements(list, nesting);
  const from = (index: number): Statement[] =>
    index === branches.length
      ? resolve(otherwise)
      : test(branches[index].when, () => [resolve(branches[index].body), from(index + 1)]);
  if (branches.length <= LONGEST_NESTED_CHAIN) return from(0);
  const label = { name: "chosen" };
  const exits = branches.flatMap(({ when, body }) => test(when, () => [[...resolve(body), leave(label)], []]));
  return [{ kind: "block", label, body: [...exits, ...resolve(otherwise)] }];
}

const OPERAND = "case operand";

/** The operand is evaluated once. Each WHEN is then coerced against it alone, when it is reached. */
export function resolveCase(syntax: Syntax.CaseStatement, nesting: Nesting): Statement[] {
  if (!syntax.operand) return resolveIf(syntax, nesting);
  const { statements, member } = declareOperand(OPERAND, syntax.operand, nesting);
  const comparing = { ...nesting, scopes: [...nesting.scopes, { members: [member] }] };
  const compare = (value: Syntax.Expression, arms: () => [Body, Body]): Statement[] => {
    const { span } = value;
    const held: Syntax.Expression = { kind: "reference", span, name: { kind: "parts", span, parts: [OPERAND] } };
    const equality: Syntax.Expression = { kind: "operator", span, operator: "=", operands: [held, value] };
    return branch(comparing, equality, arms, `\`${OPERAND}\` = (${nesting.source.text.slice(span.start, span.end)})`);
  };
  return [...statements, ...chain(syntax, nesting, compare)];
}

export function resolveLoop(syntax: Syntax.While | Syntax.Loop, nesting: Nesting): Statement[] {
  const label = labelFor(syntax, "loop");
  const inner = enterLabelled(nesting, syntax, { leave: leave(label), iterate: { kind: "iterate", label } });
  const test = syntax.kind === "while" ? branch(nesting, syntax.condition, () => [[], [leave(label)]]) : [];
  return [{ kind: "loop", label, body: [...test, ...inner.statements(syntax.body, inner)] }];
}

/** ITERATE still tests UNTIL, so it leaves only the pass. */
export function resolveRepeat(syntax: Syntax.Repeat, nesting: Nesting): Statement[] {
  const label = labelFor(syntax, "repeat");
  const pass = { name: "pass" };
  const inner = enterLabelled(nesting, syntax, { leave: leave(label), iterate: leave(pass) });
  const body: Statement = { kind: "block", label: pass, body: inner.statements(syntax.body, inner) };
  return [{ kind: "loop", label, body: [body, ...branch(nesting, syntax.until, () => [[leave(label)], []])] }];
}
