import { Condition, UNBOUND_SQL_PARAMETER } from "../../runtime/errors/index.js";
import { findArgument } from "../../runtime/script/arguments.js";
import type { Frame } from "../../runtime/script/frame.js";
import type { ParseOptions } from "../parse/index.js";

/**
 * For a text whose parsing has stopped at a name such as `AS IDENTIFIER(:alias)`: the options with which it goes on.
 * The tree then holds for these values alone, and must not be remembered. Anything else is raised again.
 */
export function namesFromParameters(raised: unknown, parameters: Frame): ParseOptions {
  if (!(raised instanceof Condition && raised.definition === UNBOUND_SQL_PARAMETER)) throw raised;
  return {
    parameterText(name) {
      const value = findArgument(parameters, name)?.value;
      return typeof value === "string" ? value : undefined;
    },
  };
}
