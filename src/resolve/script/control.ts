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

export function resolveIf(
  { branches, otherwise = [] }: Syntax.If | Syntax.CaseStatement,
  nesting: Nesting,
): Statement[] {
  const from = (index: number): Statement[] => {
    if (index === branches.length) return nesting.statements(otherwise, nesting);
    return branch(nesting, branches[index].when, () => [
      nesting.statements(branches[index].body, nesting),
      from(index + 1),
    ]);
  };
  return from(0);
}

const OPERAND = "case operand";

/** The operand is evaluated once. Each WHEN is then coerced against it alone, when it is reached. */
export function resolveCase(syntax: Syntax.CaseStatement, nesting: Nesting): Statement[] {
  const { operand, branches, otherwise = [] } = syntax;
  if (!operand) return resolveIf(syntax, nesting);
  const { statements, member } = declareOperand(OPERAND, operand, nesting);
  const comparing = { ...nesting, scopes: [...nesting.scopes, { members: [member] }] };
  const from = (index: number): Statement[] => {
    if (index === branches.length) return nesting.statements(otherwise, nesting);
    const { when: value, body } = branches[index];
    const { span } = value;
    const held: Syntax.Expression = { kind: "reference", span, name: { kind: "parts", span, parts: [OPERAND] } };
    const equality: Syntax.Expression = { kind: "operator", span, operator: "=", operands: [held, value] };
    const text = `\`${OPERAND}\` = (${nesting.source.text.slice(span.start, span.end)})`;
    return branch(comparing, equality, () => [nesting.statements(body, nesting), from(index + 1)], text);
  };
  return [...statements, ...from(0)];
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
