import type { Context } from "../../../runtime/context.js";
import { Condition } from "../../../runtime/errors/index.js";
import type { StatementEnvironment } from "../binding/statement-environment.js";

/**
 * Makes a statement's change to a copy of the catalog, so that the statements after it can be resolved ahead of time.
 * The real run may take another branch or meet another catalog; their guards will notice.
 */
export function rehearse({ position }: StatementEnvironment, change: (context: Context) => void): void {
  if (position.reached) return;
  try {
    change(position.catalog.writable);
  } catch (raised) {
    if (!(raised instanceof Condition)) throw raised;
  }
}
