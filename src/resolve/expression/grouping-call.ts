import { condition, UNSUPPORTED_GROUPING_EXPRESSION } from "../../../runtime/errors/index.js";
import { BIGINT, TINYINT } from "../../../runtime/values/types.js";
import { reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import type { GroupingCall, Site } from "./site.js";

/** GROUP BY is resolved after the select list, so a column stands in for the call until then. */
export function groupingCall(call: GroupingCall, site: Site): Expression {
  if (site.groupingCalls === undefined) throw condition(UNSUPPORTED_GROUPING_EXPRESSION, {});
  const column = { name: call.name, type: call.name === "grouping" ? TINYINT : BIGINT };
  site.groupingCalls.set(column, call);
  return reference(column);
}
