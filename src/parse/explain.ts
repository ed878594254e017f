import { type IntervalSet, type ParserRuleContext, Token } from "antlr4ng";
import {
  type Condition,
  condition,
  PARSE_SYNTAX_ERROR,
  UNCLOSED_BRACKETED_COMMENT,
} from "../../runtime/errors/index.js";
import { SqlLexer } from "./generated/SqlLexer.js";
import { spanOfToken, type Tokens, textOf } from "./tokens.js";

export interface Failure {
  readonly tokens: Tokens;
  /** Of the first token that does not fit. */
  readonly index: number;
  readonly expected: IntervalSet;
  readonly context: ParserRuleContext | null;
}

export function explainSyntaxError({ tokens, index }: Failure): Condition {
  const token = tokens.at(index);
  if (token.type === SqlLexer.UNCLOSED_COMMENT) return condition(UNCLOSED_BRACKETED_COMMENT, {}).at(spanOfToken(token));
  const found = token.type === Token.EOF ? "end of the text" : `\`${textOf(token)}\``;
  return condition(PARSE_SYNTAX_ERROR, { detail: `Unexpected ${found}.` }).at(spanOfToken(token));
}
