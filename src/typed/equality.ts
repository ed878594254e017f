import { sameType } from "../../runtime/values/types.js";
import type { Column, Expression } from "./expression.js";
import { columnsMadeBy } from "./free-columns.js";
import type { Plan, SharedRows } from "./plan.js";
import { visitPlan } from "./traverse-plan.js";

/** Whether two expressions are the same tree, but for the names of what they bind themselves. */
export function sameExpression(left: Expression, right: Expression): boolean {
  if (left === right) return true;
  if (left.kind !== right.kind) return false;
  if (left.kind === "column" && right.kind === "column") {
    return left.column === right.column && sameType(left.type, right.type);
  }
  return new Matcher().same(left, right);
}

type Node = Readonly<Record<string, unknown>>;
type Symbolic = Column | SharedRows;

/** Fields that say nothing about what an expression computes. */
const ANNOTATIONS = new Set(["collationStrength", "neverNull", "written"]);

/** Fields that hold columns, variables or shared rows, each of which is its own identity. */
const IDENTITIES = new Set(["column", "rowId", "variable", "shared", "parameters", "output", "cachedBy"]);

/** Compares typed trees as the plain data that they are. */
class Matcher {
  private readonly counterparts = new Map<unknown, unknown>();

  same(left: unknown, right: unknown): boolean {
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) {
      return Object.is(left, right);
    }
    if (left === right && this.counterparts.size === 0) return true;
    if (Array.isArray(left) && Array.isArray(right)) {
      return left.length === right.length && left.every((item, index) => this.same(item, right[index]));
    }
    return this.sameNode(left as Node, right as Node);
  }

  private sameNode(left: Node, right: Node): boolean {
    if (left.kind !== right.kind) return false;
    this.pair(boundBy(left), boundBy(right));
    for (const name of Object.keys({ ...left, ...right })) {
      if (ANNOTATIONS.has(name)) continue;
      const identifies = IDENTITIES.has(name) || (name === "columns" && left.kind === "generate");
      if (!(identifies ? this.identical(left[name], right[name]) : this.same(left[name], right[name]))) return false;
    }
    return true;
  }

  private identical(left: unknown, right: unknown): boolean {
    if (!Array.isArray(left) || !Array.isArray(right)) return left === right || this.counterparts.get(left) === right;
    return left.length === right.length && left.every((item, index) => this.identical(item, right[index]));
  }

  private pair(left: readonly Symbolic[], right: readonly Symbolic[]): void {
    for (const [index, symbol] of left.entries()) this.counterparts.set(symbol, right[index]);
  }
}

function boundBy(node: Node): readonly Symbolic[] {
  if (node.kind === "let") return [node.column as Column];
  if (node.kind === "lambda") return node.parameters as Column[];
  if (node.kind !== "subquery") return [];
  const bound: Symbolic[] = [];
  visitPlan(node.plan as Plan, {
    plan(plan) {
      bound.push(...columnsMadeBy(plan));
      if (plan.kind === "with" || plan.kind === "recursive") bound.push(plan.shared);
    },
  });
  return bound;
}
