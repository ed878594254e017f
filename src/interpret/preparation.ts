import { runWithoutTurns } from "../../runtime/operators/loops.js";
import type { Steps } from "../../runtime/steps.js";
import type { Row, Value } from "../../runtime/values/value.js";
import type { Expression } from "../typed/expression.js";
import type { Plan, SharedRows } from "../typed/plan.js";
import { hasSubquery } from "../typed/traverse-expression.js";
import type { Consume, Produce } from "./consume.js";
import { Interruption, type Work } from "./interruption.js";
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

/** What the parts of one statement share. */
class StatementState {
  readonly caches: Cell<unknown>[] = [];
  readonly sharedRows = new Map<SharedRows, (activation: Activation) => Steps<readonly Row[]>>();
}

/** Turns the trees of one statement into closures. All that can be decided without a row is decided here. */
export class Preparation {
  constructor(
    readonly layout: Layout,
    readonly statement = new StatementState(),
    private readonly caches = statement.caches,
    private readonly interruption?: Interruption,
  ) {}

  /** A cell that holds `null` at the start of each run of this part, or of the whole statement. */
  cache<State>(lifetime: "part" | "statement" = "part"): Cell<State | null> {
    const cell = this.layout.cell<State | null>();
    (lifetime === "part" ? this.caches : this.statement.caches).push(cell);
    return cell;
  }

  /** For a part of the statement whose caches last a shorter time. */
  nested(): Preparation {
    return new Preparation(this.layout, this.statement, []);
  }

  /**
   * Prepares a consumer that evaluates these expressions, so that their subqueries yield turns. It may be started over
   * until it has evaluated them all, so what it does before that must bear repeating, or go through `once`.
   */
  interruptible(evaluated: readonly Expression[], prepare: (preparation: Preparation) => Consume): Consume {
    if (!evaluated.some(hasSubquery)) return prepare(this);
    const interruption = new Interruption(this.layout);
    return interruption.around(prepare(new Preparation(this.layout, this.statement, this.caches, interruption)));
  }

  /** For a part that runs many times in one evaluation: a lambda, or the plan of a subquery. */
  repeated(): Preparation {
    return this.interruption ? new Preparation(this.layout, this.statement, this.caches) : this;
  }

  once<Given, Result>(work: Work<Given, Result>): Work<Given, Result> {
    return this.interruption?.once(work) ?? work;
  }

  /** Runs the plan of a subquery to its end. */
  completing(produce: Produce): (activation: Activation) => boolean {
    return (
      this.interruption?.completing(produce) ??
      ((activation) => runWithoutTurns(activation.context, produce(activation)))
    );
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
        return expression.volatile ? this.once<void, Value>(call(expression, this)) : call(expression, this);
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
