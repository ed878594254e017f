import { transactionRefusal } from "../../runtime/script/atomic.js";
import type { Source } from "../../runtime/script/binder.js";
import { parseRecovering } from "../parse/index.js";
import { nodesIn, transacts } from "../syntax/walk.js";
import { inSource } from "../text/places.js";

/** Raises if any statement of a text, reached or not, cannot work on Spark. Errors of syntax are left for the run. */
export function refuseUnsupported(source: Source): void {
  inSource(source, () => {
    const { statements } = parseRecovering(source.text, { parameterText: (name) => name });
    const refused = statements.flatMap((statement) => nodesIn(statement)).find(transacts);
    if (refused) throw transactionRefusal().at(refused.span);
  });
}
