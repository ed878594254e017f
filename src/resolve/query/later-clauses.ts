import {
  Condition,
  condition,
  INVALID_EXTRACT_BASE_FIELD_TYPE,
  UNRESOLVED_COLUMN,
  UNSUPPORTED_EXPR_FOR_OPERATOR,
  within,
} from "../../../runtime/errors/index.js";
import type * as syntax from "../../syntax/index.js";
import { quoteName } from "../../text/suggest.js";
import type { Column, Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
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
  /** HAVING has needed a group or an aggregate that the select list does not. */
  private havingAddsColumns = false;

  constructor(
    private readonly site: Site,
    private readonly list: SelectList,
    private readonly aggregation: Aggregation | undefined,
  ) {}

  having(node: syntax.Expression): Expression {
    const late = this.afterHaving();
    const result = lookUpIn(new Scope(this.list.scope.attributes.filter(({ column }) => !late.has(column))));
    const before = this.aggregation?.columnsInUse;
    const test = this.resolve(node, "HAVING", (input) => either(input, result));
    this.havingAddsColumns = this.aggregation?.columnsInUse !== before;
    return test;
  }

  qualify(node: syntax.Expression): Expression {
    return this.resolve(node, "QUALIFY", (input) => either(input, lookUpIn(this.list.scope)));
  }

  orderBy(): ResolveKey {
    const { aggregation, list } = this;
    const clause = aggregation ? "grouped ORDER BY" : "ORDER BY";
    const cutOff = aggregation && (this.havingAddsColumns || list.holds("window"));
    const check = cutOff ? (key: Expression) => this.requirePlainKey(key, aggregation) : undefined;
    const result = lookUpIn(list.scope);
    return (key) => {
      try {
        return this.resolve(key, clause, (input) => either(result, input), check);
      } catch (raised) {
        if (!(raised instanceof Condition && raised.definition === INVALID_EXTRACT_BASE_FIELD_TYPE)) throw raised;
        return this.resolve(key, clause, (input) => either(input, result), check);
      }
    };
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
  private resolve(
    node: syntax.Expression,
    clause: Site["clause"],
    order: (input: Lookup) => Lookup,
    check?: (value: Expression) => void,
  ): Expression {
    const { site, aggregation } = this;
    const attempt = (visible?: (column: Column) => boolean): Expression => {
      const at = { ...site, clause, columns: order(lookUpIn(site.scope, visible)) };
      const value = clause === "HAVING" || clause === "QUALIFY" ? site.resolver.test(node, at) : resolveAt(at, node);
      check?.(value);
      return aggregation?.overGroups(value) ?? value;
    };
    if (aggregation === undefined) return attempt();

    return within(node.span, () => {
      try {
        return attempt((column) => aggregation.readsInGroups(column));
      } catch (raised) {
        if (!(raised instanceof Condition && aggregation.hasComputedGroups)) throw raised;
        return attempt((column) => aggregation.isGroup(column));
      }
    });
  }

  /** Spark's ORDER BY cannot reach back to the aggregation past a window, or past a HAVING with needs of its own. */
  private requirePlainKey(key: Expression, aggregation: Aggregation): void {
    const advice =
      "Spark cannot aggregate in this ORDER BY. Give the key an alias in the select list, and sort by that.";
    const lost = [...freeColumnsOf(key)].find(
      (column) => this.site.scope.provides(column) && !aggregation.isGroup(column),
    );
    if (lost) {
      throw condition(
        UNRESOLVED_COLUMN,
        { objectName: quoteName([lost.name]), proposal: ` ${advice}` },
        "WITH_SUGGESTION",
      );
    }
    if (holds(key, "aggregate")) throw condition(UNSUPPORTED_EXPR_FOR_OPERATOR, { detail: advice });
  }

  /** Windows are computed only after HAVING has chosen the groups. */
  private afterHaving(): Set<Column> {
    const late = new Set<Column>();
    const isLate = ({ value, reads }: Computation): boolean =>
      holds(value, "window") || reads.some(({ columns }) => late.has(columns[0]));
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
