import { filter, passThrough, project, reference } from "../../typed/build.js";
import { sameExpression } from "../../typed/equality.js";
import type { Column, Expression, WindowCall } from "../../typed/expression.js";
import { freeColumnsOf } from "../../typed/free-columns.js";
import { type Binding, outputOf, type Plan } from "../../typed/plan.js";
import { transform } from "../../typed/traverse-expression.js";
import { holds } from "../expression/clauses.js";
import { generate } from "./generate.js";
import type { Computation } from "./select-list.js";
import { extend } from "./source.js";

/** Stacks the plan nodes that compute a select list: generators, then windows, then values, once for each layer of lateral aliases. */
export class Projection {
  private waiting: readonly Computation[];

  constructor(
    private plan: Plan,
    private readonly computations: readonly Computation[],
  ) {
    this.waiting = computations;
  }

  /** Computes only the items that the test reads, so that the others see no row that fails it. */
  keepWhere(test: Expression): void {
    const needed = freeColumnsOf(test);
    for (const { columns, reads } of [...this.waiting].reverse()) {
      if (needed.has(columns[0])) for (const read of reads) needed.add(read.columns[0]);
    }
    const isNeeded = ({ columns }: Computation): boolean => needed.has(columns[0]);
    for (const layer of layersOf(this.waiting.filter(isNeeded))) this.plan = extend(...this.prepare(layer));
    this.waiting = this.waiting.filter((computation) => !isNeeded(computation));
    this.plan = filter(this.plan, [test]);
  }

  /** The plan gives the items, and whatever else `readers` need of the input. */
  finish(qualify: Expression | undefined, readers: readonly Expression[]): Plan {
    const layers = layersOf(this.waiting);
    const last = qualify ? [] : (layers.pop() ?? []);
    for (const layer of layers) this.plan = extend(...this.prepare(layer));
    if (qualify) {
      const [test] = this.computeWindows([qualify]);
      this.plan = filter(this.plan, [test]);
    }

    const [input, bindings] = this.prepare(last);
    const computed = new Map(bindings.map((binding) => [binding.column, binding]));
    const kept = new Set(this.computations.flatMap(({ columns }) => columns));
    const read = new Set(readers.flatMap((reader) => [...freeColumnsOf(reader)]));
    if (read.size > 0) for (const column of outputOf(input)) if (read.has(column)) kept.add(column);
    return project(
      input,
      [...kept].map((column) => computed.get(column) ?? passThrough(column)),
    );
  }

  /** Adds the generators and windows of a layer to the plan. Gives that, and what remains to be computed. */
  private prepare(layer: readonly Computation[]): [Plan, Binding[]] {
    for (const { value, columns } of layer) {
      if (value.kind !== "generator") continue;
      const [rows] = this.computeWindows([value.rows]);
      this.plan = generate(this.plan, { ...value, rows }, columns);
    }
    const scalars = layer.filter(({ value }) => value.kind !== "generator");
    const values = this.computeWindows(scalars.map(({ value }) => value));
    return [this.plan, scalars.map(({ columns }, index) => ({ column: columns[0], value: values[index] }))];
  }

  /** Moves window calls into nodes of their own: one for all the calls that sort alike. */
  private computeWindows(expressions: readonly Expression[]): Expression[] {
    const nodes: Binding<WindowCall>[][] = [];
    const made = new Set<Column>();
    const moveOut = (value: Expression): Expression => {
      if (value.kind !== "window") return value;
      const binding = { column: { name: "window", type: value.type }, value };
      const nested = [...freeColumnsOf(value)].some((column) => made.has(column));
      const node = nested ? undefined : nodes.find(([first]) => sortsAlike(first.value, value));
      if (node) node.push(binding);
      else nodes.push([binding]);
      made.add(binding.column);
      return reference(binding.column);
    };
    const rewritten = expressions.map((value) => (holds(value, "window") ? transform(value, moveOut) : value));
    for (const calls of nodes) this.plan = { kind: "window", input: this.plan, calls };
    return rewritten;
  }
}

/** Each layer reads only the items of earlier ones. */
function layersOf(computations: readonly Computation[]): Computation[][] {
  const layers: Computation[][] = [];
  const depths = new Map<Column, number>();
  for (const computation of computations) {
    const depth = computation.reads.reduce(
      (most, { columns }) => Math.max(most, (depths.get(columns[0]) ?? -1) + 1),
      0,
    );
    depths.set(computation.columns[0], depth);
    layers[depth] ??= [];
    layers[depth].push(computation);
  }
  return layers;
}

function sortsAlike(left: WindowCall, right: WindowCall): boolean {
  return (
    left.partition.length === right.partition.length &&
    left.order.length === right.order.length &&
    left.partition.every((key, index) => sameExpression(key, right.partition[index])) &&
    left.order.every(({ value, descending, nullsFirst }, index) => {
      const other = right.order[index];
      return descending === other.descending && nullsFirst === other.nullsFirst && sameExpression(value, other.value);
    })
  );
}
