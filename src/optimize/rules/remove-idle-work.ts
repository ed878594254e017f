import type { AggregateCall } from "../../typed/expression.js";
import { mayBeNull } from "../../typed/nullability.js";
import { outputOf, type Plan } from "../../typed/plan.js";
import { isTrivial } from "../properties.js";

const nothingFrom = (plan: Plan): Plan => ({ kind: "values", output: outputOf(plan), rows: [] });

/**
 * Drops the work whose outcome is known.
 *
 *   FROM t WHERE TRUE   →   FROM t          FROM t LIMIT 0   →   no rows          count(1)   →   count(*)
 */
export function removeIdleWork(plan: Plan): Plan {
  switch (plan.kind) {
    case "filter":
      if (plan.condition.kind !== "literal") return plan;
      return plan.condition.value === true ? plan.input : nothingFrom(plan);
    case "limit":
      return plan.count?.kind === "literal" && plan.count.value === 0 ? nothingFrom(plan) : plan;
    case "join":
      return plan.condition?.kind === "literal" && plan.condition.value === true
        ? { ...plan, condition: undefined }
        : plan;
    case "aggregate":
      return { ...plan, aggregates: plan.aggregates.map(({ column, value }) => ({ column, value: countRows(value) })) };
    default:
      return plan;
  }
}

function countRows(call: AggregateCall): AggregateCall {
  if (call.primitive !== "count" || call.distinct) return call;
  return { ...call, arguments: call.arguments.filter((operand) => !isTrivial(operand) || mayBeNull(operand)) };
}
