import type { Context } from "../context.js";

/** Gives whether this block started the transaction. The body of a called procedure joins its caller's instead. */
export function beginAtomic({ catalog }: Context): boolean {
  if (catalog.inTransaction) return false;
  catalog.beginTransaction();
  return true;
}

export function commitAtomic(context: Context, started: boolean): void {
  if (started) context.catalog.commit();
}

export function rollBackAtomic(context: Context, started: boolean): void {
  if (started) context.catalog.rollback();
}
