import { sqlType } from "../../runtime/catalog/sql-text.js";
import { condition, type Span, UNBOUND_SQL_PARAMETER } from "../../runtime/errors/index.js";
import type { Site, SiteMember } from "../../runtime/script/binder.js";
import { type Frame, fieldsOf, rowOf } from "../../runtime/script/frame.js";
import { type Field, withoutLimits } from "../../runtime/values/types.js";
import type { Row, Value } from "../../runtime/values/value.js";
import type * as Syntax from "../syntax/index.js";
import { markersIn, type Node, nodesIn } from "../syntax/walk.js";
import { literalOf, quoted } from "./literals.js";

/** SQL for Spark. */
export interface Request {
  readonly text: string;
  /** Whether it may read the variable of this name, in lower case. */
  mayName(name: string): boolean;
  /** Present if the text is a block. The statement in it, with the variables as a FROM clause to end a select list. */
  readonly withoutBlock?: string | undefined;
  /** That of the script around it, if it stands in one. */
  readonly ansi?: boolean | undefined;
}

interface Variable extends Field {
  readonly value: Value;
}

interface Scope {
  readonly label: string | undefined;
  readonly variables: readonly Variable[];
}

/**
 * Makes a statement out of `pieces` of a site, with the values that it needs written in. Parameters become literals.
 * Variables are declared around it, so that Spark decides whether a name is a column or a variable.
 *
 *   DELETE FROM t WHERE id = n   →   BEGIN DECLARE `n` INT DEFAULT CAST('7' AS INT); DELETE FROM t WHERE id = n; END
 */
export function requestFor(
  site: Site,
  inputs: Row,
  pieces: readonly Syntax.Located[],
  assemble: (texts: string[]) => string = ([text]) => text,
): Request {
  const values = [...inputs];
  const scopes = (site.scopes ?? []).map(({ label, members }) => ({
    label,
    variables: members.flatMap((member) => takeVariables(member, values)),
  }));
  const parameters = site.hasMarkers ? variablesIn(values.shift() as Frame) : [];
  const literals = new Map<Syntax.Located, Variable>([
    ...markersIn(pieces).map((marker) => [marker, argumentFor(marker, parameters)] as const),
    ...constantVariables(pieces, scopes),
  ]);
  const mayName = namesIn(nodesIn(pieces).filter((node) => !literals.has(node)));
  const statement = assemble(pieces.map(({ span }) => withLiterals(site.text, span, literals)));
  const text = scopes.reduceRight((body, scope) => enclose(body, scope, mayName), statement);
  const relations = scopes.flatMap((scope) => asRelation(scope, mayName));
  const withoutBlock = relations.length > 0 ? `${statement} FROM ${relations.join(", ")}` : undefined;
  return { text, withoutBlock, mayName, ansi: site.ansi };
}

function takeVariables({ name, type, doubtful }: SiteMember, values: Value[]): Variable[] {
  const value = values.shift() ?? null;
  if (name === undefined || type === undefined) return variablesIn(value as Frame | null);
  return doubtful && !values.shift() ? [] : [{ name, type, value }];
}

function variablesIn(frame: Frame | null): Variable[] {
  return frame ? fieldsOf(frame).map((field, at) => ({ ...field, value: rowOf(frame)[at] })) : [];
}

function namesIn(nodes: readonly Node[]): Request["mayName"] {
  const names = new Set<string>();
  for (const node of nodes) {
    if (node.kind === "reference" && node.name.kind === "computed") return () => true;
    if (node.kind === "reference" && node.name.kind === "parts")
      for (const part of node.name.parts) names.add(part.toLowerCase());
    if (node.kind === "star") for (const part of node.qualifier) names.add(part.toLowerCase());
  }
  return (name) => names.has(name);
}

/**
 * No column can stand in IDENTIFIER(…) or range(…), so a variable there becomes a literal. That saves the block, in
 * which a write reports no row count, and Spark's range takes no variable.
 */
function constantVariables(pieces: readonly Syntax.Located[], scopes: readonly Scope[]): [Node, Variable][] {
  return nodesIn(
    nodesIn(pieces).filter(takesConstants),
    ({ kind }) => kind !== "lambda" && kind !== "subquery",
  ).flatMap((node) => {
    if (node.kind !== "reference" || node.name.kind !== "parts" || node.name.parts.length > 1) return [];
    const wanted = node.name.parts[0].toLowerCase();
    const found = scopes.flatMap(({ variables }) => variables).findLast(({ name }) => name.toLowerCase() === wanted);
    return found ? [[node, found]] : [];
  });
}

function takesConstants(node: Node | Syntax.Relation): boolean {
  if (node.kind !== "tableFunction") return node.kind === "computed";
  return node.name.kind === "parts" && node.name.parts.join(".").toLowerCase() === "range";
}

function withLiterals(text: string, { start, end }: Span, literals: ReadonlyMap<Syntax.Located, Variable>): string {
  let [result, from] = ["", start];
  for (const [{ span }, { value, type }] of [...literals].sort(
    ([left], [right]) => left.span.start - right.span.start,
  )) {
    if (span.start < from || span.end > end) continue;
    result += `${text.slice(from, span.start)} ${literalOf(value, type)}`;
    from = span.end;
  }
  return result + text.slice(from, end);
}

function argumentFor({ key, span }: Syntax.Marker, parameters: readonly Variable[]): Variable {
  const found = typeof key === "number" ? parameters[key] : parameters.find(({ name }) => name === key);
  if (found) return found;
  throw condition(UNBOUND_SQL_PARAMETER, { name: typeof key === "string" ? `:${key}` : `?${key + 1}` }).at(span);
}

function asRelation({ label, variables }: Scope, mayName: Request["mayName"]): string[] {
  const named = variables.filter(({ name }) => mayName(name.toLowerCase()));
  const items = named.map(({ name, type, value }) => `${literalOf(value, type)} AS ${quoted(name)}`);
  return items.length > 0 ? [`(SELECT ${items.join(", ")}) ${label === undefined ? "" : quoted(label)}`] : [];
}

function enclose(body: string, { label, variables }: Scope, mayName: Request["mayName"]): string {
  const named = variables.filter(({ name }) => mayName(name.toLowerCase()));
  if (named.length === 0) return body;
  const block = `BEGIN ${named.map((variable) => `DECLARE ${declarationOf(variable)}; `).join("")}${body}; END`;
  // An outermost block cannot have a label.
  return label !== undefined && mayName(label) ? `BEGIN ${quoted(label)}: ${block}; END` : block;
}

export function declarationOf({ name, type, value }: Variable): string {
  return `${quoted(name)} ${sqlType(withoutLimits(type))} DEFAULT ${literalOf(value, type)}`;
}
