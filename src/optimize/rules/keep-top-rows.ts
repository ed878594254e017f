import type { Plan } from "../../typed/plan.js";

/**
 * Tells a sort how few of its rows are wanted.
 *
 *   ORDER BY x LIMIT 10 OFFSET 5   →   the first 15 by x, of which 5 are skipped
 */
export function keepTopRows(plan: Plan): Plan {
  if (plan.kind !== "limit" || plan.count?.kind !== "literal") return plan;
  if (plan.offset !== undefined && plan.offset.kind !== "literal") return plan;
  return { ...plan, input: withTop(plan.input, Number(plan.count.value) + Number(plan.offset?.value ?? 0)) };
}

function withTop(plan: Plan, top: number): Plan {
  if (plan.kind === "project") return { ...plan, input: withTop(plan.input, top) };
  // A LIMIT says how many rows a recursion is meant to give.
  if (plan.kind === "recursive") return { ...plan, rowLimit: Math.max(top, plan.rowLimit) };
  return plan.kind === "sort" ? { ...plan, top } : plan;
}
