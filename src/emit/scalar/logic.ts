import { BOOLEAN } from "../../../runtime/values/types.js";
import type { Expression, IsNull, Logical, Not } from "../../typed/expression.js";
import {
  allOf,
  anyOf,
  atom,
  type Code,
  FALSE_CODE,
  isNullCode,
  not,
  Precedence,
  relation,
  TRUE_CODE,
} from "../code.js";
import { boxed, isEffectful, isNullable, named, type Operand, purityOf } from "../operand.js";
import type { Scope } from "../scope.js";
import { drafted, needsStatements } from "./sequence.js";

export function isNull({ operand }: IsNull, scope: Scope): Operand {
  const value = scope.value(operand);
  const code = value.open || isEffectful(value) ? isNullCode(boxed(value)) : anyOf(value.nullIf);
  return { type: BOOLEAN, code, nullIf: [], purity: purityOf([value]) };
}

export function negation({ operand }: Not, scope: Scope): Operand {
  const given = scope.value(operand);
  const value = given.open ? scope.settle(given) : given;
  return { type: BOOLEAN, code: not(value.code), nullIf: value.nullIf, purity: purityOf([value]) };
}

/** AND or OR as a value, which may be NULL. */
export function logical({ kind, operands }: Logical, scope: Scope): Operand {
  const parts = operands.map((operand) => drafted(operand, scope));
  const values = parts.map(({ operand }) => operand);
  scope.place(parts[0].draft);
  const rest = parts.slice(1);
  if (!values.some(isNullable) && !rest.some(needsStatements)) {
    const code = (kind === "and" ? allOf : anyOf)(values.map((value) => value.code));
    return { type: BOOLEAN, code, nullIf: [], purity: purityOf(values) };
  }
  const result = scope.mutable(kind === "and" ? "all" : "any", boxed(values[0]), "boolean | null");
  const undecided = relation(atom(result), "!==", kind === "and" ? FALSE_CODE : TRUE_CODE);
  const combine = scope.unit.runtime(kind === "and" ? "nullableAnd" : "nullableOr");
  for (const { draft, operand } of rest) {
    assignWhen(undecided, draft, `${result} = ${combine}(${result}, ${boxed(operand).text});`, scope);
  }
  return named(result, BOOLEAN, true);
}

/** Runs the statements of `draft`, and then `assignment`, if the test holds. */
export function assignWhen(test: Code, draft: Scope, assignment: string, scope: Scope): void {
  if (draft.body.isEmpty) scope.line(`if (${test.text}) ${assignment}`);
  else {
    draft.line(assignment);
    scope.when(test, (inner) => inner.place(draft));
  }
}

/** Whether all of the operands, or else any of them, are `wanted`. No NULL needs to be carried along. */
export function testEach(operands: readonly Expression[], wanted: boolean, all: boolean, scope: Scope): Code {
  const combine = all ? allOf : anyOf;
  const parts = operands.map((operand) => {
    const draft = scope.draft();
    return { draft, test: draft.test(operand, wanted) };
  });
  // A run is an operand that needs statements, and those after it that need none.
  const runs: { draft: Scope; tests: Code[] }[] = [];
  for (const part of parts) {
    if (runs.length === 0 || needsStatements(part)) runs.push({ draft: part.draft, tests: [] });
    runs[runs.length - 1].tests.push(part.test);
  }
  const [first, ...rest] = runs;
  scope.place(first.draft);
  if (rest.length === 0) return combine(first.tests);
  const holds = atom(scope.mutable("holds", combine(first.tests), "boolean"));
  for (const { draft, tests } of rest) {
    assignWhen(all ? holds : not(holds), draft, `${holds.text} = ${combine(tests).text};`, scope);
  }
  return holds;
}

export function testOperand(given: Operand, wanted: boolean, scope: Scope): Code {
  const present = given.nullIf.map(not);
  if (!given.open) return allOf([...present, wanted ? given.code : not(given.code)]);
  // Only a call is sure to have a type that TypeScript lets be compared with either truth value.
  const code =
    /^\w+\(.*\)$/s.test(given.code.text) && given.code.precedence === Precedence.primary
      ? given.code
      : scope.unit.assert(given.code, "boolean | null");
  return allOf([...present, relation(code, "===", wanted ? TRUE_CODE : FALSE_CODE)]);
}
