import type { Steps } from "../../runtime/steps.js";
import type { Row, Value } from "../../runtime/values/value.js";
import type { Expression } from "../typed/expression.js";
import type { Plan, SharedRows } from "../typed/plan.js";
import type { Activation, Cell, Layout } from "./layout.js";
import { aggregate } from "./relational/aggregate.js";
import { join } from "./relational/join.js";
import { buffered, recursive, sharedScan, withShared } from "./relational/materialized.js";
import { range, scan, values } from "./relational/sources.js";
import { expand, filter, generate, limit, project, union } from "./relational/streaming.js";
import { call } from "./scalar/call.js";
import { comparison, inList } from "./scalar/comparison.js";
import { attempt, caseOf, coalesce, letIn, logical } from "./scalar/control.js";
import { subquery } from "./scalar/subquery.js";

export type Evaluate = (activation: Activation) => Value;

/** Takes the row that is now in the slots. It returns true when it wants no more. */
export type Consume = (activation: Activation) => boolean;

/** Pushes rows to the consumer that it was prepared for. It returns true if that consumer stopped it. */
export type Produce = (activation: Activation) => Steps<boolean>;

/** Turns the trees of one statement into closures. All that can be decided without a row is decided here. */
export class Preparation {
  private readonly caches: Cell<unknown>[] = [];
  private readonly statement: Preparation;
  readonly sharedRows: Map<SharedRows, (activation: Activation) => Steps<readonly Row[]>>;

  constructor(
    readonly layout: Layout,
    outer?: Preparation,
  ) {
    this.statement = outer?.statement ?? this;
    this.sharedRows = outer?.sharedRows ?? new Map();
  }

  /** A cell that holds `null` at the start of each run of this part. */
  cache<State>(): Cell<State | null> {
    const cell = this.layout.cell<State | null>();
    this.caches.push(cell);
    return cell;
  }

  statementCache<State>(): Cell<State | null> {
    return this.statement.cache();
  }

  /** For a part of the statement whose caches last a shorter time. */
  nested(): Preparation {
    return new Preparation(this.layout, this);
  }

  /** Makes `run` start by emptying the caches. */
  afresh<Result>(run: (activation: Activation) => Result): (activation: Activation) => Result {
    const { caches } = this;
    if (caches.length === 0) return run;
    return (activation) => {
      for (const cache of caches) cache.clear(activation);
      return run(activation);
    };
  }

  /** Where a column or a variable is. A closure that reads the slot itself saves a call. */
  slotOf(expression: Expression): number | undefined {
    if (expression.kind === "column") return this.layout.slotOf(expression.column);
    return expression.kind === "variable" ? this.layout.slotOf(expression.variable) : undefined;
  }

  expressions(expressions: readonly Expression[]): Evaluate[] {
    return expressions.map((expression) => this.expression(expression));
  }

  expression(expression: Expression): Evaluate {
    switch (expression.kind) {
      case "literal": {
        const { value } = expression;
        return () => value;
      }
      case "column":
      case "variable": {
        const slot = this.layout.slotOf(expression.kind === "column" ? expression.column : expression.variable);
        return (activation) => activation.slots[slot];
      }
      case "call":
        return call(expression, this);
      case "comparison":
        return comparison(expression, this);
      case "and":
      case "or":
        return logical(expression, this);
      case "not": {
        const operand = this.expression(expression.operand);
        return (activation) => {
          const value = operand(activation);
          return value === null ? null : value === false;
        };
      }
      case "isNull": {
        const operand = this.expression(expression.operand);
        return (activation) => operand(activation) === null;
      }
      case "inList":
        return inList(expression, this);
      case "case":
        return caseOf(expression, this);
      case "coalesce":
        return coalesce(expression, this);
      case "let":
        return letIn(expression, this);
      case "attempt":
        return attempt(expression, this);
      case "construct": {
        const elements = this.expressions(expression.elements);
        return (activation) => elements.map((element) => element(activation));
      }
      case "field": {
        const operand = this.expression(expression.operand);
        const { index } = expression;
        return (activation) => {
          const struct = operand(activation) as Row | null;
          return struct === null ? null : struct[index];
        };
      }
      case "subquery":
        return subquery(expression, this);
      case "aggregate":
      case "window":
      case "generator":
        throw new TypeError(`The resolver left a pending ${expression.kind} in an expression.`);
    }
  }

  plan(plan: Plan, consume: Consume): Produce {
    switch (plan.kind) {
      case "scan":
        return scan(plan, consume, this);
      case "values":
        return values(plan, consume, this);
      case "range":
        return range(plan, consume, this);
      case "filter":
        return filter(plan, consume, this);
      case "project":
        return project(plan, consume, this);
      case "join":
        return join(plan, consume, this);
      case "aggregate":
        return aggregate(plan, consume, this);
      case "window":
      case "sort":
      case "setOperation":
        return buffered(plan, consume, this);
      case "limit":
        return limit(plan, consume, this);
      case "union":
        return union(plan, consume, this);
      case "expand":
        return expand(plan, consume, this);
      case "generate":
        return generate(plan, consume, this);
      case "with":
        return withShared(plan, consume, this);
      case "recursive":
        return recursive(plan, consume, this);
      case "sharedScan":
        return sharedScan(plan, consume, this);
    }
  }
}
