import type { Context } from "../context.js";
import {
  condition,
  EXPECT_PERSISTENT_FUNCTION_NOT_TEMP,
  ROUTINE_NOT_FOUND,
  TABLE_OR_VIEW_NOT_FOUND,
  WRONG_COMMAND_FOR_OBJECT_TYPE,
} from "../errors/index.js";
import type { Catalog } from "./catalog.js";
import { catalogKey, joinName } from "./names.js";
import { putRelation } from "./relations.js";

export interface Removal<Kind> {
  readonly kind: Kind;
  /** That of a temporary object has one part, in lower case. */
  readonly name: readonly string[];
  readonly temporary: boolean;
  readonly ifExists: boolean;
}

function raiseWrongCommand(objectName: string, foundType: string): never {
  throw condition(WRONG_COMMAND_FOR_OBJECT_TYPE, {
    objectName,
    foundType,
    alternative: `DROP ${foundType.toUpperCase()}`,
  });
}

/** DROP TABLE drops a view too. */
export function dropRelation(
  { catalog }: Context,
  { kind, name, temporary, ifExists }: Removal<"table" | "view">,
): void {
  catalog.refuseInTransaction();
  const found = temporary ? catalog.relations.get(joinName(name)) : catalog.findRelation(name);
  if (!found) {
    catalog.qualify(name);
    if (ifExists) return;
    throw condition(TABLE_OR_VIEW_NOT_FOUND, { relationName: joinName(name), proposal: "" });
  }
  const key = catalogKey(found);
  if (found.kind === "table" && !found.namespace && !temporary) raiseWrongCommand(key, "temporary table");
  if (found.kind === "table" && kind === "view") raiseWrongCommand(key, "table");
  catalog.change();
  catalog.relations.delete(key);
  catalog.tables.delete(key);
  repointForeignKeys(catalog, key, undefined);
}

/** Makes the foreign keys that point at a table follow it to another key, or drops them. */
export function repointForeignKeys(catalog: Catalog, from: string, to: string | undefined): void {
  for (const relation of catalog.relations.values()) {
    if (!relation.metadata?.keys?.some((key) => key.references === from)) continue;
    const keys = relation.metadata.keys.flatMap((key) =>
      key.references !== from ? key : to ? { ...key, references: to } : [],
    );
    putRelation(catalog, { ...relation, metadata: { ...relation.metadata, keys } });
  }
}

export function dropRoutine(
  { catalog }: Context,
  { kind, name, temporary, ifExists }: Removal<"function" | "procedure">,
): void {
  catalog.refuseInTransaction();
  const key = temporary ? joinName(name) : catalogKey(catalog.qualify(name));
  const found = catalog.routines.get(key);
  if (!found && kind === "function" && catalog.findRoutine(name)?.kind === kind && !temporary) {
    throw condition(EXPECT_PERSISTENT_FUNCTION_NOT_TEMP, { routineName: joinName(name) });
  }
  if (found?.kind !== kind) {
    if (ifExists) return;
    const proposal = found ? ` It is a ${found.kind}: use DROP ${found.kind.toUpperCase()}.` : "";
    throw condition(ROUTINE_NOT_FOUND, { routineName: key, proposal });
  }
  catalog.change();
  catalog.routines.delete(key);
}
