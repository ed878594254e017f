import type { RelationDefinition, TableDefinition } from "../../../runtime/catalog/definitions.js";
import { catalogKey, joinName } from "../../../runtime/catalog/names.js";
import {
  condition,
  DELTA_CANNOT_MODIFY_APPEND_ONLY,
  EXPECT_TABLE_NOT_VIEW,
  TABLE_OR_VIEW_NOT_FOUND,
  TEMP_TABLE_OPERATION_NOT_SUPPORTED,
  UNSUPPORTED_FEATURE,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import { didYouMean } from "../../text/suggest.js";
import type { Resolver } from "../resolver.js";

export function relationNamed(name: Syntax.Name, resolver: Resolver): RelationDefinition {
  const { environment } = resolver;
  const parts = resolver.name(name);
  const found = environment.relation(parts);
  if (found) return found;
  const relationName = joinName(parts);
  const proposal = didYouMean(relationName, environment.knownNames("relation"));
  throw condition(TABLE_OR_VIEW_NOT_FOUND, { relationName, proposal }).at(name.span);
}

export function tableNamed(name: Syntax.Name, operation: string, resolver: Resolver): TableDefinition {
  const found = relationNamed(name, resolver);
  if (found.kind === "table") return found;
  throw condition(EXPECT_TABLE_NOT_VIEW, { viewName: catalogKey(found), operation }, "NO_ALTERNATIVE").at(name.span);
}

export const isDelta = (table: Pick<TableDefinition, "format">): boolean => table.format === undefined;

export function requireDelta(table: Pick<TableDefinition, "format">, operation: string): void {
  if (isDelta(table)) return;
  const detail = `${operation} needs a Delta table, and this one is made USING ${table.format}.`;
  throw condition(UNSUPPORTED_FEATURE, { detail }, "TABLE_OPERATION");
}

export function refuseTemporary(table: TableDefinition, operation: string, subcondition?: string): void {
  if (!table.namespace)
    throw condition(TEMP_TABLE_OPERATION_NOT_SUPPORTED, { tableName: table.key, operation }, subcondition);
}

export function refuseAppendOnly(table: TableDefinition): void {
  if (table.appendOnly && isDelta(table)) throw condition(DELTA_CANNOT_MODIFY_APPEND_ONLY, { tableName: table.key });
}
