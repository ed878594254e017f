import {
  Condition,
  condition,
  IDENTIFIER_TOO_MANY_NAME_PARTS,
  INVALID_IDENTIFIER,
  type Span,
  UNBOUND_SQL_PARAMETER,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, present, spanOf, syntaxError } from "./builder.js";
import { decodeString } from "./literals.js";

export interface ParseOptions {
  /**
   * The text of a named parameter. It is asked for only where the tree has no room for a computed name, as in
   * `AS IDENTIFIER(:alias)`; a tree that has asked holds for those values alone.
   */
  readonly parameterText?: (name: string) => string | undefined;
}

export function simpleName(node: Tree.SimpleNameContext): Syntax.Identifier {
  const text = node.start?.text ?? "";
  const span = spanOf(node);
  if (text.startsWith("`")) return { text: text.slice(1, -1).replaceAll("``", "`"), span };
  if (/\W/.test(text)) throw condition(INVALID_IDENTIFIER, { ident: text }).at(span);
  return { text, span };
}

const quoted = (part: string): string => `\`${part.replaceAll("`", "``")}\``;

/** Builds names, and folds IDENTIFIER(…) into them where its text is known. */
export class NameBuilder {
  constructor(
    private readonly builder: Builder,
    private readonly parseName: (text: string) => string[],
    private readonly options: ParseOptions,
  ) {}

  name(node: Tree.QualifiedNameContext): Syntax.Name {
    const span = spanOf(node);
    const pieces = node.name().map((name) => this.piece(name));
    if (pieces.every(Array.isArray)) return { kind: "parts", parts: pieces.flat(), span };
    const text = (value: string): Syntax.Expression => ({ kind: "string", value, span });
    const operands = pieces.flatMap((piece) => [
      text("."),
      Array.isArray(piece) ? text(piece.map(quoted).join(".")) : piece,
    ]);
    return { kind: "computed", expression: concatenation(operands.slice(1), span), span };
  }

  plainName(node: Tree.QualifiedNameContext): Syntax.PlainName {
    return { kind: "parts", parts: node.name().flatMap((name) => this.parts(name)), span: spanOf(node) };
  }

  identifier(node: Tree.NameContext | Tree.ConstantNameContext): Syntax.Identifier {
    const parts = this.parts(node);
    const span = spanOf(node);
    if (parts.length > 1) throw condition(IDENTIFIER_TOO_MANY_NAME_PARTS, { identifier: parts.join(".") }).at(span);
    return { text: parts[0], span };
  }

  private parts(node: Tree.NameContext | Tree.ConstantNameContext): string[] {
    const piece = this.piece(node);
    return Array.isArray(piece) ? piece : this.split(this.textWithParameters(piece), piece.span);
  }

  private piece(node: Tree.NameContext | Tree.ConstantNameContext): string[] | Syntax.Expression {
    const simple = node.simpleName();
    if (simple) return [simpleName(simple).text];
    const span = spanOf(node);
    if (node instanceof Tree.ConstantNameContext) return this.split(decodeString(present(node.STRING())), span);
    const given = node.expression();
    const operands = given ? [this.builder.expression(given)] : node.namePiece().map((piece) => this.namePiece(piece));
    const [first] = operands;
    return operands.length === 1 && first.kind === "string"
      ? this.split(first.value, span)
      : concatenation(operands, span);
  }

  private namePiece(node: Tree.NamePieceContext): Syntax.Expression {
    const marker = node.marker();
    return marker
      ? this.builder.marker(marker)
      : { kind: "string", value: decodeString(present(node.STRING())), span: spanOf(node) };
  }

  private textWithParameters(expression: Syntax.Expression): string {
    if (expression.kind === "string") return expression.value;
    if (expression.kind === "operator" && expression.operator === "||") {
      return expression.operands.map((operand) => this.textWithParameters(operand)).join("");
    }
    if (expression.kind !== "marker" || typeof expression.key !== "string") {
      throw syntaxError("Here IDENTIFIER takes only strings and named parameters.", expression.span);
    }
    const text = this.options.parameterText?.(expression.key);
    if (text === undefined) throw condition(UNBOUND_SQL_PARAMETER, { name: expression.key }).at(expression.span);
    return text;
  }

  private split(text: string, span: Span): string[] {
    try {
      return this.parseName(text);
    } catch (raised) {
      if (raised instanceof Condition) raised.span = span;
      throw raised;
    }
  }
}

const concatenation = (operands: readonly Syntax.Expression[], span: Span): Syntax.Expression =>
  operands.length === 1 ? operands[0] : { kind: "operator", operator: "||", operands, span };
