import type { Context } from "../context.js";
import type { Row } from "../values/value.js";
import { findContainer } from "./containers.js";
import type { Container } from "./definitions.js";
import { catalogKey, GLOBAL_TEMPORARY, type QualifiedName } from "./names.js";
import { isTemporary, requireRelation } from "./relations.js";

type Name = readonly string[] | null;

/** In the pattern of a SHOW statement, `*` stands for any text and `|` parts alternatives. */
function matches(name: string, pattern: string | null): boolean {
  return (pattern ?? "*")
    .toLowerCase()
    .split("|")
    .some((alternative) => {
      const [first, ...rest] = alternative.trim().split("*");
      const last = rest.pop();
      if (last === undefined) return name === first;
      let position = first.length;
      for (const piece of rest) {
        const found = name.indexOf(piece, position);
        if (found < 0) return false;
        position = found + piece.length;
      }
      return name.startsWith(first) && name.endsWith(last) && position <= name.length - last.length;
    });
}

const sortedNames = (names: readonly string[], pattern: string | null): string[] =>
  names.filter((name) => matches(name, pattern)).sort();

function schemaNamed(context: Context, name: Name): Container {
  if (name?.join(".").toLowerCase() === GLOBAL_TEMPORARY.schema) return GLOBAL_TEMPORARY;
  return name ? findContainer(context, { kind: "schema", name }) : context.catalog.current;
}

/** The objects of a schema in order, and then the temporary ones. */
function visibleIn<Found extends QualifiedName>(
  objects: Map<string, Found>,
  { catalog, schema }: Container,
  pattern: string | null,
): Found[] {
  return [...objects.values()]
    .filter(({ namespace }) => !namespace || (namespace.catalog === catalog && namespace.schema === schema))
    .filter(({ name }) => matches(name, pattern))
    .sort((left, right) => Number(!left.namespace) - Number(!right.namespace) || (left.name < right.name ? -1 : 1));
}

export function discardRows(_rows: unknown): void {}

export const listCurrentSchema = ({ catalog: { current } }: Context): Row[] => [[current.catalog, current.schema]];

export function listCatalogs({ catalog }: Context, pattern: string | null): Row[] {
  const names = [...catalog.containers.values()].flatMap((container) =>
    container.schema === undefined ? container.catalog : [],
  );
  return sortedNames(names, pattern).map((name) => [name]);
}

export function listSchemas(context: Context, name: Name, pattern: string | null): Row[] {
  const parent = name ? findContainer(context, { kind: "catalog", name }) : context.catalog.current;
  const names = [...context.catalog.containers.values()].flatMap(({ catalog, schema }) =>
    catalog === parent.catalog ? (schema ?? []) : [],
  );
  return sortedNames(names, pattern).map((schema) => [schema]);
}

export function listRelations(context: Context, name: Name, pattern: string | null, viewsOnly: boolean): Row[] {
  return visibleIn(context.catalog.relations, schemaNamed(context, name), pattern)
    .filter(({ kind }) => kind === "view" || !viewsOnly)
    .map((relation) => [relation.namespace?.schema ?? "", relation.name, isTemporary(relation)]);
}

export function listFunctions(
  context: Context,
  name: Name,
  pattern: string | null,
  defined: boolean,
  builtins: readonly string[],
): Row[] {
  const routines = defined ? visibleIn(context.catalog.routines, schemaNamed(context, name), pattern) : [];
  const keys = routines.filter(({ kind }) => kind === "function").map(catalogKey);
  return [...sortedNames(builtins, pattern), ...keys].sort().map((key) => [key]);
}

export function listProcedures(context: Context, name: Name, pattern: string | null): Row[] {
  return visibleIn(context.catalog.routines, schemaNamed(context, name), pattern).flatMap(
    ({ kind, namespace, name: own }) =>
      kind === "procedure" && namespace ? [[namespace.catalog, namespace.schema, namespace.schema, own]] : [],
  );
}

export const listColumns = (context: Context, name: readonly string[]): Row[] =>
  requireRelation(context, name).columns.map((column) => [column.name]);

export function listProperties(context: Context, name: readonly string[], key: string | null): Row[] {
  const relation = requireRelation(context, name);
  const properties = new Map(Object.entries(relation.metadata?.properties ?? {}));
  return key === null
    ? [...properties].sort()
    : [[key, properties.get(key) ?? `${catalogKey(relation)} has no property ${key}.`]];
}
