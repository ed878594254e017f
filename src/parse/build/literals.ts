import type { TerminalNode } from "antlr4ng";
import { condition, type Span, UNSUPPORTED_TYPED_LITERAL } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { SqlLexer } from "../generated/SqlLexer.js";
import type * as Tree from "../generated/SqlParser.js";
import { spanOfToken, TIME_UNITS, textOf } from "../tokens.js";
import { optional, present, spanOf, spanOfTerminal, syntaxError } from "./builder.js";

// `\%` and `\_` keep their backslash, for LIKE.
const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a", "%": "\\%", _: "\\_" }),
);

function decodeEscape(sequence: string): string {
  const body = sequence.slice(1);
  if (body.length === 1) return ESCAPES.get(body) ?? body;
  const code = /^u/i.test(body) ? Number.parseInt(body.slice(1), 16) : Number.parseInt(body, 8);
  return code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
}

export const decodeString = (node: TerminalNode): string => unquote(node.getText());

function unquote(text: string): string {
  const quote = text[0];
  if (quote === "r" || quote === "R") return text.slice(2, -1);
  return text.slice(1, -1).replace(/\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|[01][0-7]{2}|.)|''|""/gs, (match) => {
    if (match[0] === "\\") return decodeEscape(match);
    return match[0] === quote ? quote : match;
  });
}

export const stringOf = (node: Tree.QuotedContext | Tree.StringLiteralContext): string =>
  node.STRING().map(decodeString).join("");

export const optionalString = (node: Tree.QuotedContext | null | undefined): string | undefined =>
  optional(node, stringOf);

export function wholeNumber(node: TerminalNode): number {
  if (!/^\d+$/.test(node.getText())) throw syntaxError("Expected a whole number.", spanOfTerminal(node));
  return Number(node.getText());
}

const SUFFIXES: Readonly<Record<string, Syntax.NumberLiteral["form"]>> = {
  Y: "tinyint",
  S: "smallint",
  L: "bigint",
  F: "float",
  D: "double",
  BD: "decimal",
};

/** A literal that is one token. */
export function buildSimpleLiteral(node: Tree.CellContext | Tree.WordLiteralContext): Syntax.Literal {
  const token = present(node.start);
  const span = spanOfToken(token);
  if (token.type === SqlLexer.NUMBER) return buildNumber(textOf(token), span);
  if (token.type === SqlLexer.STRING) return { kind: "string", value: unquote(textOf(token)), span };
  if (token.type === SqlLexer.NULL) return { kind: "null", span };
  return { kind: "boolean", value: token.type === SqlLexer.TRUE, span };
}

export function buildNumber(written: string, span: Span): Syntax.NumberLiteral {
  const suffix = /[a-z]{1,2}$/i.exec(written)?.[0];
  if (suffix)
    return { kind: "number", text: written.slice(0, -suffix.length), form: SUFFIXES[suffix.toUpperCase()], span };
  if (/e/i.test(written)) return { kind: "number", text: written, form: "double", span };
  return { kind: "number", text: written, form: written.includes(".") ? "decimal" : "integer", span };
}

const LITERAL_TYPES = ["date", "time", "timestamp", "timestamp_ltz", "timestamp_ntz"] as const;

export function buildTypedLiteral(node: Tree.TypedLiteralContext): Syntax.Literal {
  const word = node.word().getText();
  const name = word.toLowerCase();
  const text = stringOf(node.quoted());
  const span = spanOf(node);
  if (name === "interval") return { kind: "interval", form: { kind: "text", text }, span };
  const type = name === "x" ? "binary" : LITERAL_TYPES.find((known) => known === name);
  if (!type) throw condition(UNSUPPORTED_TYPED_LITERAL, { unsupportedType: word }).at(span);
  return { kind: "typed", type, text, span };
}

export function timeUnit(node: TerminalNode): Syntax.IntervalUnit {
  const word = node.getText().toLowerCase();
  return present(TIME_UNITS.find((unit) => word.startsWith(unit)));
}

function intervalValue(node: Tree.IntervalPartContext): Syntax.IntervalValue {
  const string = node.STRING();
  const text = string ? decodeString(string) : textOf(present(node._amount));
  if (!string && !/^[\d.]+$/.test(text))
    throw syntaxError("An interval takes a plain number before its unit.", spanOf(node));
  return { text, quoted: string !== null, negated: node._sign?.type === SqlLexer.DASH };
}

export function buildInterval(node: Tree.IntervalLiteralContext): Syntax.IntervalLiteral {
  const span = spanOf(node);
  const parts = node.intervalPart().map((part) => ({ ...intervalValue(part), unit: timeUnit(part.TIME_UNIT()) }));
  const last = node.TIME_UNIT();
  if (!last) return { kind: "interval", form: { kind: "parts", parts }, span };
  if (parts.length > 1) throw syntaxError("An interval with TO has one value and nothing else.", span);
  const { unit, ...value } = parts[0];
  return { kind: "interval", form: { kind: "range", value, from: unit, to: timeUnit(last) }, span };
}
