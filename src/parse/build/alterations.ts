import { condition, PARSE_SYNTAX_ERROR } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, optional, plainNamesOf, storedExpression, storedQuery, wordOf } from "./builder.js";
import { buildConstraint, buildPosition, buildTableElements } from "./columns.js";
import { stringOf } from "./literals.js";
import { buildPartition, buildProperties } from "./properties.js";
import { buildType } from "./types.js";

export function schemaModeOf(node: Tree.SchemaModeContext): Syntax.SchemaMode {
  if (node.EVOLUTION()) return node.TYPE() ? "typeEvolution" : "evolution";
  return node.BINDING() ? "binding" : "compensation";
}

export function buildAlteration(node: Tree.AlterationContext, builder: Builder): Syntax.AlterAction {
  const ifExists = node.getRuleContext(0, Tree.IfExistsContext) !== null;
  if (node instanceof Tree.RenameObjectContext) return { kind: "rename", to: builder.name(node.qualifiedName()) };
  if (node instanceof Tree.RenameColumnContext) {
    return {
      kind: "renameColumn",
      column: builder.plainName(node.qualifiedName()),
      to: builder.identifier(node.name()),
    };
  }
  if (node instanceof Tree.AddColumnsContext) {
    const elements = buildTableElements((node.tableElements() ?? node).tableElement(), builder);
    return { kind: node.ADD() ? "addColumns" : "replaceColumns", ...elements };
  }
  if (node instanceof Tree.DropColumnsContext)
    return { kind: "dropColumns", columns: plainNamesOf(node.qualifiedNames(), builder), ifExists };
  if (node instanceof Tree.AlterColumnsContext) {
    return { kind: "alterColumns", changes: node.columnChange().map((change) => buildColumnChange(change, builder)) };
  }
  if (node instanceof Tree.RestateColumnContext) return buildRestatedColumn(node, builder);
  if (node instanceof Tree.AddConstraintContext) {
    return { kind: "addConstraint", constraint: buildConstraint(node.constraint(), undefined, builder) };
  }
  if (node instanceof Tree.DropConstraintContext)
    return { kind: "dropConstraint", name: wordOf(node.name(), builder), ifExists };
  if (node instanceof Tree.DropPartitionsContext) {
    return {
      kind: "dropPartitions",
      partitions: node.partition().map((partition) => buildPartition(partition, builder)),
      ifExists,
    };
  }
  if (node instanceof Tree.AlterPropertiesContext) {
    const properties = buildProperties(node.properties(), builder);
    return node.SET()
      ? { kind: "setProperties", properties }
      : { kind: "unsetProperties", keys: properties.map(({ key }) => key), ifExists };
  }
  if (node instanceof Tree.AlterQueryContext) return { kind: "setQuery", body: storedQuery(node.query(), builder) };
  if (node instanceof Tree.AlterSchemaModeContext)
    return { kind: "setSchemaMode", mode: schemaModeOf(node.schemaMode()) };
  if (node instanceof Tree.AlterCollationContext)
    return { kind: "setCollation", collation: builder.identifier(node.name()).text };
  return { kind: "housekeeping" };
}

/** Hive's form, which gives the column's name and type once more. */
function buildRestatedColumn(node: Tree.RestateColumnContext, builder: Builder): Syntax.AlterAction {
  const column = builder.plainName(node.qualifiedName());
  const restated = builder.identifier(node.name());
  if (restated.text.toLowerCase() !== column.parts.at(-1)?.toLowerCase()) {
    throw condition(PARSE_SYNTAX_ERROR, { detail: "CHANGE COLUMN cannot rename. Use RENAME COLUMN." }).at(
      restated.span,
    );
  }
  const changes: Syntax.ColumnChange[] = [{ column, kind: "type", type: buildType(node.dataType(), builder) }];
  const [comment, position] = [node.quoted(), node.position()];
  if (comment) changes.push({ column, kind: "comment", comment: stringOf(comment) });
  if (position) changes.push({ column, kind: "position", position: buildPosition(position, builder) });
  return { kind: "alterColumns", changes };
}

function buildColumnChange(node: Tree.ColumnChangeContext, builder: Builder): Syntax.ColumnChange {
  const column = builder.plainName(node.qualifiedName());
  const [type, comment, position] = [node.dataType(), node.quoted(), node.position()];
  if (type) return { column, kind: "type", type: buildType(type, builder) };
  if (comment) return { column, kind: "comment", comment: stringOf(comment) };
  if (position) return { column, kind: "position", position: buildPosition(position, builder) };
  if (node.NULL()) return { column, kind: "nullability", notNull: node.SET() !== null };
  if (!node.DEFAULT()) return { column, kind: "housekeeping" };
  return { column, kind: "default", default: optional(node.expression(), (value) => storedExpression(value, builder)) };
}
