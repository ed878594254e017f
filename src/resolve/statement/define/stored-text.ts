import { joinName, temporaryName } from "../../../../runtime/catalog/names.js";
import { sqlLiteral } from "../../../../runtime/catalog/sql-text.js";
import { condition, INVALID_TEMP_OBJ_QUALIFIER } from "../../../../runtime/errors/index.js";
import type * as Syntax from "../../../syntax/index.js";
import { canonicalCollation } from "../../../types/collation-names.js";
import type { Environment } from "../../environment.js";
import type { Resolver } from "../../resolver.js";

/** The name under which an object is made or dropped. That of a temporary one has one part, in lower case. */
export function objectName(name: Syntax.Name, temporary: boolean, resolver: Resolver): readonly string[] {
  const parts = resolver.name(name);
  if (!temporary) return parts;
  const own = temporaryName(parts);
  if (own === undefined) throw condition(INVALID_TEMP_OBJ_QUALIFIER, { name: joinName(parts) }).at(name.span);
  return [own];
}

export const collationOf = ({ collation }: { readonly collation: string | undefined }): string | undefined =>
  collation && canonicalCollation(collation);

/** The text to keep in the catalog, in which each parameter marker has become the value that it has now. */
export function storedText(stored: Syntax.StoredExpression | Syntax.StoredQuery, environment: Environment): string {
  const markers = [...new Set(markersIn(stored))].sort((left, right) => right.span.start - left.span.start);
  if (markers.length === 0) return stored.text;
  const offset = environment.text.indexOf(stored.text, stored.span.start);
  return markers.reduce((text, { key, span }) => {
    const parameter = environment.parameter(key);
    const value = sqlLiteral(environment.constant(parameter) ?? null, parameter.type);
    return text.slice(0, span.start - offset) + value + text.slice(span.end - offset);
  }, stored.text);
}

function markersIn(node: unknown): Syntax.Marker[] {
  if (typeof node !== "object" || node === null) return [];
  return "kind" in node && node.kind === "marker" ? [node as Syntax.Marker] : Object.values(node).flatMap(markersIn);
}
