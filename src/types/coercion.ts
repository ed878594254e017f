import { type DataType, sameType } from "../../runtime/values/types.js";
import { retype } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import { cast } from "./cast.js";
import { zipParts } from "./classes.js";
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
  const unified = tryUnify(expressions, ansi, widen);
  if (unified) return unified;
  const detail = `${what[0].toUpperCase()}${what.slice(1)} have no common type: ${listTypes(expressions)}.`;
  throw mismatch(detail, "DATA_DIFF_TYPES");
}

export function tryUnify(
  expressions: readonly Expression[],
  ansi: boolean,
  widen?: Widening,
): Expression[] | undefined {
  const aligned = alignCollations(expressions);
  const common = commonType(
    aligned.map(({ type }) => type),
    ansi,
    widen,
  );
  return common && aligned.map((expression) => coerce(expression, common, ansi));
}

/** `left`, if `right` differs from it in nothing but the names of fields. */
export function sameStructure(left: DataType, right: DataType): DataType | undefined {
  return sameType(left, right) ? left : zipParts(left, right, sameStructure);
}

/** Comparisons and set operations match the fields of structs by position, as long as their types agree. */
export const withFirstFieldNames = (expressions: readonly Expression[]): Expression[] =>
  expressions.map((item) => retype(item, sameStructure(expressions[0].type, item.type) ?? item.type));

/** The types among the expressions, for a message. */
export const listTypes = (expressions: readonly Expression[]): string =>
  [...new Set(expressions.map(({ type }) => sqlName(type)))].join(", ");
