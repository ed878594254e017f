import type { Catalog } from "../../runtime/catalog/catalog.js";
import { builtinNames } from "../functions/index.js";
import { keywords } from "../parse/index.js";

function namesIn(catalog: Catalog): string[] {
  const relations = catalog.names("relation");
  const columns = relations.flatMap(
    (name) => catalog.findRelation(name.split("."))?.columns.map((column) => column.name) ?? [],
  );
  return [...relations, ...columns, ...catalog.names("routine"), ...catalog.names("variable")];
}

/** For readline: the ways to finish the line's last word, and that word. The session's own names come first. */
export function complete(line: string, catalog: Catalog): [string[], string] {
  const name = /[\w.]*$/.exec(line)?.[0] ?? "";
  const own = namesIn(catalog).filter((candidate) => /^[\w.]+$/.test(candidate));
  const lastPart = name.slice(name.lastIndexOf(".") + 1);
  const language = [...keywords(), ...builtinNames()].filter((word) => /^\w+$/.test(word));
  const inCaseTyped = language.map((word) => (name === name.toLowerCase() ? word.toLowerCase() : word.toUpperCase()));
  const attempts = [
    [name, own],
    [lastPart, own],
    [name, inCaseTyped],
  ] as const;
  for (const [typed, candidates] of attempts) {
    const found = candidates.filter((candidate) => candidate.toLowerCase().startsWith(typed.toLowerCase()));
    if (name !== "" && found.length > 0)
      return [[...new Set(found.map((word) => typed + word.slice(typed.length)))].sort(), typed];
  }
  return [[], name];
}
