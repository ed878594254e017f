import { condition, NOT_IMPLEMENTED } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";

/** The targets of FETCH or GET DIAGNOSTICS. */
export function targetNames(names: readonly Syntax.Name[]): (readonly string[])[] {
  return names.map((name) => {
    if (name.kind === "parts") return name.parts;
    throw condition(NOT_IMPLEMENTED, { feature: "a computed IDENTIFIER as the target of this statement" }).at(
      name.span,
    );
  });
}
