import { CURSOR_NO_MORE_ROWS, CURSOR_NOT_FOUND, condition } from "../../../runtime/errors/index.js";
import { BOOLEAN, structType, VARIANT } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { didYouMean } from "../../text/suggest.js";
import { CONTEXT, isNull, namedData, read } from "../../typed/build.js";
import type { Expression, Invocation, Variable } from "../../typed/expression.js";
import { outputOf } from "../../typed/plan.js";
import type { Statement } from "../../typed/script.js";
import { attemptAhead, bindAhead, choosePath, raiseAgain } from "../binding/ahead.js";
import { type Fragment, lateCall, runLate } from "../binding/late.js";
import type { Parameters } from "../binding/position.js";
import type { StatementEnvironment } from "../binding/statement-environment.js";
import { assign, declare, delegate, frameVariable, internal, perform, when } from "../binding/statements.js";
import { Deferred } from "../environment.js";
import { Resolver } from "../resolver.js";
import { resolveUsing } from "../simple/dynamic.js";
import type { DeclaredCursor, Nesting } from "./nesting.js";
import { targetNames } from "./targets.js";

export const cursorVariable = (name: string): Variable => ({ name, type: VARIANT, holds: "Cursor" });

export function findCursor({ parts }: Syntax.PlainName, { cursors }: Nesting): DeclaredCursor | undefined {
  const [name, label, ...more] = parts.map((part) => part.toLowerCase()).reverse();
  if (more.length > 0) return undefined;
  return cursors.findLast((cursor) => cursor.name === name && (label === undefined || label === cursor.blockLabel));
}

export function resolveCursorStatement(
  syntax: Syntax.Open | Syntax.Fetch | Syntax.Close,
  nesting: Nesting,
): readonly Statement[] {
  const cursor = findCursor(syntax.cursor, nesting);
  if (!cursor) {
    const name = syntax.cursor.parts.join(".");
    const proposal = didYouMean(
      name,
      nesting.cursors.map(({ name }) => name),
    );
    const raised = condition(CURSOR_NOT_FOUND, { cursorName: `\`${name}\``, proposal });
    nesting.build?.report({ kind: "raises", source: nesting.source, span: syntax.cursor.span, raised });
    return [raiseAgain(raised)];
  }
  if (syntax.kind === "close") return [perform("closeCursor", read(cursor.variable))];
  if (syntax.kind === "fetch") return resolveFetch(syntax, cursor, nesting);
  return [perform("requireClosed", read(cursor.variable)), ...resolveOpen(syntax, cursor, nesting)];
}

function resolveOpen(syntax: Syntax.Open, cursor: DeclaredCursor, nesting: Nesting): readonly Statement[] {
  const span = { start: cursor.query.span.start, end: syntax.span.end };
  const form = { kind: "rows" } as const;
  const attempt = attemptAhead(nesting, { form, syntax: syntax.using, span }, (environment) =>
    openAhead(syntax, cursor, environment),
  );
  if (attempt.kind !== "resolved") return choosePath(attempt, () => openLate(syntax, cursor, nesting));
  cursor.opened = { columns: attempt.outcome.columns, certain: !attempt.guard && syntax.using.length === 0 };
  return choosePath({ ...attempt, outcome: attempt.outcome.statements }, () => openLate(syntax, cursor, nesting));
}

interface Opening {
  readonly columns: NonNullable<DeclaredCursor["opened"]>["columns"];
  readonly statements: readonly Statement[];
}

/** The arguments are resolved where OPEN stands, and the query where the cursor was declared. */
function openAhead(syntax: Syntax.Open, cursor: DeclaredCursor, environment: StatementEnvironment): Opening {
  const given = resolveUsing(syntax.using, environment);
  if (given.some(({ type }) => type.kind === "decimal"))
    throw new Deferred("the type of a DECIMAL argument follows its value");
  const variables = given.map(({ name, type }) => ({ name: name || "argument", type }));
  const typed = new Map<string | number, Variable>(variables.entries());
  for (const [index, { name }] of given.entries()) typed.set(name, variables[index]);
  const parameters: Parameters = { frame: undefined, typed, complete: true };
  const plan = new Resolver(environment.elsewhere({ scopes: cursor.scopes, parameters })).query(cursor.query);
  const columns = outputOf(plan).map(({ name, type }) => ({ name, type }));
  const operands = [read(cursor.variable), namedData(`${cursor.name}Columns`, columns)];
  const writer: Invocation = { implementation: "cursorWriter", arguments: operands };
  const statements: Statement[] = [
    ...variables.flatMap((variable, index) => [declare(variable), assign(variable, given[index].value)]),
    { kind: "run", operation: { kind: "write", writer, source: plan }, reports: false },
  ];
  return { columns, statements };
}

function openLate(syntax: Syntax.Open, cursor: DeclaredCursor, nesting: Nesting): Statement[] {
  const frame = syntax.using.length > 0 ? frameVariable("using") : undefined;
  const declaring = { ...nesting, scopes: cursor.scopes, parameters: { frame, typed: new Map(), complete: false } };
  const { site, inputs } = lateCall(declaring, {
    form: { kind: "rows" },
    syntax: cursor.query,
    span: cursor.query.span,
  });
  return [
    ...(frame
      ? [declare(frame), runLate(nesting, { form: { kind: "arguments" }, syntax, span: syntax.span, result: frame })]
      : []),
    delegate([], "openLate", CONTEXT, read(cursor.variable), site, inputs),
  ];
}

/** A FETCH past the last row raises only for a handler. Without one it does nothing. */
function resolveFetch(syntax: Syntax.Fetch, cursor: DeclaredCursor, nesting: Nesting): Statement[] {
  const { opened, variable } = cursor;
  const row = { name: "row", type: structType(opened?.columns ?? []) };
  const into = (value: Expression): Fragment => {
    const targets = targetNames(syntax.into);
    return { form: { kind: "into", targets, fetch: true }, syntax: undefined, span: syntax.span, row: value };
  };
  const late = [runLate(nesting, into(internal("rowAsFrame", [read(variable), read(row)])))];
  const inline = opened
    ? bindAhead(nesting, into({ kind: "variable", type: row.type, variable: row, neverNull: true }))
    : late;
  const fits = internal("hasRowType", [read(variable), namedData(`${cursor.name}Row`, row.type)], BOOLEAN);
  const found = !opened || opened.certain ? inline : [when(fits, inline, late)];
  const handled = nesting.watches.some((watch) => watch.takesEndOfRows);
  const exhausted = handled ? [raiseAgain(condition(CURSOR_NO_MORE_ROWS, { cursorName: cursor.name }))] : [];
  return [declare(row), { kind: "fetch", cursor: variable, target: row }, when(isNull(read(row)), exhausted, found)];
}
