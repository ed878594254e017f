import { conjunctsOf, filter, ONE_ROW, passThrough, reference } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { type Filter, type JoinKey, outputOf, type Plan, type SetOperation } from "../../typed/plan.js";
import { mapSubqueries } from "../../typed/rewrite.js";
import { inputsOf, mapInputs } from "../../typed/traverse-plan.js";
import { asKey, isVolatile, isVolatilePlan, partition, readsAny, type Variance } from "../properties.js";
import { guarded } from "./look-up-rows.js";

/**
 * Makes what runs once for each outer row, or each level of a recursion, cost no more than a join would: the work that
 * is the same in each run is done once, and kept in a hash table by the correlated keys. The subquery stays where it
 * is, so this holds under OR, CASE and NOT IN, and with a LIMIT or an aggregate inside, and an empty group needs no
 * mending.
 *
 *   (SELECT count(*) FROM v WHERE v.a = o.a AND v.b = o.b AND v.x > 1)
 *     →   count the matches for (o.a, o.b) in (v WHERE v.x > 1), which is hashed once by (a, b)
 */
export function decorrelate(plan: Plan, variance: Variance): Plan {
  return new Decorrelator(variance).once(plan);
}

class Decorrelator {
  constructor(private readonly variance: Variance) {}

  /** For a plan that runs once in its statement. */
  once(plan: Plan): Plan {
    return this.children(plan, (input) => this.once(input));
  }

  /** For a plan that runs many times. */
  private repeated(plan: Plan): Plan {
    if (this.isSteady(plan)) return isCheap(plan) ? this.once(plan) : kept(this.once(plan), []);
    if (plan.kind === "setOperation" && !plan.all) return this.repeated(asJoin(plan, this.isSteady(plan.left)));
    if (plan.kind === "filter" && this.isSteady(plan.input)) return this.probe(plan);
    if (
      plan.kind === "join" &&
      !plan.lateral &&
      this.isSteady(plan.right) &&
      plan.keys.every(({ right }) => isSteadyOn(right, plan.right))
    ) {
      return { ...this.subqueries(plan), left: this.repeated(plan.left), right: this.once(plan.right), reusable: true };
    }
    return this.children(plan, (input) => this.repeated(input));
  }

  private children(given: Plan, visit: (input: Plan) => Plan): Plan {
    const plan = this.subqueries(given);
    if (plan.kind === "recursive") return { ...plan, anchor: visit(plan.anchor), step: this.repeated(plan.step) };
    if (plan.kind === "with" && !this.variance.varies(plan.definition)) {
      return { ...plan, definition: this.once(plan.definition), input: visit(plan.input) };
    }
    if (plan.kind !== "join" || !plan.lateral) return mapInputs(plan, visit);
    return { ...plan, left: visit(plan.left), right: this.repeated(plan.right) };
  }

  private subqueries<Node extends Plan>(plan: Node): Node {
    return mapSubqueries(plan, (subquery) => {
      const varies = this.variance.varies(subquery.plan);
      return { ...subquery, plan: varies ? this.repeated(subquery.plan) : this.once(subquery.plan) };
    }) as Node;
  }

  private isSteady(plan: Plan): boolean {
    return !this.variance.varies(plan) && !isVolatilePlan(plan);
  }

  /** A correlated filter on rows that are the same in each run. */
  private probe(plan: Filter): Plan {
    const own = new Set(outputOf(plan.input));
    const isSteady = (condition: Expression): boolean =>
      isSteadyOn(condition, plan.input) && this.isSteady(filter(plan.input, [condition]));
    const [steady, varying] = partition(conjunctsOf(plan.condition), isSteady);
    const keys: JoinKey[] = [];
    const others: Expression[] = [];
    for (const condition of varying) {
      const key = asKey(
        condition,
        (side) => !readsAny(side, own),
        (side) => readsAny(side, own) && isSteady(side),
      );
      if (key) keys.push({ ...key, left: guarded(key.left, others, plan.input) });
      else others.push(condition);
    }
    const source = filter(plan.input, steady);
    const rows = keys.length === 0 ? this.repeated(source) : this.subqueries(kept(this.once(source), keys));
    return others.length === 0 ? rows : this.subqueries(filter(rows, others));
  }
}

/** The rows of `source` that match the keys, from a hash table that is built once. */
function kept(source: Plan, keys: readonly JoinKey[]): Plan {
  return { kind: "join", type: "inner", left: ONE_ROW, right: source, keys, reusable: true };
}

/** INTERSECT or EXCEPT as a join, which can keep its right side. The sides of an INTERSECT may change places. */
function asJoin({ operator, left, right }: SetOperation, leftIsSteady: boolean): Plan {
  const [leftColumns, rightColumns] = [outputOf(left), outputOf(right)];
  const keys = leftColumns.map((column, index) => ({
    left: reference(column),
    right: reference(rightColumns[index]),
    nullSafe: true,
  }));
  const input: Plan =
    operator === "intersect" && leftIsSteady
      ? {
          kind: "join",
          type: "inner",
          left: right,
          right: left,
          keys: keys.map((key) => ({ ...key, left: key.right, right: key.left })),
        }
      : { kind: "join", type: operator === "intersect" ? "semi" : "anti", left, right, keys };
  return { kind: "aggregate", input, groups: leftColumns.map(passThrough), aggregates: [] };
}

function isSteadyOn(expression: Expression, source: Plan): boolean {
  const own = new Set(outputOf(source));
  return !isVolatile(expression) && [...freeColumnsOf(expression)].every((column) => own.has(column));
}

/** Whether running it again costs no more than reading its rows. */
function isCheap(plan: Plan): boolean {
  return plan.kind === "project" ? isCheap(plan.input) : inputsOf(plan).length === 0;
}
