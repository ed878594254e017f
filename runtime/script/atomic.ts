import type { Context } from "../context.js";
import { type Condition, condition, NOT_SUPPORTED_ON_SPARK } from "../errors/index.js";

export function transactionRefusal(): Condition {
  const advice = "Spark commits each statement by itself, so none could be undone.";
  return condition(NOT_SUPPORTED_ON_SPARK, { feature: "BEGIN ATOMIC or a transaction", advice });
}

/** Gives whether this block started the transaction. The body of a called procedure joins its caller's instead. */
export function beginAtomic({ catalog }: Context): boolean {
  if (catalog.isRemote) throw transactionRefusal();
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
