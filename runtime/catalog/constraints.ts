import type { Context } from "../context.js";
import {
  condition,
  DELTA_CONSTRAINT_ALREADY_EXISTS,
  DELTA_CONSTRAINT_DOES_NOT_EXIST,
  MULTIPLE_PRIMARY_KEYS,
} from "../errors/index.js";
import { tableAt } from "./alter-table.js";
import type { Check, Key } from "./definitions.js";
import { putRelation } from "./relations.js";

/** Constraints have their names in lower case. */
export function addConstraint({ catalog }: Context, tableName: string, constraint: Check | Key): void {
  const table = tableAt(catalog, tableName);
  const { checks = [], metadata } = table;
  const keys = metadata?.keys ?? [];
  if ("kind" in constraint && constraint.kind === "primaryKey" && keys.some(({ kind }) => kind === "primaryKey")) {
    throw condition(MULTIPLE_PRIMARY_KEYS, { tableName });
  }
  if ([...checks, ...keys].some(({ name }) => name === constraint.name)) {
    throw condition(DELTA_CONSTRAINT_ALREADY_EXISTS, { tableName, constraintName: constraint.name });
  }
  if ("kind" in constraint) putRelation(catalog, { ...table, metadata: { ...metadata, keys: [...keys, constraint] } });
  else putRelation(catalog, { ...table, checks: [...checks, constraint] });
}

/** With no name, it drops the primary key. */
export function dropConstraint({ catalog }: Context, tableName: string, given: string | null, ifExists: boolean): void {
  const table = tableAt(catalog, tableName);
  const { checks = [], metadata } = table;
  const keys = metadata?.keys ?? [];
  const name = given ?? keys.find(({ kind }) => kind === "primaryKey")?.name;
  const stays = (constraint: Check | Key): boolean => constraint.name !== name;
  if ([...checks, ...keys].every(stays)) {
    if (ifExists) return;
    throw condition(DELTA_CONSTRAINT_DOES_NOT_EXIST, { tableName, constraintName: given ?? "PRIMARY KEY" });
  }
  const remaining = checks.filter(stays);
  const changed = {
    checks: remaining.length > 0 ? remaining : undefined,
    metadata: { ...metadata, keys: keys.filter(stays) },
  };
  putRelation(catalog, { ...table, ...changed });
}
