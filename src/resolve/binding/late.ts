import type { Span } from "../../../runtime/errors/index.js";
import type { Site, SiteForm, SiteMember } from "../../../runtime/script/binder.js";
import { structType } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { markersIn, nodesIn } from "../../syntax/walk.js";
import { excerpt } from "../../text/places.js";
import { CONTEXT, construct, data, namedData, read } from "../../typed/build.js";
import type { Expression, Static, Variable } from "../../typed/expression.js";
import type { Statement } from "../../typed/script.js";
import { type Member, mayHold } from "./locals.js";
import type { Position } from "./position.js";
import { delegate, internal } from "./statements.js";

/** A piece of SQL that is bound as a whole, at build time or late. */
export interface Fragment {
  readonly form: SiteForm;
  /** What the form's text parses to. */
  readonly syntax: Syntax.Statement | Syntax.Expression | Syntax.Query | undefined;
  readonly span: Span;
  /** Its text, where that is not what `span` covers. */
  readonly text?: string;
  /** Takes the form's own result. */
  readonly result?: Variable;
  /** For the form `into`: a struct, or a frame. */
  readonly row?: Expression;
}

export interface LateCall {
  readonly site: Static;
  readonly inputs: Expression;
  readonly outputs: readonly Variable[];
}

const REPORTING = new Set<string | undefined>([
  "query",
  "call",
  "executeImmediate",
  "show",
  "describe",
  "describeQuery",
  "explain",
]);

export function runLate(position: Position, fragment: Fragment): Statement {
  const { site, inputs, outputs } = lateCall(position, fragment);
  const { form, syntax } = fragment;
  const reports = form.kind === "statement" && (!form.inScript || REPORTING.has(syntax?.kind));
  return { ...delegate(outputs, "runLate", CONTEXT, site, inputs), reports };
}

/** Describes a fragment for the binder. Only the variables that it could name go in, so the rest stay untouched. */
export function lateCall(position: Position, fragment: Fragment): LateCall {
  const { form, syntax, span, text, result, row } = fragment;
  const targets = form.kind === "into" ? form.targets.flat() : [];
  const named = namesIn(syntax, targets);
  const assigned = namesIn(targetsIn(syntax), targets);
  const scopes = position.scopes
    .map((scope) => ({ ...scope, members: scope.members.filter((member) => isAmong(member, named)) }))
    .filter((scope) => scope.members.length > 0);
  const members = scopes.flatMap((scope) => scope.members);
  const parameters = named === undefined || markersIn(syntax).length > 0 ? position.parameters?.frame : undefined;
  const source = excerpt(position.source, span);
  const site: Site = {
    text: text ?? (syntax ? source.text : ""),
    start: text === undefined && syntax ? source.start : undefined,
    form,
    scopes:
      scopes.length === 0
        ? undefined
        : scopes.map(({ label, members }) => ({
            label,
            members: members.map((member) => describe(member, assigned)),
          })),
    hasMarkers: parameters && true,
    ansi: position.ansi,
  };
  const variables = members.flatMap((member) =>
    member.kind === "local" && member.exists ? [member.variable, member.exists] : member.variable,
  );
  const inputs = [...variables.map(read), ...(parameters ? [read(parameters)] : []), ...(row ? [asFrame(row)] : [])];
  const outputs = members.filter((member) => isAmong(member, assigned)).map(({ variable }) => variable);
  return {
    site: namedData(`late${source.start?.line ?? ""}`, site),
    inputs: tuple(inputs),
    outputs: result ? [...outputs, result] : outputs,
  };
}

const asFrame = (row: Expression): Expression =>
  row.type.kind === "struct" ? internal("frameOf", [data(row.type), row]) : row;

export function tuple(values: readonly Expression[]): Expression {
  return construct(values, structType(values.map(({ type }, index) => ({ name: `_${index + 1}`, type }))));
}

/** Absent when the text could name anything. */
type Names = ReadonlySet<string> | undefined;

function namesIn(syntax: unknown, also: readonly string[]): Names {
  const names = new Set(also);
  for (const node of nodesIn(syntax)) {
    const readsDefault = node.kind === "setVariables" && node.assignments.some(({ value }) => value === undefined);
    if (node.kind === "computed" || readsDefault) return undefined;
    if (node.kind === "parts") for (const part of node.parts) names.add(part);
    if (node.kind === "star") for (const part of node.qualifier) names.add(part);
  }
  return new Set([...names].map((name) => name.toLowerCase()));
}

function isAmong(member: Member, names: Names): boolean {
  if (member.kind === "local") return names?.has(member.name) ?? true;
  return names === undefined || [...names].some((name) => mayHold(member, name));
}

function targetsIn(syntax: Fragment["syntax"]): unknown {
  switch (syntax?.kind) {
    case "setVariables":
      return syntax.assignments.map(({ target }) => target);
    case "setFromQuery":
      return syntax.targets;
    case "executeImmediate":
      return syntax.into;
    case "call":
      return syntax.arguments.filter(({ value }) => value.kind === "reference");
    default:
      return [];
  }
}

function describe(member: Member, assigned: Names): SiteMember {
  const common = { default: member.default, assigned: isAmong(member, assigned) || undefined };
  return member.kind === "frame"
    ? common
    : { name: member.name, type: member.type, doubtful: member.exists && true, ...common };
}
