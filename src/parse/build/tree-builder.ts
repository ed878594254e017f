import type { ParserRuleContext } from "antlr4ng";
import { condition, INVALID_QUERY_MIXED_QUERY_PARAMETERS, type Span } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, spanOf } from "./builder.js";
import { buildExpression } from "./expressions.js";
import { NameBuilder, type ParseOptions, simpleName } from "./names.js";
import { buildQuery } from "./queries.js";
import { buildScriptStatement } from "./scripts.js";
import { buildStatement, buildTopStatement } from "./statements.js";

export type { ParseOptions };

interface UnnumberedMarker {
  readonly kind: "marker";
  key: string | number;
  readonly span: Span;
}

/** Turns the parse trees of one text into syntax. */
export class TreeBuilder implements Builder {
  private readonly names: NameBuilder;
  private markers: UnnumberedMarker[] = [];

  constructor(
    private readonly text: string,
    parseName: (text: string) => string[],
    options: ParseOptions,
  ) {
    this.names = new NameBuilder(this, parseName, options);
  }

  topStatement(node: Tree.TopStatementContext): Syntax.Statement {
    return this.numberingMarkers(() => buildTopStatement(node, this));
  }

  statement(node: Tree.StatementContext): Syntax.Statement {
    return buildStatement(node, this);
  }

  scriptStatement(node: Tree.ScriptStatementContext): Syntax.Statement {
    return buildScriptStatement(node, this);
  }

  query(node: Tree.QueryContext | Tree.ParenthesizedQueryContext): Syntax.Query {
    return buildQuery(node instanceof Tree.QueryContext ? node : node.query(), this);
  }

  expression(node: Tree.ExpressionContext | Tree.ValueContext): Syntax.Expression {
    return buildExpression(node, this);
  }

  name(node: Tree.QualifiedNameContext): Syntax.Name {
    return this.names.name(node);
  }

  plainName(node: Tree.QualifiedNameContext): Syntax.PlainName {
    return this.names.plainName(node);
  }

  identifier(node: Tree.NameContext | Tree.ConstantNameContext): Syntax.Identifier {
    return this.names.identifier(node);
  }

  marker(node: Tree.MarkerContext): Syntax.Marker {
    const name = node.simpleName();
    const marker: UnnumberedMarker = { kind: "marker", key: name ? simpleName(name).text : 0, span: spanOf(node) };
    this.markers.push(marker);
    return marker;
  }

  numberingMarkers<Result>(build: () => Result): Result {
    const outer = this.markers;
    this.markers = [];
    const result = build();
    const positional = this.markers.filter(({ key }) => typeof key === "number");
    if (positional.length > 0 && positional.length < this.markers.length) {
      throw condition(INVALID_QUERY_MIXED_QUERY_PARAMETERS, {}).at(positional[0].span);
    }
    positional.sort((left, right) => left.span.start - right.span.start);
    for (const [index, marker] of positional.entries()) marker.key = index;
    this.markers = outer;
    return result;
  }

  textOf(node: ParserRuleContext): string {
    const { start, end } = spanOf(node);
    return this.text.slice(start, end);
  }
}
