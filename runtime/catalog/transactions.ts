import type { Context } from "../context.js";
import { condition, TRANSACTION_NOT_SUPPORTED } from "../errors/index.js";

/** BEGIN TRANSACTION, COMMIT and ROLLBACK. Outside a transaction the last two do nothing. */
export function controlTransaction({ catalog }: Context, action: "begin" | "commit" | "rollback"): void {
  if (action !== "begin") catalog[action]();
  else if (!catalog.inTransaction) catalog.beginTransaction();
  else throw condition(TRANSACTION_NOT_SUPPORTED, { detail: "A transaction is already under way." }, "COMMAND");
}
