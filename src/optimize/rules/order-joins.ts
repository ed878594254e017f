import { and, conjunctsOf, filter } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { type Join, outputOf, type Plan } from "../../typed/plan.js";
import { giving, mapChildren } from "../../typed/rewrite.js";
import { contains, transform } from "../../typed/traverse-expression.js";
import { expressionsOf, inputsOf, mapInputs } from "../../typed/traverse-plan.js";
import { equalsNatively } from "../../types/ordering.js";
import { ASSUMED_ROWS, type Estimates, LOOKUP_COST } from "../estimates.js";
import { chooseJoinTree, flattenJoins, isReorderable, type JoinTree } from "../join-graph.js";
import {
  asKey,
  hasCorrelatedSubquery,
  isVolatile,
  isVolatilePlan,
  partition,
  readsAny,
  type Variance,
} from "../properties.js";
import { alwaysLookUpRows } from "./look-up-rows.js";
import { push } from "./push-filters.js";

/** Sides this small stay in the order in which they were written. */
const FEW_ROWS = 100;

interface Side {
  readonly plan: Plan;
  readonly rows: number;
}

/**
 * Orders inner joins by their estimated sizes, and decides for every join which side streams. The other is hashed,
 * or looked up in its table if the streaming side is much smaller.
 *
 *   FROM nation, lineitem, supplier WHERE …   →   lineitem JOIN (supplier JOIN nation)
 */
export function orderJoins(plan: Plan, estimates: Estimates, variance: Variance): Plan {
  return new JoinPlanner(estimates, variance).visit(plan);
}

class JoinPlanner {
  constructor(
    private readonly estimates: Estimates,
    private readonly variance: Variance,
  ) {}

  visit(plan: Plan): Plan {
    if (plan.kind === "with") this.estimates.noteSharedRows(plan.shared, plan.definition);
    if (isReorderable(plan)) return giving(this.reorder(plan), outputOf(plan));
    const visited = mapChildren(plan, (child) => this.visit(child));
    if (visited.kind !== "join" || visited.lateral || visited.type === "inner") return visited;
    const [left, right] = [this.sideOf(visited.left), this.sideOf(visited.right)];
    return giving(this.arrange(visited.type, left, right, conjunctsOf(visited.condition)), outputOf(plan));
  }

  private reorder(join: Join): Plan {
    const [relations, conditions] = flattenJoins(join);
    const tree = chooseJoinTree(relations, conditions, this.estimates);
    const deferred: Expression[] = [];
    const build = (node: JoinTree): Side => {
      if ("relation" in node) {
        const side = { plan: this.visit(node.relation), rows: node.rows };
        return node.rows > tree.rows ? this.deferSubqueries(side, deferred) : side;
      }
      const pairing = node.conditions.map((condition) => this.visitSubqueries(condition));
      return { plan: this.arrange("inner", build(node.first), build(node.second), pairing), rows: node.rows };
    };
    const { plan } = build(tree);
    return filter(plan, deferred);
  }

  /** A subquery that runs for each row can wait until the joins have left fewer. */
  private deferSubqueries(side: Side, deferred: Expression[]): Side {
    if (side.plan.kind !== "filter") return side;
    const [costly, cheap] = partition(conjunctsOf(side.plan.condition), hasCorrelatedSubquery);
    if (costly.length === 0 || isVolatile(side.plan.condition)) return side;
    deferred.push(...costly);
    return this.sideOf(filter(side.plan.input, cheap));
  }

  private sideOf(plan: Plan): Side {
    return { plan, rows: this.estimates.rowsOf(plan) };
  }

  private visitSubqueries(condition: Expression): Expression {
    return transform(condition, (part) => (part.kind === "subquery" ? { ...part, plan: this.visit(part.plan) } : part));
  }

  private arrange(type: Join["type"], left: Side, right: Side, conditions: readonly Expression[]): Plan {
    const mirrored = MIRRORS[type];
    if (this.canLookUp(type, left, right, conditions)) return this.lookUpJoin(type, left, right, conditions);
    if (mirrored === undefined) return hashJoin(type, left, right, conditions);
    if (this.canLookUp(mirrored, right, left, conditions)) return this.lookUpJoin(mirrored, right, left, conditions);
    if (this.shouldSwap(left, right)) return hashJoin(mirrored, right, left, conditions);
    return hashJoin(type, left, right, conditions);
  }

  private lookUpJoin(type: Join["type"], outer: Side, inner: Side, conditions: readonly Expression[]): Plan {
    const withLookup = (plan: Plan): Plan => alwaysLookUpRows(mapInputs(plan, withLookup), this.estimates);
    const right = withLookup(push(inner.plan, conditions));
    return { kind: "join", type, left: outer.plan, right, keys: [], lateral: true };
  }

  /** Where only one side varies from run to run, the other is hashed, since that is then done once. */
  private shouldSwap(left: Side, right: Side): boolean {
    const [leftVaries, rightVaries] = [this.variance.varies(left.plan), this.variance.varies(right.plan)];
    return leftVaries === rightVaries ? right.rows > Math.max(left.rows, FEW_ROWS) : rightVaries;
  }

  private canLookUp(type: Join["type"], outer: Side, inner: Side, conditions: readonly Expression[]): boolean {
    if (type === "right" || type === "full" || !isStored(inner.plan)) return false;
    const tableRows = this.estimates.unfilteredRowsOf(inner.plan);
    // A small table may be one that a loop is about to fill, but only a filtered side stays small beside it.
    const isSelection = outer.rows < this.estimates.unfilteredRowsOf(outer.plan);
    const scanCost = isSelection ? Math.max(tableRows, ASSUMED_ROWS) : tableRows;
    // A statement that picks its rows by a variable is likely in a loop, where one index replaces a hash table each pass.
    const sparesHashing = inner.rows * 4 > tableRows && outer.rows <= inner.rows && selectsByVariable(outer.plan);
    if (!sparesHashing && outer.rows * LOOKUP_COST > scanCost) return false;
    if (conditions.some(isVolatile) || isVolatilePlan(inner.plan)) return false;
    const own = new Set(outputOf(inner.plan));
    const isColumn = (side: Expression): boolean =>
      side.kind === "column" && own.has(side.column) && equalsNatively(side.type);
    return conditions.some((condition) => {
      const key = asKey(condition, (side) => !readsAny(side, own), isColumn);
      if (key === undefined || key.nullSafe) return false;
      const matches = tableRows / (this.estimates.distinctOf(key.right) ?? tableRows);
      return sparesHashing || outer.rows * (1 + matches) * LOOKUP_COST <= scanCost;
    });
  }
}

const MIRRORS: Partial<Record<Join["type"], Join["type"]>> = {
  inner: "inner",
  left: "right",
  right: "left",
  full: "full",
};

const isStored = (plan: Plan): boolean =>
  plan.kind === "scan" || ((plan.kind === "filter" || plan.kind === "project") && isStored(plan.input));

function selectsByVariable(plan: Plan): boolean {
  const readsVariable = (expression: Expression): boolean => contains(expression, ({ kind }) => kind === "variable");
  const selects = plan.kind === "filter" || plan.kind === "scan" || plan.kind === "values";
  return (selects && expressionsOf(plan).some(readsVariable)) || inputsOf(plan).some(selectsByVariable);
}

function hashJoin(type: Join["type"], left: Side, right: Side, conditions: readonly Expression[]): Plan {
  const condition = conditions.length > 0 ? and(conditions) : undefined;
  return { kind: "join", type, left: left.plan, right: right.plan, keys: [], condition };
}
