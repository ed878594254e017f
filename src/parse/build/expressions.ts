import { condition, INVALID_ESC, type Span, SYNTAX_DISCONTINUED } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { SqlLexer } from "../generated/SqlLexer.js";
import * as Tree from "../generated/SqlParser.js";
import { spanOfToken, textOf } from "../tokens.js";
import {
  type Builder,
  checkChain,
  expressionsOf,
  firstToken,
  invalidSyntax,
  joinSpans,
  plainNamesOf,
  present,
  spanOf,
  syntaxError,
  unknownAlternative,
} from "./builder.js";
import { buildArgument, buildCall, buildTrim, refuseAliases } from "./calls.js";
import { buildInterval, buildNumber, buildSimpleLiteral, buildTypedLiteral, stringOf, timeUnit } from "./literals.js";
import { buildType, collationName, intervalTypeOf } from "./types.js";

type Node = Tree.ExpressionContext | Tree.ValueContext;

/** The nodes that begin with an operand of their own kind. A chain of them is as deep as it is long. */
type Link = Tree.LogicalContext | Tree.BinaryContext | Tree.SuffixedContext;

// biome-ignore format: grouped by family
const OPERATORS: Readonly<Record<string, Syntax.OperatorName>> = {
  "+": "+", "-": "-", "*": "*", "/": "/", "%": "%", div: "div",
  "&": "&", "|": "|", "^": "^", "<<": "<<", ">>": ">>", ">>>": ">>>", "||": "||",
  "=": "=", "==": "=", "<>": "<>", "!=": "<>", "<=>": "<=>",
  "<": "<", "<=": "<=", "!>": "<=", ">": ">", ">=": ">=", "!<": ">=",
  and: "and", or: "or",
};

const PREFIX_OPERATORS: Readonly<Record<string, Syntax.OperatorName>> = { "-": "negative", "+": "positive", "~": "~" };
const FLATTENED: ReadonlySet<Syntax.OperatorName> = new Set(["and", "or", "||"]);

const apply = (operator: Syntax.OperatorName, operands: readonly Syntax.Expression[], span: Span): Syntax.Operator => ({
  kind: "operator",
  operator,
  operands,
  span,
});

const isLink = (node: Node): node is Link =>
  node instanceof Tree.BinaryContext || node instanceof Tree.LogicalContext || node instanceof Tree.SuffixedContext;

function operandsOf(link: Link): readonly Node[] {
  if (link instanceof Tree.SuffixedContext) return [link.value()];
  return link instanceof Tree.LogicalContext ? link.expression() : link.value();
}

export function buildExpression(node: Node, builder: Builder): Syntax.Expression {
  if (!isLink(node)) return buildOperand(node, builder);
  const links: Link[] = [];
  let first: Node = node;
  for (; isLink(first); first = operandsOf(first)[0]) links.push(first);

  let result = buildOperand(first, builder);
  let run: { operator: Syntax.OperatorName; operands: Syntax.Expression[] } | undefined;
  let depth = 0;
  for (const link of links.reverse()) {
    if (link instanceof Tree.SuffixedContext) {
      checkChain(++depth, node);
      result = applySuffix(result, link.suffix(), spanOf(link), builder);
      run = undefined;
      continue;
    }
    const operator = operatorOf(link);
    if (run?.operator !== operator || !FLATTENED.has(operator)) {
      checkChain(++depth, node);
      run = { operator, operands: [result] };
    }
    run.operands.push(buildExpression(operandsOf(link)[1], builder));
    result = apply(operator, run.operands, spanOf(link));
  }
  return result;
}

function operatorOf(node: Tree.LogicalContext | Tree.BinaryContext): Syntax.OperatorName {
  const token = present(node._operator);
  if (token.type !== SqlLexer.GREATER) return OPERATORS[textOf(token).toLowerCase()];
  const pieces = node.getTokens(SqlLexer.GREATER);
  if (pieces.some(({ symbol }, index) => symbol.start !== token.start + index)) {
    throw syntaxError("Write `>>` and `>>>` without spaces.", spanOfToken(token));
  }
  return OPERATORS[">".repeat(pieces.length)];
}

function buildOperand(node: Node, builder: Builder): Syntax.Expression {
  if (node instanceof Tree.TestedContext) return buildTested(node, builder);
  if (node instanceof Tree.NumberLiteralContext) return buildNumber(node.getText(), spanOf(node));
  const span = spanOf(node);
  if (node instanceof Tree.StringLiteralContext) return { kind: "string", value: stringOf(node), span };
  if (node instanceof Tree.NamedContext) return buildNamed(node, builder);
  if (node instanceof Tree.ParenthesizedContext) return buildParenthesized(node, builder);
  if (node instanceof Tree.WordLiteralContext) return buildSimpleLiteral(node);
  if (node instanceof Tree.TypedLiteralContext) return buildTypedLiteral(node);
  if (node instanceof Tree.IntervalLiteralContext) return buildInterval(node);
  if (node instanceof Tree.IntervalParameterContext) return buildIntervalParameter(node, builder);
  if (node instanceof Tree.ParameterContext) return builder.marker(node.marker());
  if (node instanceof Tree.CaseExpressionContext) return buildCase(node, builder);
  if (node instanceof Tree.TrimContext) return buildTrim(node, builder);
  if (node instanceof Tree.StarContext) return buildStar([], node, builder);
  if (node instanceof Tree.NegationContext) return apply("not", [builder.expression(node.expression())], span);
  if (node instanceof Tree.UnaryContext) {
    return apply(PREFIX_OPERATORS[textOf(present(node._operator))], [builder.expression(node.value())], span);
  }
  if (node instanceof Tree.SubqueryContext) {
    return { kind: node.EXISTS() ? "exists" : "subquery", query: builder.query(node.parenthesizedQuery()), span };
  }
  if (!(node instanceof Tree.CastContext)) return unknownAlternative(node);
  const operand = builder.expression(node.expression());
  return { kind: "cast", operand, type: buildType(node.dataType(), builder), safe: node.TRY_CAST() !== null, span };
}

function buildNamed(node: Tree.NamedContext, builder: Builder): Syntax.Expression {
  if (node.ASTERISK()) return buildStar(builder.plainName(node.qualifiedName()).parts, node, builder);
  const name = builder.name(node.qualifiedName());
  const call = node.call();
  return call ? buildCall(name, call, builder) : { kind: "reference", name, span: name.span };
}

function buildStar(
  qualifier: readonly string[],
  node: Tree.StarContext | Tree.NamedContext,
  builder: Builder,
): Syntax.Star {
  return {
    kind: "star",
    qualifier,
    except: plainNamesOf(node.exceptColumns()?.qualifiedNames(), builder),
    span: spanOf(node),
  };
}

/** `(a AS b)` is a row of one field. */
function buildParenthesized(node: Tree.ParenthesizedContext, builder: Builder): Syntax.Expression {
  const cells = node.cell();
  const sole = cells.length === 1 && cells[0].argument();
  if (sole && !sole.AS()) refuseAliases([sole]);
  const fields = cells.map((cell) => buildCell(cell, builder));
  if (fields.some(({ name }) => name !== undefined))
    throw syntaxError("Only a call takes named arguments.", spanOf(node));
  return fields.length === 1 && fields[0].alias === undefined
    ? fields[0].value
    : { kind: "row", fields, span: spanOf(node) };
}

function buildCell(node: Tree.CellContext, builder: Builder): Syntax.Argument {
  const [child] = node.children;
  return child instanceof Tree.ArgumentContext ? buildArgument(child, builder) : { value: buildSimpleLiteral(node) };
}

/** `INTERVAL :n DAYS` is a cast, or a product for a unit that no type has. */
function buildIntervalParameter(node: Tree.IntervalParameterContext, builder: Builder): Syntax.Expression {
  const [operand, unit, span] = [builder.marker(node.marker()), timeUnit(node.TIME_UNIT()), spanOf(node)];
  const type = intervalTypeOf([unit]);
  if (type) return { kind: "cast", operand, type, safe: false, span };
  const parts = [{ text: "1", quoted: false, negated: false, unit }];
  return apply("*", [{ kind: "interval", form: { kind: "parts", parts }, span }, operand], span);
}

function buildCase(node: Tree.CaseExpressionContext, builder: Builder): Syntax.Case {
  const parts = node.expression().map((part) => builder.expression(part));
  const otherwise = node.ELSE() ? parts.pop() : undefined;
  const operand = parts.length % 2 === 1 ? parts.shift() : undefined;
  const branches = node.WHEN().map((_, index) => ({ when: parts[2 * index], result: parts[2 * index + 1] }));
  return { kind: "case", operand, branches, otherwise, span: spanOf(node) };
}

function applySuffix(
  operand: Syntax.Expression,
  node: Tree.SuffixContext,
  span: Span,
  builder: Builder,
): Syntax.Expression {
  if (node instanceof Tree.SubscriptContext)
    return { kind: "subscript", operand, index: builder.expression(node.value()), span };
  if (node instanceof Tree.FieldAccessContext)
    return { kind: "field", operand, name: builder.identifier(node.name()).text, span };
  if (node instanceof Tree.JsonPathContext) return { kind: "jsonPath", operand, path: node.getText().slice(1), span };
  if (node instanceof Tree.CollateContext) {
    return { kind: "collate", operand, collation: collationName(node.qualifiedName(), builder), span };
  }
  if (!(node instanceof Tree.CastSuffixContext)) return unknownAlternative(node);
  return {
    kind: "cast",
    operand,
    type: buildType(node.dataType(), builder),
    safe: node.QUESTION_MARK() !== null,
    span,
  };
}

function buildTested(node: Tree.TestedContext, builder: Builder): Syntax.Expression {
  const operand = builder.expression(node.value());
  if (node.children.length === 1) return operand;
  const predicate = node.predicate();
  if (predicate) return applyPredicate(operand, predicate, spanOf(node), builder);
  const parameters = operand.kind === "row" ? operand.fields.map(({ value }) => value) : [operand];
  const body = builder.expression(present(node.expression()));
  return { kind: "lambda", parameters: parameters.map(lambdaParameter), body, span: spanOf(node) };
}

function lambdaParameter(written: Syntax.Expression): Syntax.Identifier {
  if (written.kind === "reference" && written.name.kind === "parts" && written.name.parts.length === 1) {
    return { text: written.name.parts[0], span: written.span };
  }
  throw syntaxError("Only the names of a lambda's parameters can stand before `->`.", written.span);
}

export function isNegated(node: Tree.NotContext | null): boolean {
  if (node && firstToken(node) === SqlLexer.BANG) {
    throw condition(SYNTAX_DISCONTINUED, { detail: "Write NOT here, not `!`." }, "BANG_EQUALS_NOT").at(spanOf(node));
  }
  return node !== null;
}

function applyPredicate(
  operand: Syntax.Expression,
  node: Tree.PredicateContext,
  span: Span,
  builder: Builder,
): Syntax.Expression {
  const negated = isNegated(node.getRuleContext(0, Tree.NotContext));
  const signed = (test: Syntax.Expression): Syntax.Expression => (negated ? apply("not", [test], span) : test);
  if (node instanceof Tree.IsTestContext) return isTest(operand, node, negated, builder);
  if (node instanceof Tree.LikeTestContext) return signed(likeTest(operand, node, span, builder));
  if (node instanceof Tree.BetweenTestContext) {
    return signed(apply("between", [operand, ...node.value().map((bound) => builder.expression(bound))], span));
  }
  if (node instanceof Tree.InTestContext) return signed(inTest(operand, node, span, builder));
  if (!(node instanceof Tree.QuantifiedLikeTestContext)) return unknownAlternative(node);
  const tests = expressionsOf(node.expressions(), builder).map((pattern) =>
    signed(apply(node.ILIKE() ? "ilike" : "like", [operand, pattern], span)),
  );
  if (tests.length === 0) throw invalidSyntax("EMPTY_QUANTIFIED_PATTERN", "The list needs at least one pattern.", span);
  return tests.length === 1 ? tests[0] : apply(node.ALL() ? "and" : "or", tests, span);
}

function inTest(operand: Syntax.Expression, node: Tree.InTestContext, span: Span, builder: Builder): Syntax.Expression {
  const inner = node.parenthesizedQuery()?.query();
  if (!inner) {
    if (!node.expressions()) throw invalidSyntax("EMPTY_IN_PREDICATE", "IN needs at least one value.", span);
    return apply("in", [operand, ...expressionsOf(node.expressions(), builder)], span);
  }
  const query = builder.query(inner);
  const term = inner.queryBody().queryTerm(0);
  // To Spark, `IN ((query))` is a list of one scalar subquery.
  const isScalar = term instanceof Tree.NestedTermContext && term.start === inner.start && term.stop === inner.stop;
  return isScalar
    ? apply("in", [operand, { kind: "subquery", query, span: spanOf(inner) }], span)
    : { kind: "inSubquery", operand, query, span };
}

function likeTest(
  operand: Syntax.Expression,
  node: Tree.LikeTestContext,
  span: Span,
  builder: Builder,
): Syntax.Expression {
  const operands = [operand, builder.expression(node.value())];
  const escaping = node.quoted();
  if (node.RLIKE()) {
    if (escaping) throw syntaxError("RLIKE takes no ESCAPE.", spanOf(escaping));
    return apply("rlike", operands, span);
  }
  if (escaping) {
    const value = stringOf(escaping);
    if (value.length !== 1) throw condition(INVALID_ESC, { invalidEscape: escaping.getText() }).at(spanOf(escaping));
    operands.push({ kind: "string", value, span: spanOf(escaping) });
  }
  return apply(node.ILIKE() ? "ilike" : "like", operands, span);
}

function isTest(
  operand: Syntax.Expression,
  node: Tree.IsTestContext,
  negated: boolean,
  builder: Builder,
): Syntax.Expression {
  const span = joinSpans(operand.span, spanOf(node));
  if (node.NULL() || node.UNKNOWN()) return apply(negated ? "isnotnull" : "isnull", [operand], span);
  const other = node.value();
  const right: Syntax.Expression = other
    ? builder.expression(other)
    : { kind: "boolean", value: node.TRUE() !== null, span };
  const same = apply("<=>", [operand, right], span);
  return negated === (other !== null) ? same : apply("not", [same], span);
}
