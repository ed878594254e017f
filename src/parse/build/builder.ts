import type { ParserRuleContext, TerminalNode } from "antlr4ng";
import {
  type Condition,
  condition,
  INVALID_SQL_SYNTAX,
  PARSE_SYNTAX_ERROR,
  type Span,
} from "../../../runtime/errors/index.js";
import { CHAIN_LENGTH, limitExceeded } from "../../../runtime/limits.js";
import type * as Syntax from "../../syntax/index.js";
import type * as Tree from "../generated/SqlParser.js";
import { spanOfToken } from "../tokens.js";

/** What the files that turn parse trees into syntax need from each other. */
export interface Builder {
  expression(node: Tree.ExpressionContext | Tree.ValueContext): Syntax.Expression;
  query(node: Tree.QueryContext | Tree.ParenthesizedQueryContext): Syntax.Query;
  statement(node: Tree.StatementContext): Syntax.Statement;
  scriptStatement(node: Tree.ScriptStatementContext): Syntax.Statement;
  name(node: Tree.QualifiedNameContext): Syntax.Name;
  plainName(node: Tree.QualifiedNameContext): Syntax.PlainName;
  identifier(node: Tree.NameContext | Tree.ConstantNameContext): Syntax.Identifier;
  marker(node: Tree.MarkerContext): Syntax.Marker;
  /** Numbers the positional markers that `build` makes, from 0 and in the order of the text. */
  numberingMarkers<Result>(build: () => Result): Result;
  textOf(node: ParserRuleContext): string;
}

export function spanOf(node: ParserRuleContext, last: ParserRuleContext = node): Span {
  const start = node.start?.start ?? 0;
  return { start, end: Math.max(start, (last.stop?.stop ?? 0) + 1) };
}

export const spanOfTerminal = (node: TerminalNode): Span => spanOfToken(node.symbol);

export const joinSpans = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

export const isEmpty = (node: ParserRuleContext): boolean => node.children.length === 0;

/** The type of the first token, which tells the alternatives of a small rule apart. */
export const firstToken = (node: ParserRuleContext): number | undefined => node.start?.type;

/** For a part that the grammar guarantees, where ANTLR's types cannot say so. */
export function present<Part>(part: Part | null | undefined): Part {
  if (part === null || part === undefined) throw new Error("The parse tree lacks a part that the grammar requires.");
  return part;
}

export function optional<Part, Result>(
  part: Part | null | undefined,
  build: (part: Part) => Result,
): Result | undefined {
  return part === null || part === undefined ? undefined : build(part);
}

export function unknownAlternative(node: ParserRuleContext): never {
  throw new Error(`Nothing builds the grammar's ${node.constructor.name}.`);
}

/** Later stages recurse along a chain. */
export function checkChain(length: number, node: ParserRuleContext): void {
  if (length > CHAIN_LENGTH.maximum) throw limitExceeded(CHAIN_LENGTH).at(spanOf(node));
}

export const syntaxError = (detail: string, span: Span): Condition =>
  condition(PARSE_SYNTAX_ERROR, { detail }).at(span);

export const invalidSyntax = (subcondition: string, detail: string, span: Span): Condition =>
  condition(INVALID_SQL_SYNTAX, { detail }, subcondition).at(span);

export const expressionsOf = (
  node: Tree.ExpressionsContext | null | undefined,
  builder: Builder,
): Syntax.Expression[] => node?.expression().map((item) => builder.expression(item)) ?? [];

export const identifiersOf = (node: Tree.NamesContext, builder: Builder): Syntax.Identifier[] =>
  node.name().map((name) => builder.identifier(name));

export const wordsOf = (nodes: readonly Tree.NameContext[], builder: Builder): string[] =>
  nodes.map((name) => builder.identifier(name).text);

export const wordOf = (node: Tree.NameContext | null | undefined, builder: Builder): string | undefined =>
  optional(node, (name) => builder.identifier(name).text);

export const namesOf = (node: Tree.QualifiedNamesContext | null, builder: Builder): Syntax.Name[] =>
  node?.qualifiedName().map((name) => builder.name(name)) ?? [];

export const plainNamesOf = (
  node: Tree.QualifiedNamesContext | null | undefined,
  builder: Builder,
): Syntax.PlainName[] => node?.qualifiedName().map((name) => builder.plainName(name)) ?? [];

export const storedExpression = (node: Tree.ExpressionContext, builder: Builder): Syntax.StoredExpression => ({
  expression: builder.expression(node),
  text: builder.textOf(node),
  span: spanOf(node),
});

export const storedQuery = (node: Tree.QueryContext, builder: Builder): Syntax.StoredQuery => ({
  query: builder.query(node),
  text: builder.textOf(node),
  span: spanOf(node),
});

/** The first name that comes twice, in any case. */
export function findRepeated(names: readonly Syntax.Identifier[]): Syntax.Identifier | undefined {
  const seen = new Set<string>();
  return names.find(({ text }) => seen.size === seen.add(text.toLowerCase()).size);
}
