import { Token } from "antlr4ng";
import { Condition, condition, PARSE_EMPTY_STATEMENT } from "../../runtime/errors/index.js";
import type { DataType } from "../../runtime/values/types.js";
import type * as Syntax from "../syntax/index.js";
import { type ParseOptions, TreeBuilder } from "./build/tree-builder.js";
import { buildSchema, buildType } from "./build/types.js";
import { SqlLexer } from "./generated/SqlLexer.js";
import { StrictParser } from "./parser.js";
import { endOfStatement, stopsMidway } from "./recovery.js";
import { Tokens } from "./tokens.js";

export { keywords } from "./tokens.js";
export type { ParseOptions };

function open(text: string, options: ParseOptions = {}): [StrictParser, TreeBuilder] {
  return [new StrictParser(text), new TreeBuilder(text, parseName, options)];
}

function openNonEmpty(text: string, options?: ParseOptions): [StrictParser, TreeBuilder] {
  const [parser, builder] = open(text, options);
  if (parser.tokens.LA(1) === Token.EOF) throw condition(PARSE_EMPTY_STATEMENT, {});
  return [parser, builder];
}

/** Moves to the next statement, if there is one. */
function advance(parser: StrictParser): boolean {
  while (parser.tokens.LA(1) === SqlLexer.SEMICOLON) parser.tokens.consume();
  parser.restartAt(parser.tokens.index);
  return parser.tokens.LA(1) !== Token.EOF;
}

/** The statements of a file, of which there may be none. */
export function parseStatements(text: string, options?: ParseOptions): Syntax.Statement[] {
  const [parser, builder] = open(text, options);
  const statements: Syntax.Statement[] = [];
  while (advance(parser)) statements.push(builder.topStatement(parser.nextStatement().topStatement()));
  return statements;
}

/** Goes on after an error, at the next outermost statement. */
export function parseRecovering(
  text: string,
  options?: ParseOptions,
): { statements: Syntax.Statement[]; errors: Condition[] } {
  const [parser, builder] = open(text, options);
  const statements: Syntax.Statement[] = [];
  const errors: Condition[] = [];
  while (advance(parser)) {
    const start = parser.tokens.index;
    try {
      statements.push(builder.topStatement(parser.nextStatement().topStatement()));
    } catch (raised) {
      if (!(raised instanceof Condition)) throw raised;
      errors.push(raised);
      parser.restartAt(endOfStatement(parser.tokens, start, parser.tokens.index));
    }
  }
  return { statements, errors };
}

/** For a prompt: whether the text ends with the semicolon of an outermost statement, be that right or wrong. */
export function isFinished(text: string): boolean {
  const tokens = new Tokens(text);
  if (tokens.typeAt(tokens.size - 2) !== SqlLexer.SEMICOLON) return false;
  return !stopsMidway(tokens) || parseRecovering(text).errors.length === 0;
}

/** One statement as it would be read inside a block, where SET assigns to variables. */
export function parseScriptStatement(text: string, options?: ParseOptions): Syntax.Statement {
  const [parser, builder] = openNonEmpty(text, options);
  const tree = parser.onlyScriptStatement().scriptStatement();
  return builder.numberingMarkers(() => builder.scriptStatement(tree));
}

export function parseQuery(text: string): Syntax.Query {
  const [parser, builder] = openNonEmpty(text);
  const tree = parser.onlyQuery().query();
  return builder.numberingMarkers(() => builder.query(tree));
}

export function parseExpression(text: string): Syntax.Expression {
  const [parser, builder] = openNonEmpty(text);
  const tree = parser.onlyExpression().expression();
  return builder.numberingMarkers(() => builder.expression(tree));
}

export function parseName(text: string): string[] {
  const [parser, builder] = openNonEmpty(text);
  return [...builder.plainName(parser.onlyName().qualifiedName()).parts];
}

export function parseDataType(text: string): DataType {
  const [parser, builder] = openNonEmpty(text);
  return buildType(parser.onlyDataType().dataType(), builder);
}

/** Either one type, or fields as in `a INT, b STRING`, which give a struct. */
export function parseSchema(text: string): DataType {
  const [parser, builder] = openNonEmpty(text);
  return buildSchema(parser.onlySchema(), builder);
}
