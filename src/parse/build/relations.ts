import {
  condition,
  INCOMPATIBLE_JOIN_TYPES,
  INVALID_LATERAL_JOIN_TYPE,
  INVALID_TABLESAMPLE_FRACTION,
  NOT_ALLOWED_IN_FROM,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import {
  type Builder,
  checkChain,
  expressionsOf,
  identifiersOf,
  invalidSyntax,
  joinSpans,
  optional,
  plainNamesOf,
  present,
  spanOf,
  syntaxError,
  unknownAlternative,
  wordOf,
  wordsOf,
} from "./builder.js";
import { wholeNumber } from "./literals.js";
import { simpleName } from "./names.js";
import { buildProperties } from "./properties.js";
import { buildSelectItems, selectAllFrom } from "./select.js";

export function buildFrom(node: Tree.FromClauseContext, builder: Builder): Syntax.Relation {
  checkChain(
    node.relation().reduce((length, { children }) => length + children.length, 0),
    node,
  );
  let result: Syntax.Relation | undefined;
  // A JOIN after a comma has everything before it on its left.
  for (const relation of node.relation()) result = buildRelation(relation, builder, result);
  const reshapes = [node.pivot(), node.unpivot()].filter((clause) => clause !== null);
  if (reshapes.length > 0 && node.lateralView().length > 0) {
    const detail = "LATERAL VIEW cannot be followed by PIVOT or UNPIVOT.";
    throw condition(NOT_ALLOWED_IN_FROM, { detail }, node.pivot() ? "LATERAL_WITH_PIVOT" : "LATERAL_WITH_UNPIVOT").at(
      spanOf(node),
    );
  }
  return present(withLateralViews(result, node.lateralView(), builder));
}

function buildRelation(node: Tree.RelationContext, builder: Builder, before?: Syntax.Relation): Syntax.Relation {
  let left = buildRelationTerm(node.relationTerm(), builder);
  if (before) {
    const span = joinSpans(before.span, left.span);
    left = {
      kind: "join",
      type: "cross",
      left: before,
      right: left,
      natural: false,
      on: undefined,
      using: undefined,
      span,
    };
  }
  for (const child of node.children) {
    if (child instanceof Tree.JoinContext) {
      left = { kind: "join", left, ...buildJoin(child, builder), span: spanOf(node, child) };
    } else if (child instanceof Tree.PivotContext) {
      left = { kind: "pivot", input: left, ...buildPivot(child, builder), span: spanOf(node, child) };
    } else if (child instanceof Tree.UnpivotContext) {
      left = { kind: "unpivot", input: left, ...buildUnpivot(child, builder), span: spanOf(node, child) };
    }
  }
  return left;
}

export function withLateralViews(
  relation: Syntax.Relation | undefined,
  views: readonly Tree.LateralViewContext[],
  builder: Builder,
): Syntax.Relation | undefined {
  return views.reduce((input: Syntax.Relation | undefined, view): Syntax.Relation => {
    const [tableName, ...columns] = wordsOf(view.name(), builder);
    const generator = builder.name(view.qualifiedName());
    const operands = expressionsOf(view.expressions(), builder);
    return {
      kind: "lateralView",
      input,
      outer: view.OUTER() !== null,
      generator,
      arguments: operands,
      tableName,
      columns,
      span: spanOf(view),
    };
  }, relation);
}

function joinTypeOf(node: Tree.JoinTypeContext): Syntax.JoinType {
  const written = node.getText().toLowerCase();
  return (
    (["semi", "anti", "cross", "left", "right", "full"] as const).find((type) => written.includes(type)) ?? "inner"
  );
}

export function buildJoin(node: Tree.JoinContext, builder: Builder): Syntax.JoinClause {
  const type = joinTypeOf(node.joinType());
  const natural = node.NATURAL() !== null;
  const lateral = node.relationTerm().LATERAL() !== null;
  if (natural && (node.ON() || node.USING()))
    throw syntaxError("A NATURAL join takes neither ON nor USING.", spanOf(node));
  if (natural && (lateral || type === "cross" || type === "semi" || type === "anti")) {
    throw condition(INCOMPATIBLE_JOIN_TYPES, {
      joinType1: "NATURAL",
      joinType2: lateral ? "LATERAL" : type.toUpperCase(),
    }).at(spanOf(node));
  }
  if (lateral && type !== "inner" && type !== "cross" && type !== "left") {
    throw condition(INVALID_LATERAL_JOIN_TYPE, { joinType: type.toUpperCase() }).at(spanOf(node));
  }
  return {
    type,
    right: buildRelationTerm(node.relationTerm(), builder),
    natural,
    on: optional(node.expression(), (on) => builder.expression(on)),
    using: optional(node.names(), (names) => identifiersOf(names, builder)),
    ...optional(node.nearest(), (nearest) => ({ nearest: buildNearest(nearest, builder) })),
  };
}

const buildNearest = (node: Tree.NearestContext, builder: Builder): Syntax.Nearest => ({
  count: Number(node.NUMBER()?.getText() ?? 1),
  by: node.DISTANCE() ? "distance" : "similarity",
  ranking: builder.expression(node.expression()),
});

export function buildAlias(node: Tree.TableAliasContext | null, builder: Builder): Syntax.TableAlias | undefined {
  return optional(node, (alias) => ({
    name: builder.identifier(alias.name()).text,
    columns: optional(alias.names(), (names) => wordsOf(names.name(), builder)),
    span: spanOf(alias),
  }));
}

const isStructCall = ({ name }: Syntax.Call): boolean =>
  name.kind === "parts" && name.parts.join(".").toLowerCase() === "struct";

function cellsOf(row: Syntax.Expression): readonly Syntax.Argument[] {
  if (row.kind === "row") return row.fields;
  return row.kind === "call" && isStructCall(row) ? row.arguments : [{ value: row }];
}

export function buildValues(node: Tree.ValuesContext, builder: Builder): Syntax.Values {
  const rows = expressionsOf(node.expressions(), builder).map(cellsOf);
  return {
    kind: "values",
    rows: rows.map((cells) => cells.map(({ value }) => value)),
    alias: buildAlias(node.tableAlias(), builder),
    span: spanOf(node),
  };
}

export function buildRelationTerm(node: Tree.RelationTermContext, builder: Builder): Syntax.Relation {
  const lateral = node.LATERAL() !== null;
  const values = optional(node.values(), (written) => buildValues(written, builder));
  if (values) return { kind: "derived", query: values, lateral, alias: values.alias, span: spanOf(node) };
  const input = buildSource(node, lateral, builder);
  if (lateral && input.kind !== "derived" && input.kind !== "tableFunction") {
    const detail = "LATERAL needs a subquery or a table function after it.";
    throw invalidSyntax("LATERAL_WITHOUT_SUBQUERY_OR_TABLE_VALUED_FUNC", detail, spanOf(node));
  }
  const sample = node.sample();
  return sample ? { kind: "sample", input, sample: buildSample(sample, builder), span: spanOf(node) } : input;
}

function buildSource(term: Tree.RelationTermContext, lateral: boolean, builder: Builder): Syntax.Relation {
  const node = present(term.source());
  const alias = buildAlias(term.tableAlias(), builder);
  const span = spanOf(node);
  if (node instanceof Tree.QuerySourceContext)
    return { kind: "derived", query: builder.query(node.parenthesizedQuery()), lateral, alias, span };
  if (node instanceof Tree.NestedSourceContext) {
    const relation = buildRelation(node.relation(), builder);
    return alias ? { kind: "aliased", relation, alias, span } : relation;
  }
  if (!(node instanceof Tree.NamedSourceContext)) return unknownAlternative(node);
  const name = builder.name(node.qualifiedName());
  const written = node.tableArguments();
  if (written) {
    const given = written.tableArgument().map((argument) => buildTableArgument(argument, builder));
    return {
      kind: "tableFunction",
      name,
      arguments: given,
      ...(node.ORDINALITY() && { ordinality: true }),
      lateral,
      alias,
      span,
    };
  }
  const asOf = node.asOf();
  const options = node.properties();
  if (!asOf)
    return { kind: "table", name, alias, span, ...(options && { options: buildProperties(options, builder) }) };
  return {
    kind: "table",
    name,
    alias,
    asOf: { kind: asOf.VERSION() ? "version" : "timestamp", value: builder.expression(asOf.value()) },
    span,
  };
}

export function tableNamed(node: Tree.QualifiedNameContext, builder: Builder): Syntax.Table {
  return { kind: "table", name: builder.name(node), alias: undefined, span: spanOf(node) };
}

function buildTableArgument(node: Tree.TableArgumentContext, builder: Builder): Syntax.TableFunctionArgument {
  const parameter = node.simpleName();
  const named = parameter && { name: simpleName(parameter).text };
  const expression = node.expression();
  if (expression) return { ...named, value: builder.expression(expression) };
  const span = spanOf(node);
  const table = node.qualifiedName();
  const query = table
    ? selectAllFrom(tableNamed(table, builder), span)
    : builder.query(present(node.parenthesizedQuery()));
  return { ...named, value: { kind: "tableArgument", query, span } };
}

export function buildPivot(node: Tree.PivotContext, builder: Builder): Syntax.PivotClause {
  const columns = node.names()?.name() ?? [present(node.name())];
  return {
    aggregates: buildSelectItems(node._aggregates, builder),
    columns: columns.map((column) => builder.identifier(column)),
    values: buildSelectItems(node._choices, builder),
  };
}

export function buildUnpivot(node: Tree.UnpivotContext, builder: Builder): Syntax.UnpivotClause {
  const groups = node.unpivotGroup().map((group) => ({
    columns:
      optional(group.qualifiedName(), (name) => [builder.plainName(name)]) ??
      plainNamesOf(group.qualifiedNames(), builder),
    alias: wordOf(group.name(), builder),
  }));
  return {
    includeNulls: node.INCLUDE() !== null,
    valueColumns: wordsOf(node.names()?.name() ?? [present(node._valueColumn)], builder),
    nameColumn: builder.identifier(present(node._nameColumn)).text,
    groups,
    alias: wordOf(node._alias, builder),
  };
}

export function buildSample(node: Tree.SampleContext, builder: Builder): Syntax.SampleClause {
  const amount = optional(node.expression(), (written) => builder.expression(written));
  if (amount && node.ROWS()) return { kind: "rows", count: amount };
  if (amount && amount.kind !== "number") throw syntaxError("PERCENT takes a number.", amount.span);
  const numbers = node.NUMBER().map(wholeNumber);
  const fraction = amount ? Number(amount.text) / 100 : numbers[0] / numbers[1];
  if (!(fraction >= 0 && fraction <= 1))
    throw condition(INVALID_TABLESAMPLE_FRACTION, { fraction: String(fraction) }).at(spanOf(node));
  return { kind: "fraction", fraction, seed: node._seed ? numbers.at(-1) : undefined };
}
