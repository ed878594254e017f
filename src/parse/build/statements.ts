import { condition, INVALID_SET_SYNTAX } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, identifiersOf, optional, present, spanOf, storedQuery, unknownAlternative } from "./builder.js";
import { buildDefinition, objectKind } from "./definitions.js";
import { buildInspection } from "./inspections.js";
import { optionalString, stringOf, wholeNumber } from "./literals.js";
import { buildProcedural } from "./procedural.js";
import { buildPartition, buildProperties } from "./properties.js";
import { buildAssignments, buildBlock, NO_LABELS } from "./scripts.js";
import { buildSelectItems } from "./select.js";
import { buildDataStatement } from "./writes.js";

export function buildTopStatement(node: Tree.TopStatementContext, builder: Builder): Syntax.Statement {
  const span = spanOf(node);
  const [statement, block, assignments, transaction] = [
    node.statement(),
    node.block(),
    node.variableAssignments(),
    node.transaction(),
  ];
  if (statement) return buildStatement(statement, builder);
  if (block) return buildBlock(block, NO_LABELS, builder);
  if (assignments) return buildAssignments(assignments, span, builder);
  if (!transaction) return buildConfiguration(present(node.configuration()), builder);
  return {
    kind: "transaction",
    action: (transaction.COMMIT() && "commit") ?? (transaction.ROLLBACK() && "rollback") ?? "begin",
    span,
  };
}

export function buildStatement(node: Tree.StatementContext, builder: Builder): Syntax.Statement {
  const [child] = node.children;
  if (child instanceof Tree.DataStatementContext) return buildDataStatement(child, builder);
  if (child instanceof Tree.ProceduralContext) return buildProcedural(child, builder);
  if (child instanceof Tree.DefinitionContext) return buildDefinition(child, builder);
  if (child instanceof Tree.CommandContext) return buildCommand(child, builder);
  if (child instanceof Tree.InspectionContext) return buildInspection(child, builder);
  return child instanceof Tree.HousekeepingContext ? buildHousekeeping(child, builder) : unknownAlternative(node);
}

const unquoted = (text: string | undefined): string | undefined => text?.replace(/^`(.*)`$/s, "$1");

function buildConfiguration(node: Tree.ConfigurationContext, builder: Builder): Syntax.Statement {
  const span = spanOf(node);
  const text = builder.textOf(node.rest());
  const setting = /^(`[^`]*`|[\w.:-]+)\s*(?:=\s*(.*))?$/s.exec(text);
  if (text !== "" && (!setting || (node.RESET() && setting[2] !== undefined)))
    throw condition(INVALID_SET_SYNTAX, {}).at(span);
  const key = text === "-v" ? undefined : unquoted(setting?.[1]);
  return node.RESET()
    ? { kind: "resetConfiguration", key, span }
    : { kind: "setConfiguration", key, value: unquoted(setting?.[2]), span };
}

function buildCommand(node: Tree.CommandContext, builder: Builder): Syntax.Statement {
  const span = spanOf(node);
  if (node instanceof Tree.TruncateContext) {
    return {
      kind: "truncate",
      table: builder.name(node.qualifiedName()),
      partition: buildPartition(node.partition(), builder),
      span,
    };
  }
  if (node instanceof Tree.UseContext) {
    const text = optionalString(node.quoted());
    const name: Syntax.Name =
      text === undefined ? builder.name(present(node.qualifiedName())) : { kind: "parts", parts: [text], span };
    return { kind: "use", object: node._object ? objectKind<"catalog" | "schema">(node) : undefined, name, span };
  }
  if (node instanceof Tree.SetTimeZoneContext) {
    return { kind: "setTimeZone", zone: optional(node.expression(), (zone) => builder.expression(zone)), span };
  }
  if (node instanceof Tree.CacheContext) {
    return {
      kind: "cache",
      name: builder.name(node.qualifiedName()),
      body: optional(node.query(), (query) => storedQuery(query, builder)),
      span,
    };
  }
  return node instanceof Tree.CopyIntoContext ? buildCopy(node, builder) : unknownAlternative(node);
}

function buildCopy(node: Tree.CopyIntoContext, builder: Builder): Syntax.CopyInto {
  const option = (keyword: number): Tree.CopyOptionContext | undefined =>
    node.copyOption().find(({ start }) => start?.type === keyword);
  return {
    kind: "copyInto",
    table: builder.name(node.qualifiedName()),
    columns: optional(node.names(), (names) => identifiersOf(names, builder)),
    byPosition: node.POSITION() !== null,
    path: stringOf(present(node.quoted())),
    items: optional(node.selectClause(), (select) => buildSelectItems(select.selectItems(), builder)),
    format: node.word().getText().toLowerCase(),
    validate: optional(
      option(Tree.SqlParser.VALIDATE),
      (validate) => optional(validate.NUMBER(), wholeNumber) ?? "all",
    ),
    files: option(Tree.SqlParser.FILES)?.quoted().map(stringOf),
    pattern: optionalString(option(Tree.SqlParser.PATTERN)?.quoted(0)),
    formatOptions: buildProperties(option(Tree.SqlParser.FORMAT_OPTIONS)?.properties(), builder),
    copyOptions: buildProperties(option(Tree.SqlParser.COPY_OPTIONS)?.properties(), builder),
    span: spanOf(node),
  };
}

function buildHousekeeping(node: Tree.HousekeepingContext, builder: Builder): Syntax.Housekeeping {
  const first = node.REPAIR() && !node.FSCK() ? "REPAIR" : (node.start?.text ?? "").toUpperCase();
  const command = node.TAG() ? `${first} TAG` : first;
  return { kind: "housekeeping", command, target: housekeepingTarget(node, builder), span: spanOf(node) };
}

function housekeepingTarget(node: Tree.HousekeepingContext, builder: Builder): Syntax.Housekeeping["target"] {
  const securable = node.securable();
  const table = node._table ?? securable?._table;
  if (table) return { kind: "table", name: builder.name(table) };
  if (!securable || securable.VOLUME() || securable.LOCATION()) return undefined;
  const kind = securable.CATALOG()
    ? "catalog"
    : securable.SCHEMA()
      ? "schema"
      : securable.COLUMN()
        ? "column"
        : "routine";
  return optional(securable.qualifiedName(), (name) => ({ kind, name: builder.name(name) }));
}
