import { BufferedTokenStream, type CharStream, type Interval, Token } from "antlr4ng";
import type { Span } from "../../runtime/errors/condition.js";
import { checkLimit, SOURCE_LENGTH, SOURCE_TOKENS } from "../../runtime/limits.js";
import { SqlLexer } from "./generated/SqlLexer.js";

export const TIME_UNITS = [
  "year",
  "month",
  "week",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
  "microsecond",
  "nanosecond",
] as const;

const SYNONYMS: readonly (readonly [string, number])[] = [
  ["DATABASE", SqlLexer.SCHEMA],
  ["DATABASES", SqlLexer.SCHEMAS],
  ["NAMESPACE", SqlLexer.SCHEMA],
  ["NAMESPACES", SqlLexer.SCHEMAS],
  ["REGEXP", SqlLexer.RLIKE],
  ["TEMP", SqlLexer.TEMPORARY],
  ["VAR", SqlLexer.VARIABLE],
];

/** The keywords are the token types that the lexer grammar declares before its first rule. */
export const isKeyword = (type: number): boolean => type > 0 && type < SqlLexer.NUMBER;

function keywordTable(): ReadonlyMap<string, number> {
  const table = new Map(SYNONYMS);
  for (let type = 1; isKeyword(type); type++) {
    if (type !== SqlLexer.TIME_UNIT) table.set(SqlLexer.symbolicNames[type] ?? "", type);
  }
  for (const unit of TIME_UNITS) {
    table.set(unit.toUpperCase(), SqlLexer.TIME_UNIT).set(`${unit.toUpperCase()}S`, SqlLexer.TIME_UNIT);
  }
  return table;
}

const KEYWORDS = keywordTable();

export const keywords = (): string[] => [...KEYWORDS.keys()];

/** ANTLR's own stream copies the text and counts code points; spans count UTF-16 units. */
class TextStream implements CharStream {
  name = "";
  index = 0;

  constructor(private readonly text: string) {}

  get size(): number {
    return this.text.length;
  }

  LA(offset: number): number {
    const index = this.index + (offset > 0 ? offset - 1 : offset);
    return index >= 0 && index < this.text.length ? this.text.charCodeAt(index) : Token.EOF;
  }

  consume(): void {
    this.index++;
  }

  seek(index: number): void {
    this.index = index;
  }

  reset(): void {
    this.index = 0;
  }

  mark(): number {
    return -1;
  }

  release(): void {}

  getTextFromRange(start: number, stop: number): string {
    return this.text.slice(start, stop + 1);
  }

  getTextFromInterval(interval: Interval): string {
    return this.getTextFromRange(interval.start, interval.stop);
  }

  getSourceName(): string {
    return this.name;
  }
}

/** All the tokens of a text, with keywords told from other words. The lexer accepts any text. */
export class Tokens extends BufferedTokenStream {
  constructor(readonly text: string) {
    super(new SqlLexer(new TextStream(text)));
    checkLimit(SOURCE_LENGTH, text.length);
    this.lazyInit();
    this.sync(SOURCE_TOKENS.maximum + 1);
    checkLimit(SOURCE_TOKENS, this.size - 1);
    for (const token of this.tokens) {
      if (token.type === SqlLexer.WORD) token.type = KEYWORDS.get(textOf(token).toUpperCase()) ?? SqlLexer.WORD;
    }
  }

  /** Past either end, this is the token that marks the end. */
  at(index: number): Token {
    return this.tokens[index] ?? this.tokens[this.tokens.length - 1];
  }

  typeAt(index: number): number {
    return this.at(index).type;
  }

  override LT(offset: number): Token | null {
    return offset > 0 ? this.at(this.p + offset - 1) : super.LT(offset);
  }
}

export const textOf = (token: Token): string => token.text ?? "";

export const spanOfToken = (token: Token): Span => ({ start: token.start, end: token.stop + 1 });
