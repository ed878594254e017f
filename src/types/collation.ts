import { COLLATION_MISMATCH, condition, INDETERMINATE_COLLATION_IN_EXPRESSION } from "../../runtime/errors/index.js";
import { type DataType, STRING } from "../../runtime/values/types.js";
import { retype } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import { operandsOf } from "../typed/traverse-expression.js";
import { partsOf, withParts } from "./classes.js";

/** What Spark prints as the collation of a string that was made from strings of different collations. */
export const INDETERMINATE = "null";

const DEFAULT = 0;
const IMPLICIT = 1;
const EXPLICIT = 2;

export const collatedString = (collation: string | undefined): DataType =>
  collation === undefined ? STRING : { kind: "string", collation };

/** The collation of each string in a type, at any depth. */
export function collationsIn(type: DataType): (string | undefined)[] {
  return type.kind === "string" ? [type.collation] : partsOf(type).flatMap(collationsIn);
}

const namesCollation = (type: DataType): boolean =>
  type.kind === "string" ? type.collation !== undefined : partsOf(type).some(namesCollation);

/** A COLLATE clause beats a column or a variable, which beats a literal. A function passes on its strongest. */
function strengthOf(expression: Expression): number {
  if (expression.collationStrength === "explicit") return EXPLICIT;
  if (expression.collationStrength === "default") return DEFAULT;
  if (expression.collationStrength || ["column", "variable", "subquery"].includes(expression.kind)) return IMPLICIT;
  const sources = operandsOf(expression).filter((child) => collationsIn(child.type).length > 0);
  return Math.max(namesCollation(expression.type) ? IMPLICIT : DEFAULT, ...sources.map(strengthOf));
}

const nameOf = (collation: string | undefined): string => collation ?? "UTF8_BINARY";

interface Claim {
  readonly type: DataType;
  readonly strength: number;
}

function winningCollation(claims: readonly Claim[]): string | undefined {
  const strings = claims.flatMap(({ type, strength }) => (type.kind === "string" ? { ...type, strength } : []));
  const strongest = Math.max(...strings.map(({ strength }) => strength));
  const winners = strings.filter(({ strength }) => strength === strongest);
  const names = new Set(winners.map(({ collation }) => nameOf(collation)));
  if (names.size <= 1) return winners[0]?.collation;
  if (strongest < EXPLICIT) return INDETERMINATE;
  throw condition(COLLATION_MISMATCH, { explicitTypes: [...names].join(" and ") }, "EXPLICIT");
}

const claimOf = (expression: Expression): Claim => ({ type: expression.type, strength: strengthOf(expression) });

/** The collation under which strings meet, which may be `INDETERMINATE`. Other expressions are ignored. */
export function commonCollation(expressions: readonly Expression[]): string | undefined {
  return expressions.some(({ type }) => namesCollation(type)) ? winningCollation(expressions.map(claimOf)) : undefined;
}

function alignedType(type: DataType, claims: readonly Claim[]): DataType {
  if (type.kind === "string") {
    const winner = winningCollation(claims);
    return nameOf(winner) === nameOf(type.collation) ? type : collatedString(winner);
  }
  const alike = claims.filter((claim) => claim.type.kind === type.kind);
  const claimsAt = (index: number): Claim[] =>
    alike.flatMap(({ type, strength }) =>
      partsOf(type)
        .slice(index, index + 1)
        .map((part) => ({ type: part, strength })),
    );
  return withParts(
    type,
    partsOf(type).map((part, index) => alignedType(part, claimsAt(index))),
  );
}

/** Gives the strings at the same place in each expression's type, at any depth, their common collation. */
export function alignCollations(expressions: readonly Expression[]): readonly Expression[] {
  if (!expressions.some(({ type }) => namesCollation(type))) return expressions;
  const claims = expressions.map(claimOf);
  return expressions.map((expression) => retype(expression, alignedType(expression.type, claims)));
}

/** Strings of an indeterminate collation can be passed on, but not compared. */
export function requireDeterminate(type: DataType): void {
  if (collationsIn(type).includes(INDETERMINATE)) throw condition(INDETERMINATE_COLLATION_IN_EXPRESSION, {});
}
