import type { Context } from "../context.js";
import {
  CATALOG_ALREADY_EXISTS,
  CATALOG_NOT_EMPTY,
  condition,
  REQUIRES_SINGLE_PART_NAMESPACE,
  SCHEMA_ALREADY_EXISTS,
  SCHEMA_NOT_EMPTY,
  UNSUPPORTED_FEATURE,
} from "../errors/index.js";
import type { Catalog } from "./catalog.js";
import type { Container } from "./definitions.js";
import { containerKey, GLOBAL_TEMPORARY, joinName } from "./names.js";

export interface ContainerName {
  readonly kind: "catalog" | "schema";
  readonly name: readonly string[];
}

export function containerAt({ current }: Catalog, { kind, name }: ContainerName): Container {
  const [last, qualifier = current.catalog] = name.map((part) => part.toLowerCase()).reverse();
  if (name.length > (kind === "catalog" ? 1 : 2)) {
    throw condition(REQUIRES_SINGLE_PART_NAMESPACE, { detail: `${joinName(name)} has too many parts for a ${kind}.` });
  }
  return kind === "catalog" ? { catalog: last } : { catalog: qualifier, schema: last };
}

export const findContainer = ({ catalog }: Context, name: ContainerName): Container =>
  catalog.requireContainer(containerAt(catalog, name));

export function createContainer(
  { catalog }: Context,
  name: ContainerName,
  contents: Pick<Container, "collation" | "metadata">,
  ifNotExists: boolean,
): void {
  catalog.refuseInTransaction();
  const place = containerAt(catalog, name);
  const key = containerKey(place);
  if (place.schema !== undefined) catalog.requireContainer({ catalog: place.catalog });
  const isBuiltIn = place.schema === "information_schema" || place.schema === GLOBAL_TEMPORARY.schema;
  if (catalog.containers.has(key) || isBuiltIn) {
    if (ifNotExists) return;
    throw condition(name.kind === "catalog" ? CATALOG_ALREADY_EXISTS : SCHEMA_ALREADY_EXISTS, { name: key });
  }
  catalog.change();
  catalog.addContainer({ ...place, ...contents, metadata: { ...contents.metadata, created: Date.now() } });
}

export function dropContainer({ catalog }: Context, name: ContainerName, ifExists: boolean, cascade: boolean): void {
  catalog.refuseInTransaction();
  const place = containerAt(catalog, name);
  const key = containerKey(place);
  if (ifExists && !catalog.containers.has(key)) return;
  catalog.requireContainer(place);
  if (key === "spark_catalog" || key === "spark_catalog.default") {
    throw condition(UNSUPPORTED_FEATURE, { detail: `${key} is built in, and cannot be dropped.` }, "DROP_DATABASE");
  }
  const { containers, relations, routines, tables } = catalog;
  const within = (objects: Map<string, unknown>): string[] =>
    [...objects.keys()].filter((inner) => inner.startsWith(`${key}.`));
  const content = [containers, relations, routines]
    .flatMap(within)
    .find((inner) => inner !== `${place.catalog}.default`);
  if (content !== undefined && !cascade) {
    throw condition(name.kind === "catalog" ? CATALOG_NOT_EMPTY : SCHEMA_NOT_EMPTY, { name: key, content });
  }
  catalog.change();
  for (const objects of [containers, relations, routines, tables])
    for (const inner of within(objects)) objects.delete(inner);
  containers.delete(key);
}

/** A bare `USE name` has no kind, and prefers a catalog. */
export function useContainer(context: Context, name: readonly string[], kind: ContainerName["kind"] | null): void {
  const isCatalog = name.length === 1 && context.catalog.containers.has(joinName(name).toLowerCase());
  const found = findContainer(context, { name, kind: kind ?? (isCatalog ? "catalog" : "schema") });
  context.catalog.use({ catalog: found.catalog, schema: found.schema ?? "default" });
}
