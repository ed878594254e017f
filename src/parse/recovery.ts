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

/** A guess at where a statement that failed at `failure` ends: the next semicolon outside every block. */
export function endOfStatement(tokens: Tokens, start: number, failure: number): number {
  let depth = 0;
  for (let index = start; ; index++) {
    const type = tokens.typeAt(index);
    if (type === Token.EOF || (type === SqlLexer.SEMICOLON && depth <= 0 && index + 1 >= failure)) return index;
    if (type === SqlLexer.BEGIN && tokens.typeAt(index + 1) !== SqlLexer.TRANSACTION) depth++;
    else if (closesBlock(tokens, index)) depth--;
  }
}
