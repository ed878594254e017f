import { Condition, within } from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import type { Column, Expression } from "../../typed/expression.js";
import { holds } from "../expression/clauses.js";
import { valueOfMatch } from "../expression/parts.js";
import { type Lookup, resolveAt, type Site } from "../expression/site.js";
import { Scope } from "../scope.js";
import type { Aggregation } from "./aggregation.js";
import type { Computation, SelectList } from "./select-list.js";

export type ResolveKey = (key: syntax.Expression) => Expression;

/**
 * HAVING, QUALIFY and ORDER BY see both the result's columns and those of the FROM clause. The first two prefer the
 * FROM clause, and ORDER BY the result. Where the preferred meaning fails, the other gets its turn.
 */
export class LaterClauses {
  constructor(
    private readonly site: Site,
    private readonly list: SelectList,
    private readonly aggregation: Aggregation | undefined,
  ) {}

  having(node: syntax.Expression): Expression {
    const late = this.afterHaving();
    const early = this.list.scope.attributes.filter(({ column }) => !late.has(column));
    const result = lookUpIn(new Scope(early));
    return this.resolve(node, "HAVING", (input) => either(input, result));
  }

  qualify(node: syntax.Expression): Expression {
    return this.resolve(node, "QUALIFY", (input) => either(input, lookUpIn(this.list.scope)));
  }

  orderBy(): ResolveKey {
    const clause = this.aggregation ? "grouped ORDER BY" : "ORDER BY";
    return (key) => this.resolve(key, clause, (input) => either(lookUpIn(this.list.scope), input));
  }

  /** After DISTINCT, nothing else is left. */
  resultOnly(): ResolveKey {
    const { resolver, scope } = this.site;
    return (key) => resolveAt({ resolver, scope, clause: "ORDER BY", columns: lookUpIn(this.list.scope) }, key);
  }

  /**
   * With `SELECT a + 1 AS a … GROUP BY a + 1`, the `a` of `HAVING a + 1 > 2` is the input's and that of `HAVING a > 2`
   * is the alias. So input columns that the groups read are tried first, and given up if they stay outside a group.
   */
  private resolve(node: syntax.Expression, clause: Site["clause"], order: (input: Lookup) => Lookup): Expression {
    const { site, aggregation } = this;
    const attempt = (visible?: (column: Column) => boolean): Expression => {
      const at = { ...site, clause, columns: order(lookUpIn(site.scope, visible)) };
      return clause === "HAVING" || clause === "QUALIFY" ? site.resolver.test(node, at) : resolveAt(at, node);
    };
    if (aggregation === undefined) return attempt();

    return within(node.span, () => {
      try {
        return aggregation.overGroups(attempt((column) => aggregation.readsInGroups(column)));
      } catch (raised) {
        if (!(raised instanceof Condition && aggregation.hasComputedGroups)) throw raised;
        return aggregation.overGroups(attempt((column) => aggregation.isGroup(column)));
      }
    });
  }

  /** The items that are computed only after HAVING has chosen the groups. */
  private afterHaving(): Set<Column> {
    const late = new Set<Column>();
    const isLate = ({ value, reads }: Computation): boolean =>
      value.kind === "generator" || holds(value, "window") || reads.some(({ columns }) => late.has(columns[0]));
    for (const computation of this.list.computations) {
      if (isLate(computation)) for (const column of computation.columns) late.add(column);
    }
    return late;
  }
}

function lookUpIn(scope: Scope, visible?: (column: Column) => boolean): Lookup {
  return (name, { resolver }) => {
    if (visible && !scope.findAll(name).some(({ attribute }) => visible(attribute.column))) return undefined;
    return valueOfMatch(scope.find(name), resolver.environment);
  };
}

function either(preferred: Lookup, other: Lookup): Lookup {
  return (name, site) => {
    let found: Expression | undefined;
    try {
      found = preferred(name, site);
    } catch (raised) {
      found = raised instanceof Condition ? other(name, site) : undefined;
      if (found === undefined) throw raised;
    }
    return found ?? other(name, site);
  };
}
