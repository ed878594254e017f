import type * as Syntax from "../../syntax/index.js";
import { SqlLexer } from "../generated/SqlLexer.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, firstToken, optional, present, spanOf, unknownAlternative } from "./builder.js";
import { objectKind } from "./definitions.js";
import { optionalString } from "./literals.js";
import { buildProperties } from "./properties.js";

export function buildInspection(node: Tree.InspectionContext, builder: Builder): Syntax.Inspection {
  const span = spanOf(node);
  const describe = {
    kind: "describe",
    object: "table",
    extended: false,
    column: undefined,
    asJson: false,
    span,
  } as const;
  if (node instanceof Tree.ExplainContext)
    return { kind: "explain", statement: builder.statement(node.statement()), span };
  if (node instanceof Tree.DescribeObjectContext) {
    return {
      ...describe,
      object: objectKind(node),
      name: builder.name(node.qualifiedName()),
      extended: node.EXTENDED() !== null,
    };
  }
  if (node instanceof Tree.DescribeTableContext) {
    return {
      ...describe,
      name: builder.name(present(node._table)),
      extended: (node.EXTENDED() ?? node.FORMATTED()) !== null,
      column: optional(node._columnName, (name) => builder.plainName(name)),
      asJson: node.JSON() !== null,
    };
  }
  if (!(node instanceof Tree.DescribeQueryContext)) return buildShow(node, builder);
  const query = builder.query(node.query());
  // `TABLE t` is a query too.
  const isTable = !node.QUERY() && firstToken(node.query()) === SqlLexer.TABLE;
  if (isTable && query.kind === "select" && query.from?.kind === "table") return { ...describe, name: query.from.name };
  return { kind: "describeQuery", query, span };
}

function buildShow(node: Tree.InspectionContext, builder: Builder): Syntax.Show {
  const show = { kind: "show", name: undefined, pattern: undefined, functions: "all", span: spanOf(node) } as const;
  if (node instanceof Tree.ShowCurrentSchemaContext) return { ...show, what: "currentSchema" };
  if (node instanceof Tree.ShowCreateTableContext)
    return { ...show, what: "createTable", name: builder.name(node.qualifiedName()) };
  if (node instanceof Tree.ShowPartitionsContext)
    return { ...show, what: "partitions", name: builder.name(node.qualifiedName()) };
  if (node instanceof Tree.ShowColumnsContext) return { ...show, what: "columns", name: tableInSchema(node, builder) };
  if (node instanceof Tree.ShowPropertiesContext) {
    const pattern = buildProperties(node.properties(), builder).at(0)?.key;
    return { ...show, what: "properties", name: builder.name(node.qualifiedName()), pattern };
  }
  if (!(node instanceof Tree.ShowObjectsContext)) return unknownAlternative(node);
  return {
    ...show,
    what: objectKind({ _object: node._what }),
    name: optional(node._container, (name) => builder.name(name)),
    pattern: optionalString(node.quoted()) ?? optional(node._pattern, (name) => builder.plainName(name).parts.at(-1)),
    functions: (node.USER() && "user") ?? (node.SYSTEM() && "system") ?? "all",
  };
}

function tableInSchema(node: Tree.ShowColumnsContext, builder: Builder): Syntax.Name {
  const [table, schema] = node.qualifiedName();
  if (!schema) return builder.name(table);
  const name = builder.plainName(table);
  return name.parts.length > 1 ? name : { ...name, parts: [...builder.plainName(schema).parts, ...name.parts] };
}
