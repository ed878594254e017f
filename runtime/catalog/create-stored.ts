import type { Context } from "../context.js";
import { condition, EXPECT_VIEW_NOT_TABLE } from "../errors/index.js";
import type { CreationMode } from "./catalog.js";
import type { FunctionDefinition, Home, ViewDefinition } from "./definitions.js";
import { catalogKey } from "./names.js";
import { isTemporary, type Lifetime, placeOf, putRelation, raiseRelationExists } from "./relations.js";

/** How to make an object whose SQL the catalog keeps as text. */
export interface StoredCreation<Definition> extends CreationMode {
  readonly name: readonly string[];
  readonly lifetime: Lifetime;
  readonly temporaries: readonly string[];
  readonly definition: Omit<Definition, "name" | "namespace" | "home">;
}

export type ViewBody = Pick<ViewDefinition, "query" | "columns" | "queryColumns" | "ansi" | "collation">;

const homeOf = ({ catalog }: Context, temporaries: readonly string[]): Home =>
  temporaries.length > 0 ? { ...catalog.current, temporaries } : catalog.current;

export function createView(context: Context, creation: StoredCreation<ViewDefinition>): void {
  const { catalog } = context;
  const place = placeOf(catalog, creation.name, creation.lifetime);
  const existing = catalog.relations.get(catalogKey(place));
  if (existing && creation.ifNotExists) return;
  if (existing?.kind === "table" && creation.replace && !isTemporary(place)) {
    const names = { tableName: existing.key, operation: "CREATE OR REPLACE VIEW" };
    throw condition(EXPECT_VIEW_NOT_TABLE, names, "NO_ALTERNATIVE");
  }
  if (existing && !(creation.replace && existing.kind === "view")) raiseRelationExists(place);
  putRelation(catalog, { ...creation.definition, ...place, home: homeOf(context, creation.temporaries) });
}

export function alterView(context: Context, key: string, body: ViewBody, temporaries: readonly string[]): void {
  const { timeZone, ...view } = context.catalog.relations.get(key) as ViewDefinition;
  putRelation(context.catalog, { ...view, ...body, home: homeOf(context, temporaries) });
}

export function setViewSchemaMode({ catalog }: Context, key: string, mode: ViewDefinition["schemaMode"] | null): void {
  putRelation(catalog, { ...(catalog.relations.get(key) as ViewDefinition), schemaMode: mode ?? undefined });
}

export function createFunction(context: Context, creation: StoredCreation<FunctionDefinition>): void {
  const place = placeOf(context.catalog, creation.name, creation.lifetime);
  const home = homeOf(context, creation.temporaries);
  context.catalog.createRoutine({ ...creation.definition, ...place, home }, creation);
}
