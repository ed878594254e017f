import { condition, DUPLICATED_CTE_NAMES, UNSUPPORTED_FEATURE } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { SqlLexer } from "../generated/SqlLexer.js";
import * as Tree from "../generated/SqlParser.js";
import {
  type Builder,
  checkChain,
  findRepeated,
  isEmpty,
  joinSpans,
  optional,
  spanOf,
  syntaxError,
  unknownAlternative,
  wordsOf,
} from "./builder.js";
import { wholeNumber } from "./literals.js";
import { buildPipeStep } from "./pipes.js";
import { buildFrom, buildValues, tableNamed, withLateralViews } from "./relations.js";
import {
  buildGroupBy,
  buildSelectItems,
  buildWindows,
  organize,
  refuseTrailingComma,
  selectAllFrom,
  whereOf,
} from "./select.js";

type SetOperator = Pick<Syntax.SetOperation, "operator" | "all">;

export function buildQuery(node: Tree.QueryContext, builder: Builder): Syntax.Query {
  const tables = buildWith(node.withClause(), builder);
  return withTables(tables, buildQueryBody(node.queryBody(), builder));
}

export const withTables = (tables: Syntax.With | undefined, query: Syntax.Query): Syntax.Query =>
  tables ? { kind: "with", with: tables, query, span: joinSpans(tables.span, query.span) } : query;

export function buildWith(node: Tree.WithClauseContext | null, builder: Builder): Syntax.With | undefined {
  if (!node) return undefined;
  const tables = node.tableExpression().map((table) => ({
    name: builder.identifier(table.name()),
    columns: optional(table.names(), (names) => wordsOf(names.name(), builder)),
    maximumRecursion: optional(table.NUMBER(), wholeNumber),
    query: builder.query(table.parenthesizedQuery()),
    span: spanOf(table),
  }));
  const repeated = findRepeated(tables.map(({ name }) => name));
  if (repeated) throw condition(DUPLICATED_CTE_NAMES, { duplicateNames: repeated.text }).at(repeated.span);
  return { recursive: node.RECURSIVE() !== null, tables, span: spanOf(node) };
}

export function buildQueryBody(node: Tree.QueryBodyContext, builder: Builder): Syntax.Query {
  const terms = node.queryTerm();
  const operators = node.setOperator().map(setOperatorOf);
  const runs = operators.filter((operator, index) => !isSameOperator(operator, operators[index - 1]));
  checkChain(runs.length + node.pipeStep().length, node);
  const combined = combine(
    terms.map((term) => buildTerm(term, builder)),
    operators,
  );
  const [beforePipes, afterPipes] = node.organization();
  refuseMixedOrderings(beforePipes);
  const query = { ...organize(combined, beforePipes, builder), span: spanOf(node) };
  const steps = node.pipeStep().map((step) => buildStep(step, builder));
  if (steps.length === 0) return query;
  const isRelation = terms.length === 1 && isEmpty(beforePipes) && isBareRelation(terms[0]);
  const relation = isRelation && combined.kind === "select" ? combined.from : undefined;
  const source = relation ?? {
    kind: "derived",
    query,
    lateral: false,
    alias: query.kind === "values" ? query.alias : undefined,
    span: combined.span,
  };
  return organize({ kind: "pipeline", source, steps, span: spanOf(node) }, afterPipes, builder);
}

const isBareRelation = (term: Tree.QueryTermContext): boolean =>
  term instanceof Tree.TableTermContext || (term instanceof Tree.FromTermContext && !term.selectClause());

function refuseMixedOrderings(node: Tree.OrganizationContext): void {
  const orderings = [node._orderKeys, node._clusterKeys, node._distributeKeys ?? node._localKeys].filter(Boolean);
  if (orderings.length <= 1) return;
  const detail = "ORDER BY, CLUSTER BY and DISTRIBUTE BY … SORT BY cannot be combined.";
  throw condition(UNSUPPORTED_FEATURE, { detail }, "COMBINATION_QUERY_RESULT_CLAUSES").at(spanOf(node));
}

function buildStep(node: Tree.PipeStepContext, builder: Builder): Syntax.PipeStep {
  if (!(node instanceof Tree.SetOperationStepContext)) return buildPipeStep(node, builder);
  return {
    kind: "setOperation",
    ...setOperatorOf(node.setOperator()),
    right: buildTerm(node.queryTerm(), builder),
    span: spanOf(node),
  };
}

function setOperatorOf(node: Tree.SetOperatorContext): SetOperator {
  const all = node.ALL() !== null;
  if (node._operator?.type === SqlLexer.UNION) return { operator: "union", all };
  return { operator: node._operator?.type === SqlLexer.INTERSECT ? "intersect" : "except", all };
}

const isSameOperator = ({ operator, all }: SetOperator, other: SetOperator | undefined): boolean =>
  other?.operator === operator && other.all === all;

/** INTERSECT binds tighter than UNION and EXCEPT. */
function combine(terms: readonly Syntax.Query[], operators: readonly SetOperator[]): Syntax.Query {
  const loose: Syntax.Query[] = [];
  let start = 0;
  for (let end = 0; end <= operators.length; end++) {
    if (operators[end]?.operator === "intersect") continue;
    loose.push(chain(terms.slice(start, end + 1), operators.slice(start, end)));
    start = end + 1;
  }
  return chain(
    loose,
    operators.filter(({ operator }) => operator !== "intersect"),
  );
}

/** Combines from left to right, with one node for each run of the same operator. */
function chain(terms: readonly Syntax.Query[], operators: readonly SetOperator[]): Syntax.Query {
  let result = terms[0];
  let operands: Syntax.Query[] = [];
  for (const [index, { operator, all }] of operators.entries()) {
    if (!isSameOperator(operators[index], operators[index - 1])) operands = [result];
    operands.push(terms[index + 1]);
    result = { kind: "setOperation", operator, all, operands, span: joinSpans(terms[0].span, terms[index + 1].span) };
  }
  return result;
}

function buildTerm(node: Tree.QueryTermContext, builder: Builder): Syntax.Query {
  if (node instanceof Tree.NestedTermContext) return builder.query(node.parenthesizedQuery());
  if (node instanceof Tree.ValuesTermContext) return buildValues(node.values(), builder);
  const span = spanOf(node);
  if (node instanceof Tree.TableTermContext) return selectAllFrom(tableNamed(node.qualifiedName(), builder), span);
  if (node instanceof Tree.SelectTermContext) {
    const from = optional(node.fromClause(), (clause) => buildFrom(clause, builder));
    return { ...buildSelect(node.selectClause(), from, node.selectTail(), builder), span };
  }
  if (!(node instanceof Tree.FromTermContext)) return unknownAlternative(node);
  const [insert] = node.sharedInsert();
  if (insert) throw syntaxError("INSERT cannot stand inside a query.", spanOf(insert));
  const from = buildFrom(node.fromClause(), builder);
  const [select, tail] = [node.selectClause(), node.selectTail()];
  return select && tail ? { ...buildSelect(select, from, tail, builder), span } : selectAllFrom(from, span);
}

export function buildSelect(
  select: Tree.SelectClauseContext,
  from: Syntax.Relation | undefined,
  tail: Tree.SelectTailContext,
  builder: Builder,
): Syntax.Select {
  if (!from) refuseTrailingComma(select);
  return {
    kind: "select",
    distinct: select.DISTINCT() !== null,
    items: buildSelectItems(select.selectItems(), builder),
    from: withLateralViews(from, tail.lateralView(), builder),
    where: whereOf(tail.where(), builder),
    groupBy: optional(tail.groupBy(), (groupBy) => buildGroupBy(groupBy, builder)),
    having: optional(tail._having, (having) => builder.expression(having)),
    windows: buildWindows(tail.windowClause(), builder),
    qualify: optional(tail._qualify, (qualify) => builder.expression(qualify)),
    span: spanOf(select, tail),
  };
}
