import {
  Condition,
  condition,
  INVALID_VARIABLE_DECLARATION,
  NOT_IMPLEMENTED,
  VARIABLE_ALREADY_EXISTS,
} from "../../../runtime/errors/index.js";
import { BOOLEAN, type DataType, withoutLimits } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { FALSE, literal, read, TRUE } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { attemptAhead, bindAhead, raiseAgain } from "../binding/ahead.js";
import type { Fragment } from "../binding/late.js";
import { type Local, localOf, type Member, mayHold } from "../binding/locals.js";
import { StatementEnvironment } from "../binding/statement-environment.js";
import { assign, declare, frameVariable } from "../binding/statements.js";
import { Deferred } from "../environment.js";
import { Resolver } from "../resolver.js";
import { checkDeclaration } from "../simple/session-variables.js";
import type { Nesting } from "./nesting.js";

export interface Declaration {
  readonly members: readonly Member[];
  /** These cannot fail, and stand outside the reach of any handler. */
  readonly declares: readonly Statement[];
  /** Evaluates a default that may fail. */
  readonly initializes: readonly Statement[];
}

/**
 * `follows` says that an earlier default of the block may fail, so this one must wait its turn. `doubtful` says that a
 * handler could look at the variables after a failure, when they do not exist.
 */
export function resolveDeclaration(
  syntax: Syntax.DeclareVariable,
  nesting: Nesting,
  { follows, doubtful }: { readonly follows: boolean; readonly doubtful: boolean },
): Declaration {
  const written = localNames(syntax, nesting);
  const names = written.map((name) => name.toLowerCase());
  checkDeclaration(syntax, names);
  const taken = names.find((name) => nesting.scopes.at(-1)?.members.some((member) => mayHold(member, name)));
  if (taken !== undefined) return declareAgain(taken, syntax, nesting);
  const initial = syntax.default?.expression;
  const type = syntax.type ?? (initial && typeAhead(initial, nesting));
  if (!type) return declareFrame(names, initial as Syntax.Expression, nesting, syntax.default?.text);

  const locals = written.map((name): Local => ({ ...localOf(name, type), default: syntax.default?.text }));
  const [first, ...others] = locals.map(({ variable }) => variable);
  const evaluation = initial ? bindAhead(nesting, { ...valueFragment(initial, type, true), result: first }) : [];
  const safe = safeValue(evaluation, nesting);
  if (!initial || (safe && (!follows || safe.kind === "literal"))) {
    return { members: locals, declares: locals.map(({ variable }) => declare(variable, safe)), initializes: [] };
  }
  const exists = doubtful && !safe ? { name: `${written[0]} exists`, type: BOOLEAN } : undefined;
  return {
    members: locals.map((local) => ({ ...local, exists })),
    declares: [...locals.map(({ variable }) => declare(variable)), ...(exists ? [declare(exists, FALSE)] : [])],
    initializes: [
      ...evaluation,
      ...others.map((other) => assign(other, read(first))),
      ...(exists ? [assign(exists, TRUE)] : []),
    ],
  };
}

function localNames(syntax: Syntax.DeclareVariable, nesting: Nesting): string[] {
  const invalid = (detail: string, kind: string): Condition =>
    condition(INVALID_VARIABLE_DECLARATION, { detail }, kind).at(syntax.span);
  if (syntax.replace) throw invalid("A local variable cannot be declared with OR REPLACE.", "REPLACE_LOCAL_VARIABLE");
  return syntax.names.map((name) => {
    const parts = name.kind === "parts" ? name.parts : computedName(name, nesting);
    if (parts.length > 1)
      throw invalid("The name of a local variable cannot be qualified.", "QUALIFIED_LOCAL_VARIABLE");
    return parts[0];
  });
}

function computedName(name: Syntax.ComputedName, nesting: Nesting): readonly string[] {
  try {
    return new Resolver(new StatementEnvironment(nesting)).name(name);
  } catch (raised) {
    if (!(raised instanceof Deferred)) throw raised;
    throw condition(NOT_IMPLEMENTED, { feature: "a local variable whose name is computed as the script runs" }).at(
      name.span,
    );
  }
}

function declareAgain(name: string, syntax: Syntax.DeclareVariable, nesting: Nesting): Declaration {
  const raised = condition(VARIABLE_ALREADY_EXISTS, { variableName: `\`${name}\`` });
  nesting.build?.report({ kind: "raises", source: nesting.source, span: syntax.span, raised });
  return { members: [], declares: [], initializes: [raiseAgain(raised)] };
}

function valueFragment(syntax: Syntax.Expression, type: DataType, isDefault?: true): Fragment {
  return { form: { kind: "value", type, isDefault }, syntax, span: syntax.span };
}

/** The type of an expression, if nothing that happens before it is reached can change it. */
function typeAhead(syntax: Syntax.Expression, nesting: Nesting): DataType | undefined {
  const build = nesting.build && { ...nesting.build, report: () => {} };
  const fragment = { form: { kind: "frame", names: [] }, syntax, span: syntax.span } as const;
  const attempt = attemptAhead(
    { ...nesting, build },
    fragment,
    (environment) => new Resolver(environment).expression(syntax).type,
  );
  return attempt.kind === "resolved" && !attempt.guard ? withoutLimits(attempt.outcome) : undefined;
}

function declareFrame(
  names: readonly string[],
  syntax: Syntax.Expression,
  nesting: Nesting,
  text?: string,
): Declaration {
  const variable = frameVariable(names[0]);
  const form = { kind: "frame", names, isDefault: text !== undefined } as const;
  const initializes = bindAhead(nesting, { form, syntax, span: syntax.span, result: variable });
  return { members: [{ kind: "frame", names, variable, default: text }], declares: [declare(variable)], initializes };
}

/** The value of a default that cannot fail: a variable, or a constant. */
function safeValue(evaluation: readonly Statement[], nesting: Nesting): Expression | undefined {
  const [only] = evaluation;
  if (evaluation.length !== 1 || only.kind !== "assign") return undefined;
  const [value] = only.values;
  if (value.kind === "variable") return value;
  try {
    const constant = new StatementEnvironment({ ...nesting, reached: undefined }).constant(value);
    return constant === undefined ? undefined : literal(constant, value.type);
  } catch (raised) {
    if (raised instanceof Condition || raised instanceof Deferred) return undefined;
    throw raised;
  }
}

/** Holds the operand of a simple CASE in a variable that no SQL declares. */
export function declareOperand(
  name: string,
  syntax: Syntax.Expression,
  nesting: Nesting,
): { member: Member; statements: Statement[] } {
  const type = typeAhead(syntax, nesting);
  if (!type) {
    const { members, declares, initializes } = declareFrame([name], syntax, nesting);
    return { member: members[0], statements: [...declares, ...initializes] };
  }
  const member = localOf(name, type);
  return {
    member,
    statements: [
      declare(member.variable),
      ...bindAhead(nesting, { ...valueFragment(syntax, type), result: member.variable }),
    ],
  };
}
