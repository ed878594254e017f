import {
  condition,
  GROUP_BY_AGGREGATE,
  GROUP_BY_POS_AGGREGATE,
  GROUP_BY_POS_OUT_OF_RANGE,
  GROUP_EXPRESSION_TYPE_IS_NOT_ORDERABLE,
  STAR_GROUP_BY_POS,
  UNSUPPORTED_FEATURE,
  within,
} from "../../../runtime/errors/index.js";
import { checkLimit, GROUPING_SETS } from "../../../runtime/limits.js";
import type * as syntax from "../../syntax/index.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { containsType } from "../../types/classes.js";
import { requireDeterminate } from "../../types/collation.js";
import { sqlName } from "../../types/rules.js";
import { allowWindow, holds } from "../expression/clauses.js";
import { resolveAt, type Site } from "../expression/site.js";
import { ExpressionMap } from "./expression-map.js";
import { isAll, ordinalOf } from "./order-by.js";
import type { Computation, SelectList } from "./select-list.js";

export interface Grouping {
  /** No two are the same. */
  readonly keys: readonly Expression[];
  /** With ROLLUP, CUBE or GROUPING SETS: the positions in `keys` that each set has. */
  readonly sets?: readonly (readonly number[])[];
  /** The keys are those of GROUP BY ALL. */
  readonly inferred?: boolean;
}

export function resolveGroupBy(groupBy: syntax.GroupBy | undefined, list: SelectList, site: Site): Grouping {
  if (groupBy === undefined) return { keys: [] };
  const { elements, listed = [] } = groupBy;
  const keys = new GroupKeys(list, site);
  const [first] = elements;
  if (elements.length === 1 && first.kind === "expression" && isAll(first.expression, site.scope, list.scope)) {
    within(groupBy.span, () => keys.addAllItems());
    return { keys: keys.values, inferred: true };
  }
  keys.addEach(listed);
  if (elements.every(({ kind }) => kind === "expression")) {
    for (const element of elements) setsOf(element, keys);
    return { keys: keys.values };
  }
  const sets = within(groupBy.span, () => elements.map((element) => setsOf(element, keys)).reduce(combine));
  // One empty set gives a row even for no input, as a query without GROUP BY does.
  return keys.values.length === 0 && sets.length === 1 ? { keys: [] } : { keys: keys.values, sets };
}

type Sets = readonly (readonly number[])[];

function setsOf(element: syntax.GroupingElement | syntax.GroupingSet, keys: GroupKeys): Sets {
  switch (element.kind) {
    case "expression":
      return [keys.addEach([element.expression])];
    case "set":
      return [keys.addEach(element.expressions)];
    case "rollup": {
      const members = element.members.map((member) => keys.addEach(member));
      return [...members.map((_, dropped) => members.slice(0, members.length - dropped).flat()), []];
    }
    case "cube":
      return element.members.map((member): Sets => [keys.addEach(member), []]).reduce(combine, [[]]);
    case "sets": {
      const sets: (readonly number[])[] = [];
      for (const member of element.members) checkLimit(GROUPING_SETS, sets.push(...setsOf(member, keys)));
      return sets;
    }
  }
}

function combine(left: Sets, right: Sets): Sets {
  checkLimit(GROUPING_SETS, left.length * right.length);
  return left.flatMap((first) => right.map((second) => [...first, ...second]));
}

class GroupKeys {
  readonly values: Expression[] = [];
  private readonly positions = new ExpressionMap<number>();
  private readonly site: Site;

  constructor(
    private readonly list: SelectList,
    { resolver, scope }: Site,
  ) {
    this.site = { resolver, scope, clause: "GROUP BY", aliases: (name) => this.aliased(name) };
  }

  addEach(nodes: readonly syntax.Expression[]): number[] {
    return nodes.map((node) => within(node.span, () => this.add(this.numbered(node) ?? resolveAt(this.site, node))));
  }

  /** An item that only combines earlier ones is computed from them afterwards. */
  addAllItems(): void {
    for (const computation of this.list.computations) {
      const { value, reads } = computation;
      if (holds(value, "aggregate") || holds(value, "window")) continue;
      const readsInput = [...freeColumnsOf(value)].some((column) => this.site.scope.provides(column));
      if (readsInput || reads.length === 0) this.add(keyOfItem(computation));
    }
  }

  private add(key: Expression): number {
    requireGroupable(key);
    return this.positions.ensure(key, () => this.values.push(key) - 1);
  }

  private numbered(node: syntax.Expression): Expression | undefined {
    const position = ordinalOf(node);
    if (position === undefined) return undefined;
    if (this.list.hasStar) throw condition(STAR_GROUP_BY_POS, {});
    const { attributes } = this.list.scope;
    const item = position in attributes ? this.list.computationOf(attributes[position].column) : undefined;
    const index = String(position + 1);
    if (item === undefined) throw condition(GROUP_BY_POS_OUT_OF_RANGE, { index, size: String(attributes.length) });
    if (holds(item.value, "aggregate")) throw condition(GROUP_BY_POS_AGGREGATE, { index });
    return keyOfItem(item);
  }

  /** Of several items with that name, the first is meant. */
  private aliased(name: readonly string[]): Expression | undefined {
    const match = name.length === 1 ? this.list.scope.findAll(name)[0] : undefined;
    const item = match && this.list.computationOf(match.attribute.column);
    if (item && holds(item.value, "aggregate")) throw condition(GROUP_BY_AGGREGATE, {});
    return item && item.value.kind !== "generator" ? keyOfItem(item) : undefined;
  }
}

export function requireGroupable({ type }: Expression): void {
  requireDeterminate(type);
  if (containsType(type, ({ kind }) => kind === "variant")) {
    throw condition(GROUP_EXPRESSION_TYPE_IS_NOT_ORDERABLE, { dataType: sqlName(type) });
  }
}

function keyOfItem({ value, reads }: Computation): Expression {
  if (holds(value, "window")) allowWindow("GROUP BY");
  if (reads.length === 0) return value.kind === "generator" ? value.rows : value;
  const detail = "GROUP BY cannot use an item that reads an earlier item of the select list. Repeat its expression.";
  throw condition(UNSUPPORTED_FEATURE, { detail }, "LATERAL_COLUMN_ALIAS_IN_GROUP_BY");
}
