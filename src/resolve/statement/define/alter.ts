import type { RelationDefinition, TableDefinition } from "../../../../runtime/catalog/definitions.js";
import type { MetadataChange } from "../../../../runtime/catalog/metadata.js";
import { catalogKey } from "../../../../runtime/catalog/names.js";
import { isTemporary } from "../../../../runtime/catalog/relations.js";
import { condition, EXPECT_TABLE_NOT_VIEW, EXPECT_VIEW_NOT_TABLE, within } from "../../../../runtime/errors/index.js";
import type * as Syntax from "../../../syntax/index.js";
import { coalesce, FALSE, not } from "../../../typed/build.js";
import type { Column, Expression } from "../../../typed/expression.js";
import type { Operation } from "../../../typed/operation.js";
import { canonicalCollation } from "../../../types/collation-names.js";
import type { Resolver } from "../../resolver.js";
import { resolveColumnExpression } from "../column-expressions.js";
import { command, definition, raiseNotImplemented } from "../support.js";
import { refuseTemporary, relationNamed, requireDelta } from "../targets.js";
import { deletePartitions } from "../write/change.js";
import { ColumnEditor } from "./alter-columns.js";
import { defineConstraint } from "./columns.js";
import { refuseOffenders, reshapeTable } from "./reshape.js";
import { objectName } from "./stored-text.js";
import { propertiesOf } from "./table.js";
import { defineView, schemaModeOf } from "./view.js";

function metadataChange(action: Syntax.AlterAction): MetadataChange | undefined {
  if (action.kind === "setProperties") return { set: propertiesOf(action.properties) };
  return action.kind === "unsetProperties" ? { unset: action.keys } : undefined;
}

export function resolveAlter({ object, name, action }: Syntax.Alter, resolver: Resolver): Operation[] {
  if (object === "schema" || object === "catalog") {
    if (action.kind === "rename") raiseNotImplemented(`renaming a ${object}`);
    const collation = action.kind === "setCollation" ? [canonicalCollation(action.collation)] : [];
    return [
      definition(
        "annotateContainer",
        { kind: object, name: resolver.name(name) },
        metadataChange(action) ?? {},
        ...collation,
      ),
    ];
  }
  const relation = relationNamed(name, resolver);
  const key = catalogKey(relation);
  within(name.span, () => checkKind(relation, object, action));
  const change = metadataChange(action);
  if (change) return [definition("annotateRelation", resolver.name(name), change)];
  if (action.kind === "rename")
    return [definition("renameRelation", key, objectName(action.to, isTemporary(relation), resolver))];
  if (relation.kind === "table") return alterTable(relation, action, resolver);
  if (action.kind === "setSchemaMode") {
    const namesColumns = relation.columns.some(({ name }, position) => name !== relation.queryColumns[position]);
    return [definition("setViewSchemaMode", key, schemaModeOf(action.mode, relation, namesColumns) ?? null)];
  }
  if (action.kind !== "setQuery") return [];
  const { temporaries, ...view } = defineView(action.body, undefined, relation, true, resolver.environment);
  return [definition("alterView", key, view, temporaries)];
}

function checkKind(relation: RelationDefinition, object: "table" | "view", { kind }: Syntax.AlterAction): void {
  const operation = `ALTER ${object.toUpperCase()}`;
  if (relation.kind === "table") {
    if (object === "view")
      throw condition(EXPECT_VIEW_NOT_TABLE, { tableName: relation.key, operation }, "NO_ALTERNATIVE");
    refuseTemporary(relation, operation, kind === "rename" ? "RENAME_TABLE" : "ALTER_TABLE");
  } else if (object === "table" && !(kind === "rename" && isTemporary(relation))) {
    const hasAlternative = kind === "rename" || kind === "setProperties" || kind === "unsetProperties";
    throw condition(
      EXPECT_TABLE_NOT_VIEW,
      { viewName: catalogKey(relation), operation },
      hasAlternative ? "USE_ALTER_VIEW" : "NO_ALTERNATIVE",
    );
  }
}

function alterTable(table: TableDefinition, action: Syntax.AlterAction, resolver: Resolver): Operation[] {
  const editor = new ColumnEditor(table, resolver.environment);
  switch (action.kind) {
    case "addColumns":
    case "replaceColumns":
      if (action.constraints.length > 0)
        raiseNotImplemented("a constraint on a column that is being added; add it afterwards");
      if (action.kind === "replaceColumns") editor.replace(action.columns);
      else for (const column of action.columns) within(column.span, () => editor.add(column));
      break;
    case "dropColumns":
      for (const { parts, span } of action.columns) within(span, () => editor.drop(parts, action.ifExists));
      break;
    case "renameColumn":
      within(action.column.span, () => editor.rename(action.column.parts, action.to.text));
      break;
    case "alterColumns":
      for (const change of action.changes) within(change.column.span, () => editor.change(change));
      break;
    case "addConstraint":
      return addConstraint(table, action.constraint, resolver);
    case "dropConstraint":
      return [definition("dropConstraint", table.key, action.name?.toLowerCase() ?? null, action.ifExists)];
    case "setCollation":
      return [definition("setTableCollation", table.key, canonicalCollation(action.collation))];
    case "dropPartitions":
      return [deletePartitions(action.partitions, table, resolver)];
    default:
      return [];
  }
  return reshapeTable(table, editor.columns, resolver);
}

function addConstraint(table: TableDefinition, syntax: Syntax.Constraint, resolver: Resolver): Operation[] {
  requireDelta(table, "A constraint");
  const constraint = defineConstraint(syntax, table, resolver);
  const addition = definition("addConstraint", table.key, constraint);
  if ("condition" in constraint) {
    const fails = (row: readonly Column[]): Expression =>
      not(coalesce([resolveColumnExpression(constraint.condition, row, resolver.environment), FALSE]));
    return [
      refuseOffenders(table, { kind: "check", text: `CHECK (${constraint.condition})` }, fails, resolver),
      addition,
    ];
  }
  if (constraint.kind !== "primaryKey") return [addition];
  const editor = new ColumnEditor(table, resolver.environment);
  for (const name of constraint.columns) {
    editor.change({ kind: "nullability", notNull: true, column: { kind: "parts", parts: [name], span: syntax.span } });
  }
  // The checks come first, and the one step that cannot fail last.
  const steps = reshapeTable(table, editor.columns, resolver);
  return steps.toSpliced(-1, 0, addition);
}

export function resolveCommentOn({ object, name, comment }: Syntax.CommentOn, resolver: Resolver): Operation {
  const parts = resolver.name(name);
  const change: MetadataChange = { comment: comment ?? null };
  if (object === "table") return command("annotateRelation", parts, change);
  if (object === "column") return command("annotateColumn", parts.slice(0, -1), parts.at(-1), change);
  return command("annotateContainer", { kind: object, name: parts }, change);
}
