// What the declarations of this family have in common.

import { DATE, type DataType, INT, STRING, TIMESTAMP, TIMESTAMP_NTZ } from "../../../runtime/values/types.js";
import { attemptOn, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { oneOf } from "../../types/rules.js";
import type { CallSite, ValueParameter } from "../declaration.js";

export const ANY_TIMESTAMP = oneOf(TIMESTAMP, TIMESTAMP_NTZ);

export const date = (name = "date"): ValueParameter => ({ name, type: DATE });
export const timestamp = (name = "timestamp"): ValueParameter => ({ name, type: TIMESTAMP });
export const integer = (name: string): ValueParameter => ({ name, type: INT });
export const text = (name: string): ValueParameter => ({ name, type: STRING });
export const optional = (parameter: ValueParameter): ValueParameter => ({ ...parameter, optional: true });

export const DEFAULT_PATTERN: ValueParameter = { ...text("format"), default: stringLiteral("yyyy-MM-dd HH:mm:ss") };

/** Whether bad input raises, which it does not in a `try_` form or with ANSI mode off. */
export const raises = (site: CallSite): boolean => site.ansi && !site.name.startsWith("try_");

/** Gives NULL for what `build` raises, unless the site `raises`. What the operands raise always passes. */
export function guarded(
  operands: readonly Expression[],
  site: CallSite,
  build: (operands: readonly Expression[]) => Expression,
): Expression {
  return raises(site) ? build(operands) : attemptOn(operands, build);
}

/** The type that a function's name asks for. */
export const timestampTypeOf = (site: CallSite): DataType => (site.name.endsWith("_ntz") ? TIMESTAMP_NTZ : TIMESTAMP);
