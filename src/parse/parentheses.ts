import { Token } from "antlr4ng";
import { SqlLexer } from "./generated/SqlLexer.js";
import type { Tokens } from "./tokens.js";

const QUERY_STARTS = new Set([SqlLexer.SELECT, SqlLexer.WITH, SqlLexer.VALUES, SqlLexer.TABLE, SqlLexer.FROM]);

// biome-ignore format: grouped by kind
const QUERY_CONTINUATIONS = new Set([
  SqlLexer.UNION, SqlLexer.INTERSECT, SqlLexer.EXCEPT, SqlLexer.MINUS, SqlLexer.PIPE,
  SqlLexer.ORDER, SqlLexer.SORT, SqlLexer.CLUSTER, SqlLexer.DISTRIBUTE, SqlLexer.WINDOW, SqlLexer.LIMIT, SqlLexer.OFFSET,
  SqlLexer.RIGHT_PARENTHESIS, SqlLexer.SEMICOLON, Token.EOF,
]);

/**
 * The positions of the opening parentheses at which a query begins, found in one pass. They hold a query, and what
 * follows them ends or continues one: the inner one of `((SELECT 1) UNION …)`, but not that of `((SELECT 1) + 2)`.
 */
export function findParenthesizedQueries(tokens: Tokens): ReadonlySet<number> {
  const found = new Set<number>();
  const open: number[] = [];
  for (let index = 0; index < tokens.size; index++) {
    const type = tokens.typeAt(index);
    if (type === SqlLexer.LEFT_PARENTHESIS) open.push(index);
    if (type !== SqlLexer.RIGHT_PARENTHESIS) continue;
    const start = open.pop();
    if (start === undefined || !QUERY_CONTINUATIONS.has(tokens.typeAt(index + 1))) continue;
    if (QUERY_STARTS.has(tokens.typeAt(start + 1)) || found.has(start + 1)) found.add(start);
  }
  return found;
}
