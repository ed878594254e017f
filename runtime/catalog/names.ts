import type { Namespace } from "./definitions.js";

export interface QualifiedName {
  readonly name: string;
  /** Absent for a temporary object. */
  readonly namespace?: Namespace;
}

/** Global temporary views live in this schema, which belongs to no catalog. */
export const GLOBAL_TEMPORARY: Namespace = { catalog: "", schema: "global_temp" };

export const quoteName = (part: string): string => (/^\w+$/.test(part) ? part : `\`${part.replaceAll("`", "``")}\``);

/** A name as SQL would spell it. */
export const joinName = (parts: readonly string[]): string => parts.map(quoteName).join(".");

/** What the catalog files an object under, which is also its full name as SQL would spell it. */
export function catalogKey({ name, namespace }: QualifiedName): string {
  if (namespace === undefined) return quoteName(name);
  return joinName([...(namespace.catalog ? [namespace.catalog] : []), namespace.schema, name]);
}

export const containerKey = ({ catalog, schema }: { catalog: string; schema?: string }): string =>
  joinName(schema === undefined ? [catalog] : [catalog, schema]);

/** The last part of `v`, `session.v` or `system.session.v`, in lower case. */
export function temporaryName(parts: readonly string[]): string | undefined {
  const qualifier = joinName(parts.slice(0, -1)).toLowerCase();
  const fits = qualifier === "" || qualifier === "session" || qualifier === "system.session";
  return fits ? parts[parts.length - 1].toLowerCase() : undefined;
}

/** Fills in the missing parts of a name of at most three. */
export function qualifyName(parts: readonly string[], current: Namespace): Required<QualifiedName> {
  const [name, schema = current.schema, catalog = current.catalog] = parts.map((part) => part.toLowerCase()).reverse();
  const isGlobal = parts.length === 2 && schema === GLOBAL_TEMPORARY.schema;
  return { name, namespace: isGlobal ? GLOBAL_TEMPORARY : { catalog, schema } };
}
