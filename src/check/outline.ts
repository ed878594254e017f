import type { Span } from "../../runtime/errors/index.js";
import type * as Syntax from "../syntax/index.js";
import { type Node, nodesIn } from "../syntax/walk.js";

/** A statement, with where it stands. */
export interface Entry<Kind extends Syntax.Statement = Syntax.Statement> {
  readonly syntax: Kind;
  /** From the outermost in. */
  readonly around: readonly Syntax.Statement[];
  /** The list that it is in. */
  readonly siblings: readonly Syntax.Statement[];
}

export interface Warning {
  readonly code: string;
  readonly span: Span;
  readonly message: string;
  readonly note?: string;
}

/** Looks at one statement. */
export type Rule = (entry: Entry) => readonly Warning[];

export type AnyLoop = Syntax.Loop | Syntax.While | Syntax.Repeat | Syntax.For;

export const isLoop = (syntax: Syntax.Statement): syntax is AnyLoop =>
  ["loop", "while", "repeat", "for"].includes(syntax.kind);

export function listsIn(syntax: Syntax.Statement): (readonly Syntax.Statement[])[] {
  if (syntax.kind === "if" || syntax.kind === "case")
    return [...syntax.branches.map(({ body }) => body), syntax.otherwise ?? []];
  if (syntax.kind === "declareHandler") return [[syntax.action]];
  if (syntax.kind === "createProcedure") return [[syntax.body]];
  return syntax.kind === "block" || isLoop(syntax) ? [syntax.body] : [];
}

export function outline(
  siblings: readonly Syntax.Statement[],
  around: readonly Syntax.Statement[] = [],
  entries: Entry[] = [],
): Entry[] {
  for (const syntax of siblings) {
    entries.push({ syntax, around, siblings });
    for (const list of listsIn(syntax)) outline(list, [...around, syntax], entries);
  }
  return entries;
}

export const statementsWithin = (list: readonly Syntax.Statement[]): Syntax.Statement[] =>
  outline(list).map(({ syntax }) => syntax);

export const handlersOf = (syntax: Syntax.Statement): Syntax.DeclareHandler[] =>
  syntax.kind === "block" ? syntax.body.filter((inner) => inner.kind === "declareHandler") : [];

/** A handler's action is out of reach of the handlers of its own block. */
export const handlersInReach = (around: readonly Syntax.Statement[]): Syntax.DeclareHandler[] =>
  around.flatMap((syntax, depth) => (around[depth + 1]?.kind === "declareHandler" ? [] : handlersOf(syntax)));

export const labelOf = (syntax: Syntax.Statement): string | undefined =>
  syntax.kind === "block" || isLoop(syntax) ? syntax.label?.text.toLowerCase() : undefined;

/** In lower case. A computed name has none. */
export const partsOf = (name: Syntax.Name): string[] =>
  name.kind === "parts" ? name.parts.map((part) => part.toLowerCase()) : [];

export const variablesOf = (syntax: Syntax.Statement | undefined): string[] =>
  syntax?.kind === "block"
    ? syntax.body.flatMap((inner) => (inner.kind === "declareVariable" ? inner.names.flatMap(partsOf) : []))
    : [];

/** Every word of every name that a piece of syntax reads. */
export function namesReadIn(syntax: unknown): Set<string> {
  const wordsOf = (node: Node): string[] =>
    node.kind === "reference"
      ? partsOf(node.name)
      : node.kind === "star"
        ? node.qualifier.map((part) => part.toLowerCase())
        : [];
  return new Set(nodesIn(syntax).flatMap(wordsOf));
}

/** The variables that a statement may assign. */
export function namesAssignedBy(syntax: Syntax.Statement): string[] {
  switch (syntax.kind) {
    case "setVariables":
    case "getDiagnostics":
      return syntax.assignments.flatMap(({ target }) => partsOf(target));
    case "setFromQuery":
      return syntax.targets.flatMap(partsOf);
    case "fetch":
    case "executeImmediate":
      return syntax.into.flatMap(partsOf);
    case "call":
      return [...namesReadIn(syntax.arguments)];
    default:
      return [];
  }
}

/** The first word of a statement, so that a warning about a long one marks little. */
export const headOf = ({ span }: Syntax.Located, word: string): Span => ({
  start: span.start,
  end: span.start + word.length,
});
