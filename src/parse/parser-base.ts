import { Parser } from "antlr4ng";
import { SqlLexer } from "./generated/SqlLexer.js";
import { findParenthesizedQueries } from "./parentheses.js";
import { CLOSED_BY_NAME } from "./recovery.js";
import type { Tokens } from "./tokens.js";

// biome-ignore format: grouped by kind
const NEVER_TABLE_ALIASES = new Set([
  SqlLexer.JOIN, SqlLexer.INNER, SqlLexer.CROSS, SqlLexer.LEFT, SqlLexer.RIGHT, SqlLexer.FULL, SqlLexer.SEMI, SqlLexer.ANTI,
  SqlLexer.NATURAL, SqlLexer.LATERAL, SqlLexer.ON, SqlLexer.USING,
  SqlLexer.UNION, SqlLexer.INTERSECT, SqlLexer.EXCEPT, SqlLexer.MINUS,
]);

/** The predicates that the parser grammar calls. Each speaks of the current token. */
export abstract class ParserBase extends Parser {
  private readonly parenthesizedQueries: ReadonlySet<number>;

  constructor(readonly tokens: Tokens) {
    super(tokens);
    this.parenthesizedQueries = findParenthesizedQueries(tokens);
  }

  protected mayStartQuery(index = this.tokens.index): boolean {
    return this.tokens.typeAt(index) !== SqlLexer.LEFT_PARENTHESIS || this.parenthesizedQueries.has(index);
  }

  protected mayOpenQuery(): boolean {
    return this.mayStartQuery(this.tokens.index + 1);
  }

  /** So that a stray END IF is no END with a label. */
  protected mayBeEndLabel(): boolean {
    const start = this.context?.start?.tokenIndex ?? 0;
    return this.tokens.typeAt(start + 1) === SqlLexer.COLON || !CLOSED_BY_NAME.has(this.tokens.LA(1));
  }

  /** REFERENCES begins a constraint only on a column. */
  protected mayStartTableConstraint(): boolean {
    return this.tokens.LA(1) !== SqlLexer.REFERENCES;
  }

  protected mayBeTableAlias(): boolean {
    return !NEVER_TABLE_ALIASES.has(this.tokens.LA(1));
  }
}
