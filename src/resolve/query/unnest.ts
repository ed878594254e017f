import { BIGINT } from "../../../runtime/values/types.js";
import { applyBuiltin } from "../../functions/apply.js";
import { wrongCount } from "../../functions/arguments.js";
import type { Surroundings } from "../../functions/declaration.js";
import { bind, coalesce, field, literal, ONE_ROW, project, reference } from "../../typed/build.js";
import type { Expression, GeneratorCall } from "../../typed/expression.js";
import { mismatch, sqlName } from "../../types/rules.js";
import { generate, generatedColumns } from "./generate.js";
import { type Source, sourceOf } from "./source.js";

/** Lays arrays side by side, as long as the longest. A NULL array counts as an empty one. */
export function unnest(arrays: readonly Expression[], ordinality: boolean, surroundings: Surroundings): Source {
  if (arrays.length === 0) throw wrongCount("unnest", "1 or more", 0);
  const other = arrays.find(({ type }) => type.kind !== "array");
  if (other) throw mismatch(`unnest takes arrays, and this is ${sqlName(other.type)}.`);

  const present = arrays.map((array) => coalesce([array, literal([], array.type)]));
  const zipped = applyBuiltin("arrays_zip", present, surroundings);
  const generator = applyBuiltin("posexplode", [zipped], surroundings) as GeneratorCall;
  const columns = generatedColumns(generator);
  const [position, elements] = columns.map(reference);
  const bindings = arrays.map((_, index) => bind(arrays.length === 1 ? "col" : `col${index}`, field(elements, index)));
  if (ordinality) bindings.push(bind("ordinality", applyBuiltin("+", [position, literal(1, BIGINT)], surroundings)));
  return sourceOf(project(generate(ONE_ROW, generator, columns), bindings));
}
