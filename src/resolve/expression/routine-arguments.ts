import type { RoutineParameter } from "../../../runtime/catalog/definitions.js";
import { orderByName, wrongCount } from "../../functions/arguments.js";

/** The argument for each parameter of a SQL function or procedure, or `undefined` where its default applies. */
export function matchArguments<Given extends { readonly name?: string }>(
  routineName: string,
  parameters: readonly RoutineParameter[],
  given: readonly Given[],
): (Given | undefined)[] {
  const slots = parameters.map(({ name, default: text }) => ({ name, optional: text !== undefined }));
  const fewest = slots.map(({ optional }) => optional).lastIndexOf(false) + 1;
  const named = given.some(({ name }) => name !== undefined);
  const ordered = named ? orderByName(routineName, slots, given, ({ name }) => name) : given;
  if (ordered.length > parameters.length || ordered.length < fewest) {
    throw wrongCount(routineName, fewest === slots.length ? `${fewest}` : `${fewest} to ${slots.length}`, given.length);
  }
  return parameters.map((_, index) => ordered[index]);
}
