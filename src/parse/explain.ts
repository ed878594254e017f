import { type IntervalSet, type ParserRuleContext, Token } from "antlr4ng";
import {
  type Condition,
  condition,
  INVALID_IDENTIFIER,
  PARSE_SYNTAX_ERROR,
  type Span,
  UNCLOSED_BRACKETED_COMMENT,
} from "../../runtime/errors/index.js";
import { nearestName } from "../text/suggest.js";
import { SqlLexer } from "./generated/SqlLexer.js";
import * as Tree from "./generated/SqlParser.js";
import { CLOSED_BY_NAME } from "./recovery.js";
import { isKeyword, spanOfToken, type Tokens, textOf } from "./tokens.js";
import { unsupportedConstruct } from "./unsupported.js";

export interface Failure {
  readonly tokens: Tokens;
  /** Of the first token that does not fit. */
  readonly index: number;
  readonly expected: IntervalSet;
  /** The rules that are open, from the inside out. */
  readonly open: readonly ParserRuleContext[];
}

interface Cause {
  readonly detail: string;
  /** Where the mistake is, if that is not where it was noticed. */
  readonly span?: Span;
}

// biome-ignore format: grouped by kind
const STATEMENT_STARTS: ReadonlySet<number> = new Set([
  SqlLexer.SELECT, SqlLexer.INSERT, SqlLexer.UPDATE, SqlLexer.DELETE, SqlLexer.MERGE, SqlLexer.TRUNCATE,
  SqlLexer.CREATE, SqlLexer.ALTER, SqlLexer.DROP, SqlLexer.USE, SqlLexer.SHOW, SqlLexer.DESCRIBE,
  SqlLexer.DECLARE, SqlLexer.SET, SqlLexer.CALL, SqlLexer.EXECUTE, SqlLexer.OPEN, SqlLexer.FETCH, SqlLexer.CLOSE,
  SqlLexer.BEGIN, SqlLexer.IF, SqlLexer.WHILE, SqlLexer.REPEAT, SqlLexer.LOOP, SqlLexer.FOR,
  SqlLexer.LEAVE, SqlLexer.ITERATE, SqlLexer.SIGNAL, SqlLexer.RESIGNAL, SqlLexer.GET,
]);

const BODY_ENDS: ReadonlySet<number> = new Set([
  SqlLexer.END,
  SqlLexer.ELSE,
  SqlLexer.ELSEIF,
  SqlLexer.WHEN,
  SqlLexer.UNTIL,
]);

// biome-ignore format: one line is enough
const ONLY_IN_BLOCKS: ReadonlySet<number> = new Set([
  ...CLOSED_BY_NAME, SqlLexer.LEAVE, SqlLexer.ITERATE, SqlLexer.SIGNAL, SqlLexer.RESIGNAL,
]);

// biome-ignore format: one line is enough
const OFTEN_MISSPELLED = [
  SqlLexer.FROM, ...STATEMENT_STARTS, SqlLexer.ELSEIF, SqlLexer.WHERE, SqlLexer.GROUP, SqlLexer.ORDER, SqlLexer.HAVING,
  SqlLexer.LIMIT, SqlLexer.JOIN, SqlLexer.UNION, SqlLexer.VALUES, SqlLexer.DISTINCT, SqlLexer.QUALIFY,
];

/** In order: the first that applies is reported. */
const LIKELY_CAUSES: readonly ((failure: Failure) => Cause | undefined)[] = [
  badCharacter,
  setVariableInBlock,
  outsideBlock,
  wrongEnd,
  trailingComma,
  missingBy,
  missingSemicolon,
  misspelledKeyword,
  unknownStatement,
  unclosedParenthesis,
  unclosedBlock,
];

export function explainSyntaxError(failure: Failure): Condition {
  const token = failure.tokens.at(failure.index);
  if (token.type === SqlLexer.UNCLOSED_COMMENT) return condition(UNCLOSED_BRACKETED_COMMENT, {}).at(spanOfToken(token));
  const known = unsupportedConstruct(failure.tokens, failure.index, statementStart(failure)) ?? hyphenatedName(failure);
  if (known) return known;
  const cause = LIKELY_CAUSES.reduce<Cause | undefined>((found, find) => found ?? find(failure), undefined);
  const { detail, span } = cause ?? { detail: mismatch(failure) };
  const here = token.type === Token.EOF ? endOf(failure.tokens.at(failure.index - 1)) : spanOfToken(token);
  return condition(PARSE_SYNTAX_ERROR, { detail }).at(span ?? here);
}

const statementStart = ({ open }: Failure): number =>
  (open.find((rule) => rule instanceof Tree.ScriptStatementContext) ?? open[open.length - 1]).start?.tokenIndex ?? 0;

function hyphenatedName({ tokens, index }: Failure): Condition | undefined {
  const [before, hyphen] = [tokens.at(index - 1), tokens.at(index)];
  const ident = hyphen.type === SqlLexer.DASH && /^\w+(-\w+)+/.exec(tokens.text.slice(before.start))?.[0];
  return ident
    ? condition(INVALID_IDENTIFIER, { ident }).at({ start: before.start, end: before.start + ident.length })
    : undefined;
}

const endOf = (token: Token): Span => ({ start: token.stop + 1, end: token.stop + 1 });

const wordOf = (token: Token | null): string => (token ? textOf(token).toUpperCase() : "");

function describeToken(token: Token): string {
  if (token.type === Token.EOF) return "the end of the text";
  const text = textOf(token);
  const shown = /^.{0,40}/.exec(text)?.[0];
  return token.type === SqlLexer.QUOTED_NAME && shown === text ? text : `\`${shown}${shown === text ? "" : "…"}\``;
}

function describeType(type: number): string {
  if (type === SqlLexer.TIME_UNIT) return "a unit such as DAY";
  if (isKeyword(type)) return SqlLexer.symbolicNames[type] ?? "";
  return SqlLexer.literalNames[type]?.replaceAll("'", "`") ?? (type === SqlLexer.NUMBER ? "a number" : "a string");
}

// Of the many things that can follow an expression, these say the most about where it stands.
// biome-ignore format: one line is enough
const CLOSERS = [
  SqlLexer.COMMA, SqlLexer.RIGHT_PARENTHESIS, SqlLexer.RIGHT_BRACKET, SqlLexer.THEN, SqlLexer.DO, SqlLexer.WHEN,
  SqlLexer.ELSE, SqlLexer.END, SqlLexer.FROM, SqlLexer.SEMICOLON,
];

const startsStatement = (context: ParserRuleContext): boolean =>
  context.children.length === 0 &&
  [Tree.TopStatementContext, Tree.BodyContext, Tree.ScriptStatementContext].some((rule) => context instanceof rule);

function describeExpected({ expected, open }: Failure): string | undefined {
  if (startsStatement(open[0]) || (open[0] instanceof Tree.BlockContext && expected.contains(SqlLexer.WORD)))
    return "a statement";
  if (expected.contains(SqlLexer.WORD) && expected.contains(SqlLexer.TILDE)) return "an expression";
  if (
    expected.contains(SqlLexer.VALUES) &&
    !expected.contains(SqlLexer.WORD) &&
    !expected.contains(SqlLexer.SEMICOLON)
  ) {
    return "VALUES or a query";
  }
  const closers = CLOSERS.filter((type) => expected.contains(type));
  if (expected.contains(SqlLexer.WORD)) {
    const punctuation = closers.filter((type) => !isKeyword(type));
    if (punctuation.length > 0) return anyOf(punctuation.map(describeType));
    return open[0] instanceof Tree.DataTypeContext ? "a type" : "a name";
  }
  const types = expected.toArray().filter((type) => type !== Token.EOF);
  const shown = types.length <= (closers.length > 0 ? 6 : 14) ? types : closers;
  return shown.length > 0 ? anyOf(shown.map(describeType)) : undefined;
}

const anyOf = (choices: readonly string[]): string =>
  choices.length === 1 ? choices[0] : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;

function mismatch(failure: Failure): string {
  const found = describeToken(failure.tokens.at(failure.index));
  const expected = describeExpected(failure);
  return expected ? `Expected ${expected}, but found ${found}.` : `Did not expect ${found} here.`;
}

function badCharacter({ tokens, index }: Failure): Cause | undefined {
  const token = tokens.at(index);
  const text = textOf(token);
  if (token.type === SqlLexer.UNCLOSED_QUOTE) {
    const [quote] = text;
    const detail = `This ${quote === "`" ? "quoted name" : "string"} is never closed. End it with ${quote}.`;
    return { detail, span: { start: token.start, end: token.start + 1 } };
  }
  if (token.type !== SqlLexer.STRAY) return undefined;
  if ("‘’“”".includes(text)) return { detail: `${text} is a typographic quote. Write ' around a string.` };
  const placeholder = /^\$\{([\w.:-]+)\}/.exec(tokens.text.slice(token.start, token.start + 200));
  if (placeholder) {
    return {
      detail: `Nothing gives ${placeholder[0]} a value. Pass --param ${placeholder[1]}=VALUE, or create a widget.`,
    };
  }
  const code = tokens.text.codePointAt(token.start) ?? 0;
  const shown = code > 0x20 && code < 0x7f ? `\`${text}\`` : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return { detail: `The character ${shown} can stand only in a string, a comment or a name in backticks.` };
}

function setVariableInBlock({ tokens, index }: Failure): Cause | undefined {
  if (tokens.typeAt(index - 2) !== SqlLexer.SET || tokens.typeAt(index - 1) !== SqlLexer.VARIABLE) return undefined;
  const word = tokens.at(index - 1);
  return { detail: `Inside a block, write SET without ${wordOf(word)}.`, span: spanOfToken(word) };
}

function outsideBlock({ tokens, index, open }: Failure): Cause | undefined {
  const token = tokens.at(index);
  if (!(open[0] instanceof Tree.TopStatementContext)) return undefined;
  if (ONLY_IN_BLOCKS.has(token.type)) return { detail: `${wordOf(token)} can stand only inside BEGIN … END.` };
  if (token.type === SqlLexer.END) return { detail: "This END has no BEGIN." };
  return tokens.typeAt(index + 1) === SqlLexer.COLON
    ? { detail: "An outermost statement cannot have a label." }
    : undefined;
}

const isCompound = (context: ParserRuleContext): boolean =>
  context instanceof Tree.BlockContext ||
  context instanceof Tree.LoopContext ||
  context instanceof Tree.IfStatementContext ||
  context instanceof Tree.CaseStatementContext;

/** Lines are counted back from the error, since the text may be one cell of a file. */
function describeOpening(opening: Token, from: Token): string {
  const lines = from.line - opening.line;
  const where = lines === 0 ? "on this line" : `${lines} ${lines === 1 ? "line" : "lines"} above`;
  return `the ${wordOf(opening)} ${where}`;
}

const closingOf = (opening: Token): string => (opening.type === SqlLexer.BEGIN ? "END" : `END ${wordOf(opening)}`);

const hasElseIf = (tokens: Tokens, from: number, to: number): boolean =>
  tokens
    .getTokens(from, to)
    .some(({ type, tokenIndex }) => type === SqlLexer.ELSE && tokens.typeAt(tokenIndex + 1) === SqlLexer.IF);

function wrongEnd({ tokens, index, open }: Failure): Cause | undefined {
  if (tokens.typeAt(index - 1) !== SqlLexer.END || tokens.typeAt(index - 2) !== SqlLexer.SEMICOLON) return undefined;
  const [end, next] = [tokens.at(index - 1), tokens.at(index)];
  const opening = open.find(isCompound)?.start;
  const span = { start: end.start, end: CLOSED_BY_NAME.has(next.type) ? next.stop + 1 : end.stop + 1 };
  if (opening && opening.type !== SqlLexer.BEGIN) {
    const needs =
      opening.type === SqlLexer.REPEAT && !open.find(isCompound)?.getToken(SqlLexer.UNTIL, 0) ? "UNTIL and " : "";
    const hint =
      opening.type === SqlLexer.IF && hasElseIf(tokens, opening.tokenIndex, index)
        ? " ELSE IF opens a new IF; ELSEIF does not."
        : "";
    return {
      detail: `Expected ${needs}${closingOf(opening)}, to close ${describeOpening(opening, end)}.${hint}`,
      span,
    };
  }
  return CLOSED_BY_NAME.has(next.type)
    ? { detail: `This END ${wordOf(next)} has no ${wordOf(next)}.`, span }
    : undefined;
}

/** The keyword that begins the next statement may have been taken for an alias, so the error can come a token late. */
function missingSemicolon({ tokens, index, expected, open }: Failure): Cause | undefined {
  if (!expected.contains(SqlLexer.SEMICOLON)) return undefined;
  const inBlock = open.some(isCompound);
  for (const position of [index - 1, index]) {
    const [before, token] = [tokens.at(position - 1), tokens.at(position)];
    const follows = STATEMENT_STARTS.has(token.type) || (inBlock && BODY_ENDS.has(token.type));
    const isAlias = position === index || (open.length > 0 && token.line > before.line) || token.type === SqlLexer.END;
    if (follows && isAlias && before.type !== SqlLexer.SEMICOLON && position > 0) {
      return { detail: `A \`;\` is missing here, before ${wordOf(token)}.`, span: endOf(before) };
    }
  }
  return undefined;
}

/** FROM has been taken for the name of a column, so the error comes a few tokens late. */
function trailingComma({ tokens, index }: Failure): Cause | undefined {
  for (let position = index - 1; position >= Math.max(1, index - 3); position--) {
    if (tokens.typeAt(position) === SqlLexer.FROM && tokens.typeAt(position - 1) === SqlLexer.COMMA) {
      return { detail: "Remove the comma before FROM.", span: spanOfToken(tokens.at(position - 1)) };
    }
  }
  return undefined;
}

function missingBy({ tokens, index }: Failure): Cause | undefined {
  const [keyword, next] = [tokens.at(index - 1), tokens.at(index)];
  if ((keyword.type !== SqlLexer.ORDER && keyword.type !== SqlLexer.GROUP) || next.type === SqlLexer.BY)
    return undefined;
  return { detail: `Expected BY after ${wordOf(keyword)}, but found ${describeToken(next)}.` };
}

/** A misspelled keyword is often taken for an alias or a label, so the word before the error is suspect too. */
function misspelledKeyword({ tokens, index, expected }: Failure): Cause | undefined {
  const wanted = expected.contains(SqlLexer.WORD) ? [] : expected.toArray().filter(isKeyword);
  const suspects = [
    { token: tokens.at(index), keywords: wanted },
    { token: tokens.at(index - 1), keywords: OFTEN_MISSPELLED },
  ];
  for (const { token, keywords } of suspects) {
    const word = wordOf(token);
    const meant =
      token.type === SqlLexer.WORD &&
      word.length > 3 &&
      nearestName(word, keywords.map(describeType), word.length > 6 ? 2 : 1);
    if (meant)
      return {
        detail: `Did not expect ${describeToken(token)} here. Did you mean ${meant}?`,
        span: spanOfToken(token),
      };
  }
  return undefined;
}

/** In a block, any word can begin a label. */
function unknownStatement({ tokens, index, expected, open }: Failure): Cause | undefined {
  if (!(open[0] instanceof Tree.ScriptStatementContext) || expected.length > 1 || !expected.contains(SqlLexer.COLON))
    return undefined;
  const token = tokens.at(index - 1);
  const hint = [SqlLexer.EQUAL, SqlLexer.COLON].includes(tokens.typeAt(index)) ? " An assignment begins with SET." : "";
  return { detail: `Expected a statement, but found ${describeToken(token)}.${hint}`, span: spanOfToken(token) };
}

function unclosedParenthesis({ tokens, index, expected }: Failure): Cause | undefined {
  const type = tokens.typeAt(index);
  if ((type !== Token.EOF && type !== SqlLexer.SEMICOLON) || !expected.contains(SqlLexer.RIGHT_PARENTHESIS))
    return undefined;
  let depth = 0;
  for (let position = index - 1; position >= 0; position--) {
    if (tokens.typeAt(position) === SqlLexer.RIGHT_PARENTHESIS) depth++;
    else if (tokens.typeAt(position) === SqlLexer.LEFT_PARENTHESIS && depth-- === 0) {
      return { detail: "This parenthesis is never closed.", span: spanOfToken(tokens.at(position)) };
    }
  }
  return undefined;
}

function unclosedBlock({ tokens, index, open }: Failure): Cause | undefined {
  const opening = open.find(isCompound)?.start;
  if (!opening || tokens.typeAt(index) !== Token.EOF) return undefined;
  const last = tokens.typeAt(index - 1);
  if (![SqlLexer.SEMICOLON, SqlLexer.BEGIN, SqlLexer.END, ...CLOSED_BY_NAME].includes(last)) return undefined;
  return {
    detail: `This ${wordOf(opening)} is never closed. End it with ${closingOf(opening)}.`,
    span: spanOfToken(opening),
  };
}
