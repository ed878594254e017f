import { type DataType, sameType } from "../../runtime/values/types.js";
import type { Expression } from "../typed/expression.js";
import { cast } from "./cast.js";
import { alignCollations } from "./collation.js";
import { commonType, type Widening } from "./common-type.js";
import { mismatch, sqlName } from "./rules.js";

export { commonType, implicitTarget } from "./common-type.js";

/** An implicit cast that has been decided on. */
export function coerce(expression: Expression, to: DataType, ansi: boolean): Expression {
  return sameType(expression.type, to) ? expression : cast(expression, to, ansi ? "ansi" : "legacy");
}

/** Casts all to their common type. `what` names them in a message: "The results of CASE". */
export function unify(expressions: readonly Expression[], ansi: boolean, what: string, widen?: Widening): Expression[] {
  const aligned = alignCollations(expressions);
  const types = aligned.map(({ type }) => type);
  const common = commonType(types, ansi, widen);
  if (common) return aligned.map((expression) => coerce(expression, common, ansi));
  const names = [...new Set(types.map(sqlName))].join(", ");
  throw mismatch(`${what[0].toUpperCase()}${what.slice(1)} have no common type: ${names}.`, "DATA_DIFF_TYPES");
}
