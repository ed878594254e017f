import {
  type Condition,
  condition,
  GROUPING_COLUMN_MISMATCH,
  GROUPING_ID_COLUMN_MISMATCH,
  MISSING_AGGREGATION,
  MISSING_GROUP_BY,
  UNRESOLVED_ALL_IN_GROUP_BY,
  UNSUPPORTED_GROUPING_EXPRESSION,
  within,
} from "../../../runtime/errors/index.js";
import { quoteName } from "../../text/suggest.js";
import { reference, retype } from "../../typed/build.js";
import type { AggregateCall, Column, Expression } from "../../typed/expression.js";
import { freeColumnsOf, freeColumnsOfPlan } from "../../typed/free-columns.js";
import type { Binding, Plan } from "../../typed/plan.js";
import { substitute, substituteInPlan, substitutionOf } from "../../typed/rewrite.js";
import { mapOperands } from "../../typed/traverse-expression.js";
import type { GroupingCall, Site } from "../expression/site.js";
import { ExpressionMap, isBare } from "./expression-map.js";
import type { Grouping } from "./group-by.js";
import { GroupingSets } from "./grouping-sets.js";
import type { Computation } from "./select-list.js";
import { bindAs, type Source } from "./source.js";

/** Turns expressions over rows into expressions over groups, and collects the aggregates that they need. */
export class Aggregation {
  readonly groups: readonly Binding[];
  private readonly aggregates: Binding<AggregateCall>[] = [];
  private readonly groupPositions = new ExpressionMap<number>();
  private readonly aggregateColumns = new ExpressionMap<Column>();
  /** The groups that are plain columns of the input. */
  private readonly plainGroups = new Set<Column>();
  private readonly itemValues = new Map<Column, Expression>();
  private readonly groupsInUse = new Set<number>();
  private readonly readByGroups: ReadonlySet<Column>;
  private readonly sets: GroupingSets | undefined;

  constructor(
    private readonly input: Source,
    private readonly grouping: Grouping,
    private readonly site: Site,
  ) {
    const { keys, sets } = grouping;
    this.groups = keys.map((key) => bindAs(key.kind === "column" ? key.column.name : "key", key));
    for (const [position, { value }] of this.groups.entries()) {
      this.groupPositions.ensure(value, () => position);
      if (value.kind === "column" && isBare(value)) this.plainGroups.add(value.column);
    }
    this.readByGroups = new Set(keys.flatMap((key) => [...freeColumnsOf(key)]));
    for (const column of site.groupingCalls?.keys() ?? []) {
      if (this.readByGroups.has(column)) throw condition(UNSUPPORTED_GROUPING_EXPRESSION, {});
    }
    this.sets = sets && new GroupingSets(sets, keys.length, site.resolver.environment);
  }

  get hasComputedGroups(): boolean {
    return this.plainGroups.size < this.groups.length;
  }

  /** How many groups and aggregates the expressions so far have read. */
  get columnsInUse(): number {
    return this.groupsInUse.size + this.aggregates.length;
  }

  isGroup(column: Column): boolean {
    return this.plainGroups.has(column);
  }

  readsInGroups(column: Column): boolean {
    return this.readByGroups.has(column);
  }

  overGroupsEach(computations: readonly Computation[]): Computation[] {
    for (const { columns, value } of computations) this.itemValues.set(columns[0], value);
    return computations.map((item) => ({ ...item, value: within(item.span, () => this.overGroups(item.value)) }));
  }

  /** The part's own parts may have been recognized already. */
  readonly recognize = (part: Expression): Expression => {
    const original = substitute(part, substitutionOf(this.groups));
    return part.kind !== "column" && this.groupPositions.get(original) !== undefined ? this.overGroups(original) : part;
  };

  readonly overGroups = (expression: Expression): Expression => {
    const position = this.groupPositions.get(expression);
    // A literal is a group only where GROUP BY points at that very item.
    if (position !== undefined && (expression.kind !== "literal" || expression === this.groups[position].value)) {
      this.groupsInUse.add(position);
      return retype(reference(this.groups[position].column), expression.type);
    }
    if (expression.kind === "aggregate") return retype(reference(this.columnOf(expression)), expression.type);
    if (expression.kind === "column") {
      if (this.input.scope.provides(expression.column)) throw this.ungrouped(expression.column);
      const call = this.site.groupingCalls?.get(expression.column);
      return call ? retype(this.groupingValue(call), expression.type) : expression;
    }
    const mapped = mapOperands(expression, this.overGroups);
    return mapped.kind === "subquery" ? { ...mapped, plan: this.correlateToGroups(mapped.plan) } : mapped;
  };

  /** Only complete once every expression has been through `overGroups`. */
  plan(): Plan {
    const { groups, aggregates, input, sets } = this;
    const plan = { kind: "aggregate", input: input.plan, groups, aggregates } as const;
    return sets ? sets.expand(plan) : plan;
  }

  private columnOf(aggregate: AggregateCall): Column {
    return this.aggregateColumns.ensure(aggregate, () => {
      const column = { name: aggregate.primitive ?? "aggregate", type: aggregate.type };
      this.aggregates.push({ column, value: aggregate });
      return column;
    });
  }

  private correlateToGroups(subquery: Plan): Plan {
    const columns = [...freeColumnsOfPlan(subquery)];
    return substituteInPlan(subquery, new Map(columns.map((column) => [column, this.overGroups(reference(column))])));
  }

  private groupingValue({ name, operands }: GroupingCall): Expression {
    if (this.sets === undefined) throw condition(UNSUPPORTED_GROUPING_EXPRESSION, {});
    const positions = operands.map((operand) => this.positionOf(operand));
    if (name === "grouping") {
      if (positions[0] === undefined) throw condition(GROUPING_COLUMN_MISMATCH, {});
      return this.sets.isLeftOut(positions[0]);
    }
    const inOrder = positions.length === this.groups.length && positions.every((position, index) => position === index);
    if (positions.length > 0 && !inOrder) throw condition(GROUPING_ID_COLUMN_MISMATCH, {});
    return reference(this.sets.id);
  }

  /** The argument of `grouping` in ORDER BY may name an item of the select list. */
  private positionOf(operand: Expression): number | undefined {
    const item = operand.kind === "column" ? this.itemValues.get(operand.column) : undefined;
    return this.groupPositions.get(item ?? operand);
  }

  private ungrouped(column: Column): Condition {
    const attribute = this.input.scope.attributes.find((candidate) => candidate.column === column);
    const name = quoteName([attribute?.name ?? column.name]);
    if (this.groups.length > 0) return condition(MISSING_AGGREGATION, { name });
    return condition(this.grouping.inferred ? UNRESOLVED_ALL_IN_GROUP_BY : MISSING_GROUP_BY, { name });
  }
}
