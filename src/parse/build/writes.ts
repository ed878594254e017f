import {
  COLUMN_ALIASES_NOT_ALLOWED,
  condition,
  MERGE_INSERT_VALUE_COUNT_MISMATCH,
  MERGE_WITHOUT_WHEN,
  NON_LAST_MATCHED_CLAUSE_OMIT_CONDITION,
  NON_LAST_NOT_MATCHED_BY_SOURCE_CLAUSE_OMIT_CONDITION,
  NON_LAST_NOT_MATCHED_BY_TARGET_CLAUSE_OMIT_CONDITION,
  type Span,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import {
  type Builder,
  expressionsOf,
  identifiersOf,
  joinSpans,
  optional,
  plainNamesOf,
  spanOf,
  syntaxError,
  unknownAlternative,
} from "./builder.js";
import { isNegated } from "./expressions.js";
import { buildPartition } from "./properties.js";
import { buildQueryBody, buildSelect, buildWith, withTables } from "./queries.js";
import { buildAlias, buildFrom, buildRelationTerm } from "./relations.js";
import { organize, whereOf } from "./select.js";

/** What every write has, whatever its kind. */
interface Heading {
  readonly with: Syntax.With | undefined;
  readonly span: Span;
}

const UNREACHABLE_CLAUSE = {
  matched: NON_LAST_MATCHED_CLAUSE_OMIT_CONDITION,
  notMatched: NON_LAST_NOT_MATCHED_BY_TARGET_CLAUSE_OMIT_CONDITION,
  notMatchedBySource: NON_LAST_NOT_MATCHED_BY_SOURCE_CLAUSE_OMIT_CONDITION,
};

export function buildDataStatement(node: Tree.DataStatementContext, builder: Builder): Syntax.Statement {
  const heading = { with: buildWith(node.withClause(), builder), span: spanOf(node) };
  const body = node.queryBody();
  if (!body) return buildWrite(node.write() ?? unknownAlternative(node), heading, builder);
  const term = body.queryTerm(0);
  if (term instanceof Tree.FromTermContext && term.sharedInsert().length > 0 && term.stop === body.stop) {
    return buildMultiInsert(term, heading, builder);
  }
  return { kind: "query", query: withTables(heading.with, buildQueryBody(body, builder)), span: heading.span };
}

function buildWrite(node: Tree.WriteContext, heading: Heading, builder: Builder): Syntax.Write {
  if (node instanceof Tree.InsertContext)
    return buildInsert(node.insertTarget(), builder.query(node.query()), heading, builder);
  if (node instanceof Tree.MergeContext) return buildMerge(node, heading, builder);
  if (!(node instanceof Tree.UpdateContext || node instanceof Tree.DeleteContext)) return unknownAlternative(node);
  const change = { ...heading, ...targetOf(node, builder), where: whereOf(node.where(), builder) };
  if (node instanceof Tree.DeleteContext) return { kind: "delete", ...change };
  return { kind: "update", ...change, assignments: buildAssignments(node.assignments(), builder) };
}

function refuseColumnAliases(node: Tree.TableAliasContext | null | undefined): void {
  if (node?.names()) throw condition(COLUMN_ALIASES_NOT_ALLOWED, {}).at(spanOf(node));
}

function targetOf(
  node: Tree.UpdateContext | Tree.DeleteContext | Tree.MergeContext,
  builder: Builder,
): Pick<Syntax.Delete, "table" | "alias"> {
  refuseColumnAliases(node.tableAlias());
  return { table: builder.name(node.qualifiedName()), alias: buildAlias(node.tableAlias(), builder) };
}

function buildAssignments(node: Tree.AssignmentsContext, builder: Builder): Syntax.Assignment[] {
  return node.assignment().map((assignment) => ({
    target: builder.plainName(assignment.qualifiedName()),
    value: builder.expression(assignment.expression()),
    span: spanOf(assignment),
  }));
}

function buildInsert(
  node: Tree.InsertTargetContext,
  query: Syntax.Query,
  heading: Heading,
  builder: Builder,
): Syntax.Insert {
  return {
    kind: "insert",
    ...heading,
    table: builder.name(node.qualifiedName()),
    overwrite: node.OVERWRITE() !== null,
    partition: buildPartition(node.partition(), builder),
    columns: optional(node._columns, (names) => identifiersOf(names, builder)),
    byName: node.NAME() !== null,
    schemaEvolution: node.schemaEvolution() !== null,
    replaceWhere: whereOf(node.where(), builder),
    replaceUsing: optional(node._keys, (names) => identifiersOf(names, builder)),
    query,
  };
}

function buildMultiInsert(node: Tree.FromTermContext, heading: Heading, builder: Builder): Syntax.MultiInsert {
  const from = buildFrom(node.fromClause(), builder);
  const inserts = node.sharedInsert().map((insert) => {
    const select = buildSelect(insert.selectClause(), from, insert.selectTail(), builder);
    const query = organize(select, insert.organization(), builder);
    return buildInsert(insert.insertTarget(), query, { with: undefined, span: spanOf(insert) }, builder);
  });
  return { kind: "multiInsert", ...heading, inserts };
}

function buildMerge(node: Tree.MergeContext, heading: Heading, builder: Builder): Syntax.Merge {
  refuseColumnAliases(node.relationTerm().tableAlias());
  const clauses = node.mergeClause().map((clause) => buildMergeClause(clause, builder));
  if (clauses.length === 0) throw condition(MERGE_WITHOUT_WHEN, {}).at(heading.span);
  const closed = new Map<Syntax.MergeClause["when"], Span>();
  for (const clause of clauses) {
    const earlier = closed.get(clause.when);
    if (earlier) throw condition(UNREACHABLE_CLAUSE[clause.when], {}).at(earlier);
    if (!clause.condition) closed.set(clause.when, clause.span);
  }
  return {
    kind: "merge",
    ...heading,
    ...targetOf(node, builder),
    schemaEvolution: node.schemaEvolution() !== null,
    source: buildRelationTerm(node.relationTerm(), builder),
    on: builder.expression(node.expression()),
    clauses,
  };
}

function buildMergeClause(node: Tree.MergeClauseContext, builder: Builder): Syntax.MergeClause {
  const span = spanOf(node);
  const unmatched = node.SOURCE() ? "notMatchedBySource" : "notMatched";
  const when = isNegated(node.not()) ? unmatched : "matched";
  if ((when === "notMatched") !== (node.INSERT() !== null)) {
    throw syntaxError("WHEN NOT MATCHED takes INSERT; the other clauses take UPDATE or DELETE.", span);
  }
  if (node.SOURCE() && node.ASTERISK()) throw syntaxError("With no source row, `*` has nothing to copy.", span);
  return {
    when,
    condition: optional(node.expression(), (test) => builder.expression(test)),
    action: mergeAction(node, builder),
    span,
  };
}

function mergeAction(node: Tree.MergeClauseContext, builder: Builder): Syntax.MergeClause["action"] {
  if (node.DELETE()) return { kind: "delete" };
  if (node.ASTERISK()) {
    return {
      kind: node.UPDATE() ? "updateAll" : "insertAll",
      except: plainNamesOf(node.exceptColumns()?.qualifiedNames(), builder),
    };
  }
  const assignments = node.assignments();
  if (assignments) return { kind: "update", assignments: buildAssignments(assignments, builder) };
  const targets = plainNamesOf(node.qualifiedNames(), builder);
  const values = expressionsOf(node.expressions(), builder);
  if (targets.length !== values.length) {
    const counts = { colCount: String(targets.length), valCount: String(values.length) };
    throw condition(MERGE_INSERT_VALUE_COUNT_MISMATCH, counts).at(spanOf(node));
  }
  return {
    kind: "insert",
    assignments: targets.map((target, index) => ({
      target,
      value: values[index],
      span: joinSpans(target.span, values[index].span),
    })),
  };
}
