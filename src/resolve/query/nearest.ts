import { type Condition, condition, NEAREST_BY_JOIN } from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import { bind, filter, intLiteral, isNull, not, reference } from "../../typed/build.js";
import type { Join, Plan } from "../../typed/plan.js";
import { isOrderable } from "../../types/ordering.js";
import { sqlName } from "../../types/rules.js";
import type { Resolver } from "../resolver.js";
import { scanShared } from "./shared-scan.js";
import { extend, planOf, type Source } from "./source.js";

const MOST_MATCHES = 100_000;

/**
 * Joins each left row to the right rows that rank best against it.
 *
 *   a JOIN b EXACT NEAREST 3 BY DISTANCE d   →   a JOIN LATERAL (b WHERE d IS NOT NULL ORDER BY d LIMIT 3)
 */
export function joinNearest(
  left: Source,
  clause: syntax.JoinClause,
  nearest: syntax.Nearest,
  resolver: Resolver,
): Source {
  const { type } = clause;
  const { count, by, ranking } = nearest;
  if (clause.natural || (type !== "inner" && type !== "left")) {
    throw refusal("NEAREST needs an inner or a left join.", "UNSUPPORTED_JOIN_TYPE");
  }
  if (!Number.isInteger(count) || count < 1 || count > MOST_MATCHES) {
    throw refusal(`NEAREST finds from 1 to ${MOST_MATCHES} rows.`, "NUM_RESULTS_OUT_OF_RANGE");
  }
  const candidates = resolver.relation(clause.right);
  const shared = { name: "candidates" };
  const right = scanShared(shared, candidates.scope);
  const scope = left.scope.join(right.scope);
  const rank = bind(by, resolver.expression(ranking, scope));
  const value = reference(rank.column);
  if (!isOrderable(value.type)) {
    throw refusal(`Values of type ${sqlName(value.type)} have no order.`, "NON_ORDERABLE_RANKING_EXPRESSION").at(
      ranking.span,
    );
  }
  const ranked = filter(extend(right.plan, [rank]), [not(isNull(value))]);
  const sorted: Plan = {
    kind: "sort",
    input: ranked,
    keys: [{ value, descending: by === "similarity", nullsFirst: false }],
  };
  const best: Plan = { kind: "limit", input: sorted, count: intLiteral(count) };
  const input: Join = { kind: "join", type, left: left.plan, right: best, keys: [], lateral: true };
  return { plan: { kind: "with", shared, definition: planOf(candidates), input }, scope };
}

const refusal = (detail: string, subcondition: string): Condition =>
  condition(NEAREST_BY_JOIN, { detail }, subcondition);
