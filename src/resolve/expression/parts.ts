import { applyBuiltin } from "../../functions/apply.js";
import type { Surroundings } from "../../functions/declaration.js";
import { reference, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { Match } from "../scope.js";

/** `base.name`: a field of a struct, that field of each element of an array, or the value under a key of a map. */
export const partNamed = (base: Expression, name: string, surroundings: Surroundings): Expression =>
  applyBuiltin("[]", [base, stringLiteral(name)], surroundings);

export const followPath = (base: Expression, path: readonly string[], surroundings: Surroundings): Expression =>
  path.reduce((value, name) => partNamed(value, name, surroundings), base);

export function valueOfMatch(match: Match | undefined, surroundings: Surroundings): Expression | undefined {
  return match && followPath(reference(match.attribute.column), match.rest, surroundings);
}
