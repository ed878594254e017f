import { attempt, conjunctsOf, literal } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import type { Plan, Scan } from "../../typed/plan.js";
import { contains, hasSubquery } from "../../typed/traverse-expression.js";
import { comparesNatively } from "../../types/ordering.js";
import { isTrivial, isVolatile } from "../properties.js";

interface Bound {
  readonly position: number;
  readonly side: "low" | "high";
  readonly value: Expression;
}

/**
 * Tells a scan the range that variables allow a column, so that a loop over batches or periods skips most of the table.
 * The filter stays.
 *
 *   FROM t WHERE t.id >= first AND t.id < first + 100   →   FROM (t, near id first to first + 100) WHERE …
 */
export function boundScans(plan: Plan): Plan {
  if (plan.kind !== "filter" || plan.input.kind !== "scan" || plan.input.lookup) return plan;
  const scan = plan.input;
  const bounds = conjunctsOf(plan.condition).flatMap((condition) => boundIn(condition, scan) ?? []);
  const varying = bounds.find(({ value }) => contains(value, ({ kind }) => kind === "variable"));
  if (varying === undefined) return plan;
  const { position } = varying;
  const limitOn = (side: Bound["side"]): Expression => {
    const value = bounds.find((bound) => bound.position === position && bound.side === side)?.value;
    // A bound that raises is left for the filter, which may never reach it.
    return value === undefined ? literal(null, varying.value.type) : isTrivial(value) ? value : attempt(value);
  };
  return { ...plan, input: { ...scan, range: { position, low: limitOn("low"), high: limitOn("high") } } };
}

function boundIn(condition: Expression, scan: Scan): Bound | undefined {
  if (condition.kind !== "comparison" || !/^[<>]=?$/.test(condition.operator)) return undefined;
  const isReversed = condition.left.kind !== "column";
  const [subject, value] = isReversed ? [condition.right, condition.left] : [condition.left, condition.right];
  const position = scan.columns.find(({ column }) => subject.kind === "column" && column === subject.column)?.value;
  if (position === undefined || !comparesNatively(subject.type) || subject.type.kind === "boolean") return undefined;
  if (freeColumnsOf(value).size > 0 || hasSubquery(value) || isVolatile(value)) return undefined;
  return { position, side: condition.operator.startsWith(">") === isReversed ? "high" : "low", value };
}
