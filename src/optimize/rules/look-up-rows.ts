import { and, choose, conjunctsOf, filter, literal } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { outputOf, type Plan, type Scan } from "../../typed/plan.js";
import { hasSubquery } from "../../typed/traverse-expression.js";
import { equalsNatively } from "../../types/ordering.js";
import { ASSUMED_ROWS, type Estimates } from "../estimates.js";
import { asKey, hasCorrelatedSubquery, isTrivial, isVolatile, readsAny } from "../properties.js";

/** A key is selective if it finds no more rows than this, or no more than one row in as many. */
const SELECTIVE = 128;
const FEW_MATCHES = 4;

interface Candidate {
  readonly condition: Expression;
  readonly column: Expression;
  readonly position: number;
  readonly key: Expression;
}

/**
 * Finds rows by an equality instead of testing each. The table builds an index once that repeats, which makes both a
 * keyed statement in a loop and a correlated subquery cost the same on a table of any size.
 *
 *   FROM t WHERE t.id = wanted AND t.x > 1   →   FROM (t, where id is wanted) WHERE t.x > 1
 */
export function lookUpRows(plan: Plan, estimates: Estimates): Plan {
  return lookUpIf(isWorthwhile, plan, estimates);
}

/** For a caller that has already weighed the look-up against the alternatives. */
export function alwaysLookUpRows(plan: Plan, estimates: Estimates): Plan {
  return lookUpIf(() => true, plan, estimates);
}

function lookUpIf(approves: typeof isWorthwhile, plan: Plan, estimates: Estimates): Plan {
  if (plan.kind !== "filter" || plan.input.kind !== "scan" || plan.input.lookup) return plan;
  const scan = plan.input;
  const conditions = conjunctsOf(plan.condition);
  const candidates = candidatesOf(scan, conditions);
  if (candidates.length === 0) return plan;
  const rows = estimates.rowsOf(scan);
  const chosen = bestOf(candidates, estimates);
  if (!approves(chosen, conditions.length, rows, estimates)) return plan;
  const used = partsOfKey(chosen, candidates, rows, estimates);
  const lookup = used.map(({ position, key, condition }) => ({
    position,
    key: guarded(key, conditions.slice(0, conditions.indexOf(condition)), scan),
  }));
  const others = conditions.filter((condition) => used.every((candidate) => candidate.condition !== condition));
  return filter({ ...scan, lookup }, others);
}

/** Unless the best column is known to tell rows apart by itself, the key takes in the others whose values change. */
function partsOfKey(
  best: Candidate,
  candidates: readonly Candidate[],
  rows: number,
  estimates: Estimates,
): Candidate[] {
  const distinct = rows >= ASSUMED_ROWS ? estimates.distinctOf(best.column) : undefined;
  if (distinct !== undefined && rows / distinct <= (isCorrelated(best) ? SELECTIVE : FEW_MATCHES)) return [best];
  const others = candidates.filter(({ key }) => key.kind !== "literal");
  const byPosition = new Map([...others, best].map((candidate) => [candidate.position, candidate]));
  return [...byPosition.values()].sort((one, other) => one.position - other.position);
}

function candidatesOf(scan: Scan, conditions: readonly Expression[]): Candidate[] {
  const own = new Set(outputOf(scan));
  const positionOf = (side: Expression): number | undefined =>
    side.kind === "column" && equalsNatively(side.type) && equalsNatively(side.column.type)
      ? scan.columns.find(({ column }) => column === side.column)?.value
      : undefined;
  return conditions.flatMap((condition) => {
    const key = asKey(
      condition,
      (side) => positionOf(side) !== undefined,
      (side) => !readsAny(side, own) && !hasCorrelatedSubquery(side),
    );
    const position = key && !key.nullSafe ? positionOf(key.left) : undefined;
    return key && position !== undefined ? { condition, column: key.left, position, key: key.right } : [];
  });
}

const isCorrelated = ({ key }: Candidate): boolean => freeColumnsOf(key).size > 0;

function bestOf(candidates: readonly Candidate[], estimates: Estimates): Candidate {
  // Of columns about which nothing is known, one whose key changes is the likelier to tell rows apart.
  const distinct = ({ column, key }: Candidate): number =>
    estimates.distinctOf(column) ?? (key.kind === "literal" ? 1 : 2);
  const eligible = candidates.some(isCorrelated) ? candidates.filter(isCorrelated) : candidates;
  return eligible.reduce((best, other) => (distinct(other) > distinct(best) ? other : best));
}

function isWorthwhile(best: Candidate, conditionCount: number, rows: number, estimates: Estimates): boolean {
  if (best.key.kind === "literal") return rows <= ASSUMED_ROWS || (estimates.distinctOf(best.column) ?? 0) >= SELECTIVE;
  if (!isCorrelated(best) || conditionCount === 1) return true;
  // Where the other conditions do the selecting, a hash table of the rows that pass them, by all the keys, is better.
  const distinct = estimates.distinctOf(best.column);
  return distinct === undefined || rows / distinct <= SELECTIVE;
}

/** A key is computed before any row is tested, so the earlier conditions that need no row must still protect it. */
export function guarded(key: Expression, earlier: readonly Expression[], source: Plan): Expression {
  if (isTrivial(key)) return key;
  const own = new Set(outputOf(source));
  const guards = earlier.filter(
    (condition) => !readsAny(condition, own) && !isVolatile(condition) && !hasSubquery(condition),
  );
  return guards.length === 0 ? key : choose(and(guards), key, literal(null, key.type));
}
