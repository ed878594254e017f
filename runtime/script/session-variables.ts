import type { SessionVariable } from "../catalog/catalog.js";
import type { VariableDefinition } from "../catalog/definitions.js";
import type { Context } from "../context.js";
import { condition, VARIABLE_ALREADY_EXISTS, VARIABLE_NOT_FOUND } from "../errors/index.js";
import type { Value } from "../values/value.js";

function cellOf({ catalog }: Context, name: string): SessionVariable {
  const cell = catalog.findVariable(name);
  if (!cell) throw condition(VARIABLE_NOT_FOUND, { variableName: `\`${name}\`` });
  return cell;
}

export const sessionVariable = (context: Context, name: string): Value => cellOf(context, name).value;

export function setSessionVariable(context: Context, name: string, value: Value): void {
  cellOf(context, name).value = value;
}

export function declareSessionVariables(
  { catalog }: Context,
  definitions: readonly VariableDefinition[],
  replace: boolean,
  value: Value,
): void {
  const taken = replace ? undefined : definitions.find(({ name }) => catalog.findVariable(name));
  if (taken) throw condition(VARIABLE_ALREADY_EXISTS, { variableName: `\`${taken.name}\`` });
  for (const definition of definitions) catalog.putVariable(definition.name, { definition, value });
}

export function dropSessionVariable(context: Context, name: string, ifExists: boolean): void {
  if (!ifExists) cellOf(context, name);
  context.catalog.putVariable(name, undefined);
}
