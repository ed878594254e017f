import { Condition, condition, QUALIFY_REQUIRES_WINDOW_FUNCTION } from "../../../runtime/errors/index.js";
import { BOOLEAN } from "../../../runtime/values/types.js";
import type * as syntax from "../../syntax/index.js";
import { filter } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { coerce } from "../../types/coercion.js";
import { holds, requireBoolean } from "../expression/clauses.js";
import type { Site } from "../expression/site.js";
import type { Resolver } from "../resolver.js";
import { Aggregation } from "./aggregation.js";
import { resolveGroupBy } from "./group-by.js";
import { LaterClauses } from "./later-clauses.js";
import { resolveOrdering, sort } from "./order-by.js";
import { Projection } from "./projection.js";
import { type Computation, SelectList } from "./select-list.js";
import { distinct } from "./set-operation.js";
import { NO_FROM, type Source } from "./source.js";
import { withTimeWindow } from "./time-windows.js";

export type SelectClauses = Pick<syntax.Select, "items"> & Partial<Omit<syntax.Select, "from" | "where">>;

export function resolveSelect(
  select: syntax.Select,
  order: syntax.Organization | undefined,
  resolver: Resolver,
): Source {
  const from = select.from ? resolver.relation(select.from) : NO_FROM;
  const rows = select.where ? where(from, select.where, resolver) : from;
  return selectFrom(...withTimeWindow(rows, select, resolver), order, resolver);
}

export function where({ plan, scope }: Source, test: syntax.Expression, resolver: Resolver): Source {
  return { plan: filter(plan, [resolver.condition(test, scope)]), scope };
}

/**
 * Every clause is first resolved over the rows of `input`. If the query has groups, `Aggregation` then turns each
 * expression into one over those. The plan is put together last, when all the aggregates are known.
 */
export function selectFrom(
  input: Source,
  select: SelectClauses,
  order: syntax.Organization | undefined,
  resolver: Resolver,
): Source {
  const site: Site = {
    resolver,
    clause: "SELECT",
    scope: input.scope,
    windows: select.windows,
    groupingCalls: new Map(),
  };
  const written = new SelectList(site).addAll(select.items);
  const grouped = select.groupBy || select.having || written.holds("aggregate") || site.groupingCalls?.size;
  const aggregation = grouped ? new Aggregation(input, resolveGroupBy(select.groupBy, written, site), site) : undefined;
  const [list, computations] = aggregation
    ? overGroups(written, aggregation, (recognize) => new SelectList({ ...site, recognize }).addAll(select.items))
    : [written, written.computations];

  const later = new LaterClauses(aggregation ? site : { ...site, groupingCalls: undefined }, list, aggregation);
  const having = select.having && coerce(later.having(select.having), BOOLEAN, resolver.environment.ansi);
  const qualify = select.qualify && resolveQualify(select.qualify, later, list);
  const keys = order && resolveOrdering(order, list.scope, select.distinct ? later.resultOnly() : later.orderBy());

  const projection = new Projection(aggregation?.plan() ?? input.plan, computations);
  if (having) projection.keepWhere(having);
  const plan = projection.finish(qualify, !select.distinct && keys ? keys.map(({ value }) => value) : []);
  const result = { plan, scope: list.scope };
  return sort(select.distinct ? distinct(result) : result, keys ?? []);
}

/** A function may dissolve an operand that is a group, as `concat` does another `concat`. The second try prevents that. */
function overGroups(
  list: SelectList,
  aggregation: Aggregation,
  again: (recognize: Site["recognize"]) => SelectList,
): [SelectList, Computation[]] {
  try {
    return [list, aggregation.overGroupsEach(list.computations)];
  } catch (raised) {
    if (!(raised instanceof Condition && aggregation.hasComputedGroups)) throw raised;
    const second = again(aggregation.recognize);
    return [second, aggregation.overGroupsEach(second.computations)];
  }
}

function resolveQualify(node: syntax.Expression, later: LaterClauses, list: SelectList): Expression {
  const test = requireBoolean(later.qualify(node), "QUALIFY", node.span);
  if (holds(test, "window") || list.holds("window")) return test;
  throw condition(QUALIFY_REQUIRES_WINDOW_FUNCTION, {}).at(node.span);
}
