import { aggregateFunctions } from "./aggregates/index.js";
import { bit } from "./bit.js";
import { collectionFamilies } from "./collections/index.js";
import { conditional } from "./conditional.js";
import { conversion } from "./conversion.js";
import { datetimeFunctions } from "./datetime/index.js";
import type { Family, FunctionDeclaration } from "./declaration.js";
import { documentFamilies } from "./documents/index.js";
import { hash } from "./hash.js";
import { leftOutFunctions } from "./left-out.js";
import { math } from "./math/index.js";
import { misc } from "./misc.js";
import { operators } from "./operators/index.js";
import { random } from "./random.js";
import { stringFamilies } from "./strings/index.js";
import { windowFunctions } from "./windows/index.js";

export const families: readonly Family[] = [
  misc,
  random,
  hash,
  operators,
  conditional,
  math,
  bit,
  conversion,
  ...stringFamilies,
  ...collectionFamilies,
  aggregateFunctions,
  datetimeFunctions,
  ...documentFamilies,
  windowFunctions,
];

const byName = new Map<string, FunctionDeclaration[]>();
for (const declaration of [...families.flatMap((family) => family.functions), ...leftOutFunctions]) {
  for (const name of declaration.names) byName.set(name, [...(byName.get(name) ?? []), declaration]);
}

/** The overloads of a built-in function or operator, by its name in any case. */
export function findBuiltin(name: string): readonly FunctionDeclaration[] | undefined {
  return byName.get(name.toLowerCase());
}

export const builtinNames = (): string[] => [...byName.keys()];
