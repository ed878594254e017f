import { condition, DUPLICATE_CLAUSES } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { SqlLexer } from "../generated/SqlLexer.js";
import * as Tree from "../generated/SqlParser.js";
import { buildAlteration, schemaModeOf } from "./alterations.js";
import {
  type Builder,
  optional,
  plainNamesOf,
  present,
  spanOf,
  storedQuery,
  syntaxError,
  unknownAlternative,
  wordOf,
} from "./builder.js";
import { buildTableElements, plainColumn } from "./columns.js";
import { isNegated } from "./expressions.js";
import { optionalString } from "./literals.js";
import { buildProperties } from "./properties.js";
import { buildFunction, buildProcedure } from "./routines.js";
import { buildType } from "./types.js";

type Creation = Tree.CreateTableContext | Tree.CreateViewContext | Tree.CreateNamespaceContext;
type ClauseKind<Clause> = new (base: Tree.ClauseContext) => Clause;

/** The word after DROP, ALTER or COMMENT ON, in the spelling of the syntax tree. */
export function objectKind<Kind extends string>(node: { readonly _object?: { readonly type: number } | null }): Kind {
  return present(SqlLexer.symbolicNames[present(node._object).type]).toLowerCase() as Kind;
}

export function buildDefinition(node: Tree.DefinitionContext, builder: Builder): Syntax.Definition {
  if (node instanceof Tree.CreateTableContext) return buildTable(node, builder);
  if (node instanceof Tree.CreateViewContext) return buildView(node, builder);
  if (node instanceof Tree.CreateNamespaceContext) return buildNamespace(node, builder);
  if (node instanceof Tree.CreateFunctionContext) return buildFunction(node, builder);
  if (node instanceof Tree.CreateProcedureContext) return buildProcedure(node, builder);
  if (
    !(node instanceof Tree.DropContext || node instanceof Tree.AlterContext || node instanceof Tree.CommentOnContext)
  ) {
    return unknownAlternative(node);
  }
  const common = { name: builder.name(node.qualifiedName()), span: spanOf(node) };
  if (node instanceof Tree.AlterContext) {
    return { kind: "alter", ...common, object: objectKind(node), action: buildAlteration(node.alteration(), builder) };
  }
  if (node instanceof Tree.CommentOnContext) {
    return {
      kind: "commentOn",
      ...common,
      object: node.VIEW() ? "table" : objectKind(node),
      comment: optionalString(node.quoted()),
    };
  }
  const flags = {
    temporary: node.TEMPORARY() !== null,
    ifExists: node.ifExists() !== null,
    cascade: node.CASCADE() !== null,
  };
  return { kind: "drop", ...common, object: objectKind(node), ...flags };
}

/** Clauses come in any order, and each at most once. */
function clauseOf<Clause extends Tree.ClauseContext>(node: Creation, kind: ClauseKind<Clause>): Clause | undefined {
  const [first, second] = node.clause().filter((clause): clause is Clause => clause instanceof kind);
  if (second)
    throw condition(DUPLICATE_CLAUSES, { clauseName: second.start?.text?.toUpperCase() ?? "" }).at(spanOf(second));
  return first;
}

function commonTo(
  node: Creation,
  builder: Builder,
): Pick<Syntax.CreateNamespace, "ifNotExists" | "comment" | "collation" | "properties" | "span"> {
  const ifNotExists = isNegated(node.ifNotExists()?.not() ?? null);
  if (ifNotExists && !(node instanceof Tree.CreateNamespaceContext) && node.orReplace()) {
    throw syntaxError("Write either OR REPLACE or IF NOT EXISTS.", spanOf(present(node.ifNotExists())));
  }
  return {
    ifNotExists,
    comment: optionalString(clauseOf(node, Tree.CommentClauseContext)?.quoted()),
    collation: wordOf(clauseOf(node, Tree.CollationClauseContext)?.name(), builder),
    properties: buildProperties(clauseOf(node, Tree.PropertiesClauseContext)?.properties(), builder),
    span: spanOf(node),
  };
}

const locationOf = (node: Creation): string | undefined =>
  optionalString(clauseOf(node, Tree.LocationClauseContext)?.quoted());

const optionsOf = (node: Creation, builder: Builder): Syntax.Property[] =>
  buildProperties(clauseOf(node, Tree.OptionsClauseContext)?.properties(), builder);

const formatOf = (node: Creation, builder: Builder): string | undefined =>
  optional(clauseOf(node, Tree.FormatClauseContext), (clause) =>
    builder.plainName(clause.qualifiedName()).parts.join(".").toLowerCase(),
  );

function buildTable(node: Tree.CreateTableContext, builder: Builder): Syntax.CreateTable {
  const { columns, constraints } = buildTableElements(node.tableElements()?.tableElement() ?? [], builder);
  const nested = columns.find(({ parent }) => parent.length > 0);
  if (nested) throw syntaxError("A column's name has one part. Put a name that holds a dot in backticks.", nested.span);
  // A transform such as `days(t)` only arranges files.
  const partitions =
    clauseOf(node, Tree.PartitionClauseContext)
      ?.partitionField()
      .filter((field) => !field.expressions()) ?? [];
  const partitionedBy = partitions.map((field) => {
    const name = builder.identifier(field.name()).text;
    const type = field.dataType();
    if (type)
      columns.push(
        plainColumn({ name, type: buildType(type, builder) }, optionalString(field.quoted()), spanOf(field)),
      );
    return name;
  });
  const clusterBy = plainNamesOf(clauseOf(node, Tree.ClusterClauseContext)?.clusterBy().qualifiedNames(), builder);
  return {
    kind: "createTable",
    ...commonTo(node, builder),
    name: builder.name(present(node._table)),
    replace: (node.orReplace() ?? node.REPLACE()) !== null,
    mustExist: node.REPLACE() !== null,
    temporary: node.TEMPORARY() !== null,
    external: node.EXTERNAL() !== null,
    columns,
    constraints,
    format: formatOf(node, builder),
    partitionedBy,
    clusterBy: clusterBy.map(({ parts }) => parts.join(".")),
    location: locationOf(node),
    options: optionsOf(node, builder),
    query: optional(node.query(), (query) => builder.query(query)),
    like: optional(node._like, (name) => builder.name(name)),
    clone: optional(node._clone, (name) => builder.name(name)),
  };
}

function viewBody(node: Tree.CreateViewContext, builder: Builder): Syntax.CreateView["body"] {
  const query = node.query();
  const elements = node.tableElements();
  if (query && elements && !node.MATERIALIZED())
    throw syntaxError("A view's columns take their types from its query.", spanOf(elements));
  if (query) return { kind: "query", ...storedQuery(query, builder) };
  const format = formatOf(node, builder);
  if (format === undefined) throw syntaxError("A view needs AS and a query.", spanOf(node));
  const { columns } = buildTableElements(elements?.tableElement() ?? [], builder);
  return { kind: "file", format, columns, options: optionsOf(node, builder) };
}

function buildView(node: Tree.CreateViewContext, builder: Builder): Syntax.CreateView {
  const columns = node.viewColumn().map((column) => ({
    name: builder.identifier(column.name()).text,
    comment: optionalString(column.quoted()),
  }));
  return {
    kind: "createView",
    ...commonTo(node, builder),
    name: builder.name(node.qualifiedName()),
    replace: node.orReplace() !== null,
    scope: (node.GLOBAL() && "global") ?? (node.TEMPORARY() && "temporary") ?? "permanent",
    materialized: node.MATERIALIZED() !== null,
    columns: columns.length > 0 ? columns : undefined,
    schemaMode: optional(clauseOf(node, Tree.SchemaModeClauseContext), (clause) => schemaModeOf(clause.schemaMode())),
    body: viewBody(node, builder),
  };
}

function buildNamespace(node: Tree.CreateNamespaceContext, builder: Builder): Syntax.CreateNamespace {
  return {
    kind: node.CATALOG() ? "createCatalog" : "createSchema",
    ...commonTo(node, builder),
    name: builder.name(node.qualifiedName()),
    replace: false,
    location: locationOf(node),
  };
}
