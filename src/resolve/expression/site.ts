import type * as syntax from "../../syntax/index.js";
import type { Column, Expression } from "../../typed/expression.js";
import type { Binding } from "../../typed/plan.js";
import type { Resolver } from "../resolver.js";
import type { Scope } from "../scope.js";
import type { Clause } from "./clauses.js";

/** Gives the value of a name, with its fields and keys, or `undefined` to let the next kind of thing have it. */
export type Lookup = (name: readonly string[], site: Site) => Expression | undefined;

/** The place where an expression stands. */
export interface Site {
  readonly resolver: Resolver;
  readonly clause: Clause;
  /** The columns of the FROM clause. */
  readonly scope: Scope;
  /** In the clauses that follow the select list, it stands in for `scope` outside aggregates. */
  readonly columns?: Lookup;
  /** Items of the select list, which are tried after the columns. Subqueries do not see them. */
  readonly aliases?: Lookup;
  /** The parameters of the lambdas around the expression, innermost first. */
  readonly lambdas?: readonly Scope[];
  /** Swaps a finished part of the expression for the group that it is, before a function can take it apart. */
  readonly recognize?: (part: Expression) => Expression;
  readonly windows?: readonly syntax.NamedWindow[];
  /** Collects the calls of `grouping` and `grouping_id`, under the columns that stand for them. */
  readonly groupingCalls?: Map<Column, GroupingCall>;
}

export interface GroupingCall {
  readonly name: "grouping" | "grouping_id";
  readonly operands: readonly Expression[];
}

/** What a correlated query reaches out to. */
export interface Outer {
  readonly site: Site;
  /** Collects the aggregates that read only outer columns, and so belong to the outer query. */
  readonly aggregates?: Binding[];
}

export const resolveAt = (site: Site, expression: syntax.Expression): Expression =>
  site.resolver.operand(expression, site);
