import { aggregateFunctions } from "./aggregates/index.js";
import type { Family, FunctionDeclaration } from "./declaration.js";
import { windowFunctions } from "./windows/index.js";

export const families: readonly Family[] = [aggregateFunctions, windowFunctions];

const byName = new Map<string, FunctionDeclaration[]>();
for (const declaration of families.flatMap((family) => family.functions)) {
  for (const name of declaration.names) byName.set(name, [...(byName.get(name) ?? []), declaration]);
}

/** The overloads of a built-in function or operator, by its name in any case. */
export function findBuiltin(name: string): readonly FunctionDeclaration[] | undefined {
  return byName.get(name.toLowerCase());
}

export const builtinNames = (): string[] => [...byName.keys()];
