import { condition, VARIABLE_ALREADY_EXISTS } from "../../../runtime/errors/index.js";
import { structType } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { CONTEXT, data, isNull, read } from "../../typed/build.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import type { Label, Statement } from "../../typed/script.js";
import { attemptAhead, choosePath, raiseAgain } from "../binding/ahead.js";
import { type Fragment, lateCall } from "../binding/late.js";
import { localOf, type Member } from "../binding/locals.js";
import { assign, declare, delegate, frameVariable, internal, perform, when } from "../binding/statements.js";
import { Resolver } from "../resolver.js";
import { rowsVariable } from "../simple/assignment.js";
import { cursorVariable } from "./cursors.js";
import { claimName, enterLabelled, keyOf, labelFor } from "./labels.js";
import { leave, type Nesting } from "./nesting.js";

/**
 * The columns of the query are the variables of the body, so the body means nothing until the query is bound. A guarded
 * FOR thus has its body twice: on plain variables, and on a frame for when the guard fails.
 */
export function resolveFor(syntax: Syntax.For, nesting: Nesting): readonly Statement[] {
  const fragment: Fragment = { form: { kind: "rows" }, syntax: syntax.query, span: syntax.query.span };
  if (nesting.spare) return overFrames(syntax, fragment, nesting);
  const attempt = attemptAhead(nesting, fragment, (environment) => new Resolver(environment).query(syntax.query));
  if (attempt.kind !== "resolved") {
    const late = overFrames(syntax, fragment, nesting);
    return choosePath(attempt, () => late);
  }
  const outcome = overRows(syntax, attempt.outcome, nesting);
  const build = nesting.build && { ...nesting.build, report: () => {} };
  const spare = { ...nesting, spare: true, build, catalog: nesting.catalog.fork() };
  return choosePath({ ...attempt, outcome }, () => overFrames(syntax, fragment, spare));
}

function resolveBody(syntax: Syntax.For, label: Label, members: readonly Member[], nesting: Nesting): Statement[] {
  const labelled = enterLabelled(nesting, syntax, { leave: leave(label), iterate: { kind: "iterate", label } });
  const scopes = [...nesting.scopes, { label: syntax.row && keyOf(syntax.row), members }];
  return nesting.statements(syntax.body, { ...claimName(labelled, syntax.row), scopes });
}

function overRows(syntax: Syntax.For, plan: Plan, nesting: Nesting): Statement[] {
  const [label, rows] = [labelFor(syntax, "each"), rowsVariable(plan)];
  const locals = outputOf(plan).map(({ name, type }) => localOf(name, type));
  const resolved = resolveBody(syntax, label, locals, nesting);
  const repeated = locals.find(({ name }, index) => locals.findIndex((local) => local.name === name) !== index);
  const body = repeated
    ? [raiseAgain(condition(VARIABLE_ALREADY_EXISTS, { variableName: `\`${repeated.name}\`` }))]
    : resolved;
  const variables = locals.map(({ variable }) => variable);
  return [declare(rows), { kind: "collect", target: rows, plan }, { kind: "forEach", label, rows, variables, body }];
}

function overFrames(syntax: Syntax.For, fragment: Fragment, nesting: Nesting): Statement[] {
  const [label, cursor, frame] = [
    labelFor(syntax, "each"),
    cursorVariable("rows"),
    frameVariable(syntax.row?.text ?? "row"),
  ];
  const row = { name: "next", type: structType([]) };
  const { site, inputs } = lateCall(nesting, fragment);
  const body: Statement[] = [
    declare(row),
    { kind: "fetch", cursor, target: row },
    when(isNull(read(row)), [leave(label)]),
    declare(frame),
    assign(frame, internal("rowAsVariables", [read(cursor), read(row)])),
    ...resolveBody(syntax, label, [{ kind: "frame", variable: frame }], nesting),
  ];
  return [
    declare(cursor, internal("declareCursor", [data(label.name)])),
    delegate([], "openLate", CONTEXT, read(cursor), site, inputs),
    { kind: "loop", label, body },
    perform("closeCursor", read(cursor)),
  ];
}
