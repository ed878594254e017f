import { Condition, condition, NOT_A_CONSTANT_STRING } from "../../../runtime/errors/index.js";
import { parseName } from "../../parse/index.js";
import type * as syntax from "../../syntax/index.js";
import { sqlName } from "../../types/rules.js";
import type { Resolver } from "../resolver.js";
import type { Scope } from "../scope.js";
import { holds } from "./clauses.js";

export function resolveName(name: syntax.Name, resolver: Resolver, scope?: Scope): readonly string[] {
  if (name.kind === "parts") return name.parts;
  const text = textOf(name, resolver, scope);
  try {
    return parseName(text);
  } catch (raised) {
    if (raised instanceof Condition) raised.span = name.span;
    throw raised;
  }
}

function textOf({ expression, span }: syntax.ComputedName, resolver: Resolver, scope?: Scope): string {
  const refuse = (detail: string, subcondition: string): Condition =>
    condition(NOT_A_CONSTANT_STRING, { detail }, subcondition).at(span);
  const value = resolver.expression(expression, scope);
  const text = holds(value, "subquery") ? undefined : resolver.environment.constant(value);
  if (text === undefined) throw refuse("this may change from row to row", "NOT_CONSTANT");
  if (value.type.kind !== "string") throw refuse(`this is ${sqlName(value.type)}`, "WRONG_TYPE");
  if (typeof text !== "string") throw refuse("this is NULL", "NULL");
  return text;
}
