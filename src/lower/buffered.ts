import { sameType } from "../../runtime/values/types.js";
import { bind, data, list, passThrough, prepared, project } from "../typed/build.js";
import type { AggregateCall, Column, Expression, FrameBound, Static, WindowCall } from "../typed/expression.js";
import {
  type Binding,
  columnsOf,
  outputOf,
  type Plan,
  type SetOperation,
  type Sort,
  type SortKey,
  type Window,
} from "../typed/plan.js";
import { comparatorOf, keyOf } from "../types/ordering.js";

/**
 * A node that needs all of its input before it gives a row. A back end collects the rows of each of `inputs`, runs
 * `yield* operator(context, ...rows)`, and reads `output` by position from the rows that come back.
 */
export interface BufferedForm {
  readonly inputs: readonly Plan[];
  readonly operator: Static;
  readonly output: readonly Column[];
}

export function bufferedFormOf(plan: Sort | Window | SetOperation): BufferedForm {
  switch (plan.kind) {
    case "sort": {
      const rows = new RowShape(plan.input);
      const keys = list(plan.keys.map((key) => rows.orderBy(key)));
      const operator = prepared("sortOperator", keys, ...(plan.top === undefined ? [] : [data(plan.top)]));
      return { inputs: [rows.plan()], operator, output: outputOf(plan) };
    }
    case "window":
      return windowForm(plan);
    case "setOperation": {
      const output = outputOf(plan);
      const name = plan.operator === "intersect" ? "intersectOperator" : "exceptOperator";
      return { inputs: [plan.left, plan.right], operator: prepared(name, keysOf(output), data(plan.all)), output };
    }
  }
}

/** The `AccumulatorFactory` of an aggregate, with its DISTINCT built in. */
export function accumulatorOf(aggregate: AggregateCall): Static {
  const { accumulator, distinct } = aggregate;
  return distinct ? prepared("distinctAccumulator", accumulator, keysOf(aggregate.arguments)) : accumulator;
}

const keysOf = (values: readonly (Column | Expression)[]): Static =>
  list(values.map(({ type }) => keyOf(type) ?? data(null)));

function windowForm(plan: Window): BufferedForm {
  const rows = new RowShape(plan.input);
  const [{ value: first }] = plan.calls;
  const partition = first.partition.map((value) => rows.orderBy({ value, descending: false, nullsFirst: true }));
  const order = first.order.map((key) => rows.orderBy(key));
  const calls = plan.calls.map(({ value }) => windowColumn(value, rows));
  const width = outputOf(plan.input).length;
  return {
    inputs: [rows.plan()],
    operator: prepared("windowOperator", data(width), list(partition), list(order), list(calls)),
    output: [...outputOf(plan.input), ...columnsOf(plan.calls)],
  };
}

function windowColumn(call: WindowCall, rows: RowShape): Static {
  const edge = (bound: FrameBound): Static => {
    if (bound.kind === "unbounded") return prepared("partitionEdge");
    if (bound.kind === "peers") return prepared("peersEdge");
    if (bound.kind === "rows") return prepared("rowsEdge", data(bound.offset));
    const key = rows.orderBy({ ...call.order[0], value: bound.key });
    return prepared("valueEdge", key, data(rows.positionOf(bound.boundary)));
  };
  const edges = [edge(call.frame.start), edge(call.frame.end)];
  const called = call.function;
  const positions = data(called.arguments.map((argument) => rows.positionOf(argument)));
  if (called.kind === "windowFunction") return prepared("functionColumn", called.implementation, positions, ...edges);
  const filter = data(called.filter ? rows.positionOf(called.filter) : null);
  return prepared("aggregateColumn", accumulatorOf(called), positions, data(called.skipsNulls), filter, ...edges);
}

/** The rows that an operator gets: the columns of its input, then whatever else it needs computed. */
class RowShape {
  private readonly bindings: Binding[];
  private readonly width: number;

  constructor(private readonly input: Plan) {
    this.bindings = outputOf(input).map(passThrough);
    this.width = this.bindings.length;
  }

  positionOf(value: Expression): number {
    const plain = value.kind === "column" && sameType(value.type, value.column.type);
    const found = plain ? this.bindings.findIndex(({ column }) => column === value.column) : -1;
    return found >= 0 ? found : this.bindings.push(bind("key", value)) - 1;
  }

  orderBy({ value, descending, nullsFirst }: SortKey): Static {
    return prepared(
      "sortColumn",
      data(this.positionOf(value)),
      comparatorOf(value.type),
      data({ descending, nullsFirst }),
    );
  }

  plan(): Plan {
    return this.bindings.length === this.width ? this.input : project(this.input, this.bindings);
  }
}
