import { Token } from "antlr4ng";
import { SqlLexer } from "./generated/SqlLexer.js";
import type { Tokens } from "./tokens.js";

export const CLOSED_BY_NAME: ReadonlySet<number> = new Set([
  SqlLexer.IF,
  SqlLexer.CASE,
  SqlLexer.WHILE,
  SqlLexer.REPEAT,
  SqlLexer.LOOP,
  SqlLexer.FOR,
]);

/** An END that closes a BEGIN starts a statement's place, which the END of a CASE expression never does. */
function closesBlock(tokens: Tokens, index: number): boolean {
  const before = tokens.typeAt(index - 1);
  const atStatement = before === SqlLexer.SEMICOLON || before === SqlLexer.BEGIN || before === SqlLexer.ATOMIC;
  return tokens.typeAt(index) === SqlLexer.END && atStatement && !CLOSED_BY_NAME.has(tokens.typeAt(index + 1));
}

const depthChange = (tokens: Tokens, index: number): number =>
  tokens.typeAt(index) === SqlLexer.BEGIN && tokens.typeAt(index + 1) !== SqlLexer.TRANSACTION
    ? 1
    : -Number(closesBlock(tokens, index));

/** A guess, for text that does not parse, at whether it stops within a block, a string or a comment. */
export function stopsMidway(tokens: Tokens): boolean {
  let depth = 0;
  for (let index = 0; index < tokens.size; index++) {
    if ([SqlLexer.UNCLOSED_QUOTE, SqlLexer.UNCLOSED_COMMENT].includes(tokens.typeAt(index))) return true;
    depth += depthChange(tokens, index);
  }
  return depth > 0;
}

/** A guess at where a statement that failed at `failure` ends: the next semicolon outside every block. */
export function endOfStatement(tokens: Tokens, start: number, failure: number): number {
  let depth = 0;
  for (let index = start; ; index++) {
    const type = tokens.typeAt(index);
    if (type === Token.EOF || (type === SqlLexer.SEMICOLON && depth <= 0 && index + 1 >= failure)) return index;
    depth += depthChange(tokens, index);
  }
}
