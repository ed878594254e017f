import { bind, literal, passThrough, project } from "../../typed/build.js";
import type { Column } from "../../typed/expression.js";
import { type Binding, outputOf, type Plan, type SharedRows, type With } from "../../typed/plan.js";
import { giving, transformExpressions } from "../../typed/rewrite.js";
import { mapInputs } from "../../typed/traverse-plan.js";

/**
 * Drops the columns that nothing reads. As in Spark, an error in one of them then never shows.
 *
 *   SELECT a FROM (SELECT a, 1 / b AS c FROM t)   →   SELECT a FROM (SELECT a FROM t)
 */
export function pruneColumns(plan: Plan): Plan {
  return new Pruner().exactly(plan, outputOf(plan));
}

/** Visits each reader of a column before the node that provides it. */
class Pruner {
  private readonly needed = new Set<Column>();
  private readonly neededPositions = new Map<SharedRows, Set<number>>();

  exactly(plan: Plan, columns: readonly Column[]): Plan {
    for (const column of columns) this.needed.add(column);
    return giving(this.prune(plan), columns);
  }

  private whole(plan: Plan): Plan {
    return this.exactly(plan, outputOf(plan));
  }

  /** For rows that will be stored, which should not carry what only their own filters read. */
  private narrowed(plan: Plan): Plan {
    return this.exactly(
      plan,
      outputOf(plan).filter((column) => this.needed.has(column)),
    );
  }

  private wanted<Source>(bindings: readonly Binding<Source>[]): Binding<Source>[] {
    return bindings.filter(({ column }) => this.needed.has(column));
  }

  private prune(given: Plan): Plan {
    const plan = transformExpressions(this.trim(given), (part) => {
      if (part.kind === "column") this.needed.add(part.column);
      if (part.kind !== "subquery") return part;
      return { ...part, plan: part.form === "exists" ? this.prune(part.plan) : this.whole(part.plan) };
    });
    switch (plan.kind) {
      case "join": {
        const right = plan.lateral ? this.prune(plan.right) : this.narrowed(plan.right);
        return { ...plan, right, left: this.prune(plan.left) };
      }
      case "window":
        return plan.calls.length === 0 ? this.prune(plan.input) : { ...plan, input: this.narrowed(plan.input) };
      case "sort":
        return { ...plan, input: this.narrowed(plan.input) };
      case "union": {
        const wanted = <Item>(items: readonly Item[]): Item[] =>
          items.filter((_, index) => this.needed.has(plan.output[index]));
        return {
          ...plan,
          output: wanted(plan.output),
          inputs: plan.inputs.map((input) => this.exactly(input, wanted(outputOf(input)))),
        };
      }
      case "setOperation":
      case "recursive":
        return mapInputs(plan, (input) => this.whole(input));
      case "with":
        return this.pruneShared(plan);
      case "sharedScan":
        for (const { value } of plan.columns) this.neededPositions.get(plan.shared)?.add(value);
        return plan;
      default:
        return mapInputs(plan, (input) => this.prune(input));
    }
  }

  /** The node without those of its own columns that are not needed. */
  private trim(plan: Plan): Plan {
    switch (plan.kind) {
      case "scan":
      case "sharedScan":
        return { ...plan, columns: this.wanted(plan.columns) };
      case "project":
        return { ...plan, bindings: this.wanted(plan.bindings) };
      case "window":
        return { ...plan, calls: this.wanted(plan.calls) };
      case "aggregate":
        return { ...plan, aggregates: this.wanted(plan.aggregates) };
      case "expand": {
        const wanted = <Item>(items: readonly Item[]): Item[] =>
          items.filter((_, index) => this.needed.has(plan.output[index]));
        return { ...plan, output: wanted(plan.output), rows: plan.rows.map(wanted) };
      }
      default:
        return plan;
    }
  }

  /** Its scans know columns by position, so NULLs stand in for those that none of them reads. */
  private pruneShared(plan: With): Plan {
    const positions = new Set<number>();
    this.neededPositions.set(plan.shared, positions);
    const input = this.prune(plan.input);
    const bindings = outputOf(plan.definition).map((column, position) =>
      positions.has(position) ? passThrough(column) : bind(column.name, literal(null, column.type)),
    );
    return { ...plan, input, definition: this.whole(project(plan.definition, bindings)) };
  }
}
