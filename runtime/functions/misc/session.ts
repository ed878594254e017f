import type { Context } from "../../context.js";
import { condition, USER_RAISED_EXCEPTION } from "../../errors/index.js";

export const currentCatalogName = (context: Context): string => context.catalog.current.catalog;
export const currentSchemaName = (context: Context): string => context.catalog.current.schema;

export const currentSearchPath = (context: Context): string =>
  `system.builtin,system.session,${currentCatalogName(context)}.${currentSchemaName(context)}`;

export const nextRowId = (context: Context, callKey: string): number =>
  context.callState(callKey, () => ({ next: 0 })).next++;

export function raiseUserError(message: string | null): never {
  throw condition(USER_RAISED_EXCEPTION, { errorMessage: message ?? "null" });
}
