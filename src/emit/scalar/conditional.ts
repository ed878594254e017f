import type { Attempt, Case, Coalesce, Let } from "../../typed/expression.js";
import type { Body } from "../body.js";
import { type Code, conditional, FALSE_CODE, firstPresent, TRUE_CODE } from "../code.js";
import { stringLiteral } from "../literals.js";
import { boxed, isAlwaysNull, isNullable, named, nullOperand, type Operand, purityOf } from "../operand.js";
import type { Scope } from "../scope.js";
import { assignWhen } from "./logic.js";
import { type Drafted, drafted, needsStatements } from "./sequence.js";

const MOST_CHAINED_BRANCHES = 8;

interface Branch {
  /** Holds the statements that `test` needs. */
  readonly draft: Scope;
  readonly test: Code;
  readonly result: Drafted;
}

export function caseOf(node: Case, scope: Scope): Operand {
  const branches = node.branches.map(({ when, result }, index): Branch => {
    const draft = scope.draft();
    return { draft, test: (index === 0 ? scope : draft).test(when), result: drafted(result, scope) };
  });
  const otherwise = drafted(node.otherwise, scope);
  const results = [...branches.map(({ result }) => result), otherwise];
  const nullable = results.some(({ operand }) => isNullable(operand));
  if (branches.length > MOST_CHAINED_BRANCHES || [...branches, ...results].some(needsStatements)) {
    const name = scope.fresh("chosen");
    scope.line(`let ${name}${scope.unit.annotate(node.type, nullable)};`);
    chooseInBlock(name, branches, otherwise, scope);
    return named(name, node.type, nullable);
  }
  if (results.every(({ operand }) => isAlwaysNull(operand))) {
    scope.line(`void (${chain(branches, otherwise).text});`);
    return nullOperand(scope.unit, node.type);
  }
  return { type: node.type, code: chain(branches, otherwise), nullIf: [], open: nullable, purity: "effectful" };
}

const chain = (branches: readonly Branch[], otherwise: Drafted): Code =>
  branches.reduceRight(
    (rest, { test, result }) => conditional(test, boxed(result.operand), rest),
    boxed(otherwise.operand),
  );

function chooseInBlock(name: string, branches: readonly Branch[], otherwise: Drafted, scope: Scope): void {
  const assign = ({ draft, operand }: Drafted, inner: Scope): void => {
    inner.place(draft);
    inner.line(`${name} = ${boxed(operand).text};`);
  };
  scope.labelled("choice", (choice, leave) => {
    for (const { draft, test, result } of branches) {
      choice.place(draft);
      if (test === TRUE_CODE) return assign(result, choice);
      if (test === FALSE_CODE) continue;
      choice.when(test, (inner) => {
        assign(result, inner);
        inner.line(leave);
      });
    }
    assign(otherwise, choice);
  });
}

export function coalesce({ operands, type }: Coalesce, scope: Scope): Operand {
  const parts: Drafted[] = [];
  for (const operand of operands) {
    const part = drafted(operand, scope);
    if (needsStatements(part) || !isAlwaysNull(part.operand)) parts.push(part);
    if (!isNullable(part.operand)) break;
  }
  if (parts.length === 0) return nullOperand(scope.unit, type);
  const [first, ...rest] = parts;
  const values = parts.map(({ operand }) => operand);
  const nullable = values.every(isNullable);
  scope.place(first.draft);
  if (rest.length === 0) return first.operand;
  if (!rest.some(needsStatements) && !isAlwaysNull(first.operand)) {
    return { type, code: firstPresent(values.map(boxed)), nullIf: [], open: nullable, purity: purityOf(values) };
  }
  const result = named(scope.mutable("present", boxed(first.operand), scope.unit.typeOf(type)), type, true);
  for (const { draft, operand } of rest) {
    assignWhen(result.nullIf[0], draft, `${result.code.text} = ${boxed(operand).text};`, scope);
  }
  return nullable ? result : named(result.code.text, type, false);
}

/** The scope in which the body of a `let` is read. */
export function bindShared({ column, value }: Let, scope: Scope): Scope {
  const inner = scope.inner(scope.body);
  inner.bind(column, scope.settle(scope.value(value), column.name));
  return inner;
}

export function attempt({ operand, type, reportAs }: Attempt, scope: Scope): Operand {
  const { unit } = scope;
  const attempted = drafted(operand, scope);
  const nullable = !reportAs || isNullable(attempted.operand);
  const name = scope.fresh("attempted");
  const raised = scope.fresh("raised");
  scope.line(`let ${name}${unit.annotate(type, nullable)};`);
  const fill = (body: Body): void => {
    scope.inner(body).place(attempted.draft);
    body.line(`${name} = ${boxed(attempted.operand).text};`);
  };
  scope.body.block("try", fill, `} catch (${raised}) {`);
  const recovery = scope.body.indented();
  recovery.line(`if (!${unit.runtime("isRecoverable")}(${raised})) throw ${raised};`);
  const report = [raised, ...(reportAs?.details ?? []).map(stringLiteral)].join(", ");
  recovery.line(reportAs ? `throw ${unit.runtime(reportAs.implementation)}(${report});` : `${name} = null;`);
  scope.line("}");
  return named(name, type, nullable);
}
