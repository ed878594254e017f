import type { FunctionDefinition } from "../../../runtime/catalog/definitions.js";
import { condition, REQUIRES_SINGLE_PART_NAMESPACE } from "../../../runtime/errors/index.js";
import type { FunctionDeclaration } from "../../functions/declaration.js";
import { families, findBuiltin } from "../../functions/index.js";
import type * as syntax from "../../syntax/index.js";
import { didYouMean, quoteName } from "../../text/suggest.js";
import type { Environment } from "../environment.js";
import type { Resolver } from "../resolver.js";

export interface Builtin {
  readonly kind: "builtin";
  readonly name: string;
  readonly declaration: FunctionDeclaration;
}

/** The built-in that a name may mean: `f`, `builtin.f` or `system.builtin.f`. */
export function builtinNameOf(name: readonly string[]): string | undefined {
  const qualifier = name.slice(0, -1).join(".").toLowerCase();
  const allowed = name.length === 1 || qualifier === "builtin" || qualifier === "system.builtin";
  return allowed ? name[name.length - 1].toLowerCase() : undefined;
}

function builtinNamed(name: readonly string[]): Builtin | undefined {
  const word = builtinNameOf(name);
  const overloads = word === undefined ? undefined : findBuiltin(word);
  return word !== undefined && overloads ? { kind: "builtin", name: word, declaration: overloads[0] } : undefined;
}

export const builtinCalled = (call: syntax.Call, resolver: Resolver): Builtin | undefined =>
  builtinNamed(resolver.name(call.name));

/** A built-in comes before a temporary function, and that before a stored one. */
export function findFunction(
  name: readonly string[],
  environment: Environment,
): Builtin | FunctionDefinition | undefined {
  const builtin = builtinNamed(name);
  if (builtin) return builtin;
  if (name.length > 3)
    throw condition(REQUIRES_SINGLE_PART_NAMESPACE, {
      detail: `${quoteName(name)} has more parts than catalog.schema.name.`,
    });
  const routine = environment.routine(name);
  return routine?.kind === "function" ? routine : undefined;
}

export function proposeFunction(name: readonly string[], environment: Environment): string {
  if (environment.routine(name)) return " That is a procedure: use CALL.";
  const builtins = families.flatMap(({ functions }) => functions.flatMap(({ names }) => names));
  const words = builtins.filter((builtin) => /^\w+$/.test(builtin));
  return didYouMean(name[name.length - 1], [...environment.knownNames("routine"), ...words]);
}

const BARE_FUNCTIONS = /^(current_(date|path|time|timestamp|user)|session_user|user)$/i;

/** Whether the name is that of a function which needs no parentheses. */
export const isBareFunction = (name: readonly string[]): boolean => name.length === 1 && BARE_FUNCTIONS.test(name[0]);
