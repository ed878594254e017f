import type { Column, Expression } from "../typed/expression.js";
import { freeColumnsOf, freeColumnsOfPlan } from "../typed/free-columns.js";
import type { JoinKey, Plan, SharedRows } from "../typed/plan.js";
import { contains, operandsOf } from "../typed/traverse-expression.js";
import { visitPlan } from "../typed/traverse-plan.js";

export const isTrivial = ({ kind }: Expression): boolean =>
  kind === "literal" || kind === "column" || kind === "variable";

export const sizeOf = (expression: Expression): number =>
  operandsOf(expression).reduce((size, operand) => size + sizeOf(operand), 1);

export const hasCorrelatedSubquery = (expression: Expression): boolean =>
  contains(expression, (part) => part.kind === "subquery" && freeColumnsOfPlan(part.plan).size > 0);

const isVolatileCall = (part: Expression): boolean => part.kind === "call" && part.volatile === true;

export const isVolatile = (expression: Expression): boolean =>
  contains(expression, (part) => isVolatileCall(part) || (part.kind === "subquery" && isVolatilePlan(part.plan)));

export function isVolatilePlan(plan: Plan): boolean {
  let found = false;
  visitPlan(plan, {
    expression(part) {
      found ||= isVolatileCall(part);
    },
  });
  return found;
}

export function readsAny(expression: Expression, columns: ReadonlySet<Column>): boolean {
  for (const column of freeColumnsOf(expression)) if (columns.has(column)) return true;
  return false;
}

/** The shared rows that a plan reads and does not define. */
function freeSharedRowsOf(plan: Plan): Set<SharedRows> {
  const read = new Set<SharedRows>();
  const defined: SharedRows[] = [];
  visitPlan(plan, {
    plan(node) {
      if (node.kind === "sharedScan") read.add(node.shared);
      else if (node.kind === "with" || node.kind === "recursive") defined.push(node.shared);
    },
  });
  for (const shared of defined) read.delete(shared);
  return read;
}

/** Tells the parts of a statement that give other rows each time they run from those that do not. */
export class Variance {
  private varying: Set<SharedRows> | undefined;

  constructor(private readonly statement: Plan) {}

  varies(plan: Plan): boolean {
    return freeColumnsOfPlan(plan).size > 0 || this.readsVaryingRows(plan);
  }

  readsVaryingRows(plan: Plan): boolean {
    const varying = this.varying ?? this.findVaryingRows();
    return varying.size > 0 && [...freeSharedRowsOf(plan)].some((shared) => varying.has(shared));
  }

  /** Outer definitions come first, so each is judged by those that it can read. */
  private findVaryingRows(): Set<SharedRows> {
    const varying = new Set<SharedRows>();
    this.varying = varying;
    visitPlan(this.statement, {
      plan: (node) => {
        if (node.kind === "recursive" || (node.kind === "with" && this.varies(node.definition)))
          varying.add(node.shared);
      },
    });
    return varying;
  }
}

/** Reads a condition as an equality whose sides pass the two tests, in either order. */
export function asKey(
  condition: Expression,
  isLeft: (side: Expression) => boolean,
  isRight: (side: Expression) => boolean,
): JoinKey | undefined {
  if (condition.kind !== "comparison" || (condition.operator !== "=" && condition.operator !== "<=>")) return undefined;
  if (isVolatile(condition)) return undefined;
  const { left, right } = condition;
  const nullSafe = condition.operator === "<=>";
  if (isLeft(left) && isRight(right)) return { left, right, nullSafe };
  return isLeft(right) && isRight(left) ? { left: right, right: left, nullSafe } : undefined;
}

export function partition<Item>(items: readonly Item[], test: (item: Item) => boolean): [Item[], Item[]] {
  const parts: [Item[], Item[]] = [[], []];
  for (const item of items) parts[test(item) ? 0 : 1].push(item);
  return parts;
}
