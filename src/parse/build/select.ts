import { condition, type Span, TRAILING_COMMA_IN_SELECT } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { SqlLexer } from "../generated/SqlLexer.js";
import type * as Tree from "../generated/SqlParser.js";
import {
  type Builder,
  expressionsOf,
  findRepeated,
  invalidSyntax,
  isEmpty,
  optional,
  present,
  spanOf,
  syntaxError,
  wordsOf,
} from "./builder.js";
import { buildSortKeys, buildWindow } from "./calls.js";

export function buildSelectItems(
  node: Tree.SelectItemsContext | null | undefined,
  builder: Builder,
): Syntax.SelectItem[] {
  return (node?.selectItem() ?? []).map((item) => {
    const [alias, aliases] = [item.name(), item.names()];
    return {
      expression: builder.expression(item.expression()),
      ...(alias && { alias: builder.identifier(alias).text }),
      ...(aliases && { aliases: wordsOf(aliases.name(), builder) }),
      span: spanOf(item),
    };
  });
}

/** In `SELECT a, FROM t`, the grammar sees a column named FROM with the alias `t`. */
export function refuseTrailingComma(node: Tree.SelectClauseContext): void {
  const items = node.selectItems().selectItem();
  const last = items[items.length - 1];
  if (last.start?.type !== SqlLexer.FROM || last.expression().stop !== last.start || last.AS() || !last.name()) return;
  if (items.length > 1) throw condition(TRAILING_COMMA_IN_SELECT, {}).at(spanOf(last));
}

export const whereOf = (node: Tree.WhereContext | null, builder: Builder): Syntax.Expression | undefined =>
  optional(node, (where) => builder.expression(where.expression()));

export function buildWindows(node: Tree.WindowClauseContext | null, builder: Builder): Syntax.NamedWindow[] {
  if (!node) return [];
  const names = node.name().map((name) => builder.identifier(name));
  const repeated = findRepeated(names);
  if (repeated)
    throw invalidSyntax("REPETITIVE_WINDOW_DEFINITION", `The window ${repeated.text} is defined twice.`, repeated.span);
  return node.window().map((window, index) => ({ name: names[index], window: buildWindow(window, builder) }));
}

export function selectAllFrom(from: Syntax.Relation, span: Span): Syntax.Select {
  return {
    kind: "select",
    distinct: false,
    items: [{ expression: { kind: "star", qualifier: [], except: [], span }, span }],
    from,
    where: undefined,
    groupBy: undefined,
    having: undefined,
    windows: [],
    qualify: undefined,
    span,
  };
}

export function buildGroupBy(node: Tree.GroupByContext, builder: Builder): Syntax.GroupBy {
  const span = spanOf(node);
  const sets = node.groupingSets();
  if (!sets && !node.WITH())
    return { elements: node.groupingElement().map((element) => groupingElement(element, builder)), span };
  const listed = node.groupingElement().map((element) => plainGroupingKey(element, builder));
  if (sets) return { elements: [groupingSets(sets, builder)], listed, span };
  return { elements: [{ kind: node.ROLLUP() ? "rollup" : "cube", members: listed.map((key) => [key]) }], span };
}

function plainGroupingKey(node: Tree.GroupingElementContext, builder: Builder): Syntax.Expression {
  const expression = node.expression();
  if (!expression) throw syntaxError("Expected an expression to group by.", spanOf(node));
  return builder.expression(expression);
}

const isCompound = (node: Tree.GroupingElementContext): boolean =>
  (node.ROLLUP() ?? node.CUBE() ?? node.groupingSets()) !== null;

function groupingElement(node: Tree.GroupingElementContext, builder: Builder): Syntax.GroupingElement {
  if (!isCompound(node)) return { kind: "expression", expression: plainGroupingKey(node, builder) };
  const sets = node.groupingSets();
  if (sets) return groupingSets(sets, builder);
  const members = node.groupingElement().map((member) => keysOf(plainGroupingKey(member, builder)));
  return { kind: node.ROLLUP() ? "rollup" : "cube", members };
}

function groupingSets(node: Tree.GroupingSetsContext, builder: Builder): Syntax.GroupingElement {
  const members = node.groupingElement().map((member): Syntax.GroupingElement | Syntax.GroupingSet => {
    if (isCompound(member)) return groupingElement(member, builder);
    return {
      kind: "set",
      expressions: optional(member.expression(), (keys) => keysOf(builder.expression(keys))) ?? [],
    };
  });
  return { kind: "sets", members };
}

const keysOf = (written: Syntax.Expression): Syntax.Expression[] =>
  written.kind === "row" ? written.fields.map(({ value }) => value) : [written];

export function buildOrganization(node: Tree.OrganizationContext, builder: Builder): Syntax.Organization {
  const clusterBy = expressionsOf(node._clusterKeys, builder);
  return {
    orderBy: buildSortKeys(node._orderKeys, builder),
    sortBy: [
      ...clusterBy.map((expression) => ({ expression, direction: undefined, nulls: undefined })),
      ...buildSortKeys(node._localKeys, builder),
    ],
    distributeBy: [...clusterBy, ...expressionsOf(node._distributeKeys, builder)],
    limit: optional(node._limit, (limit) => builder.expression(limit)),
    limitAll: node.ALL() !== null,
    offset: optional(node._offset, (offset) => builder.expression(offset)),
  };
}

export function organize(query: Syntax.Query, node: Tree.OrganizationContext, builder: Builder): Syntax.Query {
  if (isEmpty(node)) return query;
  const windows = buildWindows(node.windowClause(), builder);
  const inner =
    query.kind === "select" && windows.length > 0 ? { ...query, windows: [...query.windows, ...windows] } : query;
  const span = { start: query.span.start, end: present(node.stop).stop + 1 };
  return { kind: "organized", query: inner, ...buildOrganization(node, builder), span };
}
