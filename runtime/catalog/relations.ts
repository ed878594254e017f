import type { Context } from "../context.js";
import {
  condition,
  TABLE_OR_VIEW_ALREADY_EXISTS,
  TABLE_OR_VIEW_NOT_FOUND,
  TEMP_TABLE_OR_VIEW_ALREADY_EXISTS,
  UNRESOLVED_COLUMN,
} from "../errors/index.js";
import type { Table } from "../tables/table.js";
import type { Catalog } from "./catalog.js";
import type { RelationDefinition } from "./definitions.js";
import { catalogKey, GLOBAL_TEMPORARY, joinName, type QualifiedName } from "./names.js";

export type Lifetime = "permanent" | "temporary" | "global";

export const isTemporary = ({ namespace }: QualifiedName): boolean => !namespace?.catalog;

/** Where a new object goes. The name of a temporary one has one part, in lower case. */
export function placeOf(catalog: Catalog, parts: readonly string[], lifetime: Lifetime): QualifiedName {
  catalog.refuseInTransaction();
  if (lifetime === "temporary") return { name: parts[0] };
  if (lifetime === "global") return { name: parts[0], namespace: GLOBAL_TEMPORARY };
  const place = catalog.qualify(parts);
  catalog.requireContainer(place.namespace);
  return place;
}

export function requireRelation({ catalog }: Context, name: readonly string[]): RelationDefinition {
  const found = catalog.findRelation(name);
  if (found) return found;
  catalog.qualify(name);
  throw condition(TABLE_OR_VIEW_NOT_FOUND, { relationName: joinName(name), proposal: "" });
}

/** Gives the column's position. */
export function requireColumn({ columns }: RelationDefinition, objectName: string): number {
  const position = columns.findIndex(({ name }) => name.toLowerCase() === objectName.toLowerCase());
  if (position < 0) throw condition(UNRESOLVED_COLUMN, { objectName, proposal: "" }, "WITHOUT_SUGGESTION");
  return position;
}

export function raiseRelationExists(place: QualifiedName): never {
  const definition = isTemporary(place) ? TEMP_TABLE_OR_VIEW_ALREADY_EXISTS : TABLE_OR_VIEW_ALREADY_EXISTS;
  throw condition(definition, { relationName: catalogKey(place) });
}

/**
 * The name of a property is interned, as the literals of generated code are. The map then finds the table by comparing
 * pointers instead of characters, which counts for a write of one row in a loop.
 */
export function putRows(catalog: Catalog, key: string, table: Table): void {
  catalog.tables.set(Object.keys({ [key]: true })[0], table);
}

/** Files a new or changed definition. */
export function putRelation(catalog: Catalog, definition: RelationDefinition): void {
  catalog.change();
  const altered = Date.now();
  const metadata = { created: altered, ...definition.metadata, altered };
  catalog.relations.set(catalogKey(definition), { ...definition, metadata });
}
