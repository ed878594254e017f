import { type DataType, sameType } from "../../runtime/values/types.js";
import type { Expression } from "../typed/expression.js";
import { cast } from "./cast.js";
import { commonCollation } from "./collation.js";
import { commonType } from "./common-type.js";
import { mismatch, sqlName } from "./rules.js";

export { commonType, implicitTarget } from "./common-type.js";

/** An implicit cast that has been decided on. */
export function coerce(expression: Expression, to: DataType, ansi: boolean): Expression {
  return sameType(expression.type, to) ? expression : cast(expression, to, ansi ? "ansi" : "legacy");
}

/** Casts all to `type`. If that is a string, the expressions decide its collation. */
export function coerceAll(expressions: readonly Expression[], type: DataType, ansi: boolean): Expression[] {
  const target = type.kind === "string" ? collatedType(expressions) : type;
  return expressions.map((expression) => coerce(expression, target, ansi));
}

function collatedType(expressions: readonly Expression[]): DataType {
  const collation = commonCollation(expressions.filter(({ type }) => type.kind === "string"));
  return collation ? { kind: "string", collation } : { kind: "string" };
}

/** Casts all to their common type. `what` names them in a message: "The results of CASE". */
export function unify(expressions: readonly Expression[], ansi: boolean, what: string): Expression[] {
  const types = expressions.map(({ type }) => type);
  const common = commonType(types, ansi);
  if (common === undefined) throw noCommonType(what, types);
  return coerceAll(expressions, common, ansi);
}

export function noCommonType(what: string, types: readonly DataType[]): ReturnType<typeof mismatch> {
  const names = [...new Set(types.map(sqlName))].join(", ");
  return mismatch(`${what[0].toUpperCase()}${what.slice(1)} have no common type: ${names}.`, "DATA_DIFF_TYPES");
}
