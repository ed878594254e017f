import { Context } from "../../runtime/context.js";
import type { Value } from "../../runtime/values/value.js";
import { isFoldable } from "../interpret/constant.js";
import { prepareExpression } from "../interpret/expression.js";
import { Layout } from "../interpret/layout.js";
import { and, attempt, conjunctsOf, literal } from "../typed/build.js";
import type { Column, Expression } from "../typed/expression.js";
import { freeColumnsOf } from "../typed/free-columns.js";
import type { Binding, Filter, Join, Plan, Range, Scan, SharedRows } from "../typed/plan.js";
import { substitute } from "../typed/rewrite.js";
import { contains } from "../typed/traverse-expression.js";
import { partition, readsAny } from "./properties.js";
import type { Statistics } from "./statistics.js";

/** A row found through an index costs about as much as this many that are scanned. */
export const LOOKUP_COST = 16;

/** What a table is taken to hold when its size is unknown, or when it is still empty. */
export const ASSUMED_ROWS = 1000;
const ASSUMED_EQUALITY_SHARE = 0.01;
const ASSUMED_SHARE = 1 / 3;

/** A column of a stored table, as the sample shows it. */
class StoredColumn {
  private values: readonly Value[] | undefined;
  private distinctCount: number | undefined;

  constructor(
    private readonly statistics: Statistics,
    private readonly tableKey: string,
    private readonly position: number,
  ) {}

  get sample(): readonly Value[] {
    this.values ??= this.statistics.sample?.(this.tableKey, this.position) ?? [];
    return this.values;
  }

  /** If two rows are equal one time in d, the column behaves as if it had d values. */
  get distinct(): number | undefined {
    if (this.distinctCount !== undefined || this.sample.length === 0) return this.distinctCount;
    const rows = this.statistics.rowCount(this.tableKey) ?? ASSUMED_ROWS;
    const seen = new Map<Value, number>();
    let equalPairs = 0;
    for (const value of this.sample) {
      const earlier = seen.get(value) ?? 0;
      if (value !== null) equalPairs += earlier;
      seen.set(value, earlier + 1);
    }
    const pairs = (this.sample.length * (this.sample.length - 1)) / 2;
    this.distinctCount = rows / (1 + ((rows - 1) * equalPairs) / Math.max(pairs, 1));
    return this.distinctCount;
  }
}

/** Guesses how many rows the parts of one statement give. */
export class Estimates {
  private readonly known = new Map<Plan | SharedRows, number>();
  private readonly origins = new Map<Column, StoredColumn>();
  private readonly storedColumns = new Map<string, StoredColumn>();

  constructor(private readonly statistics: Statistics) {}

  rowsOf(plan: Plan): number {
    const rows = this.known.get(plan) ?? Math.max(1, this.estimate(plan));
    this.known.set(plan, rows);
    return rows;
  }

  /** The number of values in the stored column that an expression reads, once `rowsOf` has passed its scan. */
  distinctOf(expression: Expression): number | undefined {
    return expression.kind === "column" ? this.origins.get(expression.column)?.distinct : undefined;
  }

  /** The size of a plan before its filters. */
  unfilteredRowsOf(plan: Plan): number {
    return plan.kind === "filter" || plan.kind === "project" ? this.unfilteredRowsOf(plan.input) : this.rowsOf(plan);
  }

  /** The share of rows for which a condition holds. */
  shareOf(condition: Expression): number {
    switch (condition.kind) {
      case "and":
        return condition.operands.reduce((share, operand) => share * this.shareOf(operand), 1);
      case "or":
        return 1 - condition.operands.reduce((share, operand) => share * (1 - this.shareOf(operand)), 1);
      case "not":
        return 1 - this.shareOf(condition.operand);
      case "inList":
        return Math.min(1, condition.items.length * this.equalityShare([condition.operand]));
      case "comparison":
        if (condition.operator === "<>") return 1;
        if (condition.operator !== "=" && condition.operator !== "<=>") return ASSUMED_SHARE;
        return this.equalityShare([condition.left, condition.right]);
      case "subquery": {
        if (condition.form !== "in") return ASSUMED_SHARE;
        return Math.min(ASSUMED_SHARE, this.rowsOf(condition.plan) * this.equalityShare(condition.operands));
      }
      default:
        return ASSUMED_SHARE;
    }
  }

  /** How many rows a look-up finds, where the table is large enough to tell. */
  provenMatchesOf(scan: Scan): number | undefined {
    const rows = this.statistics.rowCount(scan.table.key) ?? 0;
    const distinct = scan.lookup && rows >= ASSUMED_ROWS && this.distinctKeysOf(scan, rows);
    return distinct ? rows / distinct : undefined;
  }

  private rowsOfScan(scan: Scan): number {
    const rows = this.statistics.rowCount(scan.table.key) || ASSUMED_ROWS;
    return rows / this.distinctKeysOf(scan, rows);
  }

  private distinctKeysOf(scan: Scan, rows: number): number {
    const counts = (scan.lookup ?? []).map(({ position }) => this.storedColumn(scan, position).distinct ?? rows);
    return Math.min(
      rows,
      counts.reduce((product, count) => product * count, 1),
    );
  }

  private storedColumn({ table }: Scan, position: number): StoredColumn {
    const name = `${position} ${table.key}`;
    const column = this.storedColumns.get(name) ?? new StoredColumn(this.statistics, table.key, position);
    this.storedColumns.set(name, column);
    return column;
  }

  private equalityShare(sides: readonly Expression[]): number {
    const counts = sides.flatMap((side) => this.distinctOf(side) ?? []);
    return counts.length > 0 ? 1 / Math.min(...counts) : ASSUMED_EQUALITY_SHARE;
  }

  private estimate(plan: Plan): number {
    switch (plan.kind) {
      case "scan":
        for (const { column, value } of plan.columns) this.origins.set(column, this.storedColumn(plan, value));
        return this.rowsOfScan(plan);
      case "values":
        return plan.rows.length;
      case "range":
        return lengthOf(plan);
      case "filter":
        return this.rowsOf(plan.input) * this.shareOfFilter(plan);
      case "project":
        return this.through(plan.input, plan.bindings);
      case "aggregate": {
        const rows = this.through(plan.input, plan.groups);
        const groups = plan.groups.reduce((count, { value }) => count * (this.distinctOf(value) ?? rows / 4), 1);
        return Math.min(rows, groups);
      }
      case "join":
        return this.rowsOfJoin(plan);
      case "limit":
        return Math.min(this.rowsOf(plan.input), numberIn(plan.count) ?? Number.POSITIVE_INFINITY);
      case "union":
        return plan.inputs.reduce((rows, input) => rows + this.rowsOf(input), 0);
      case "setOperation":
        return this.rowsOf(plan.left);
      case "expand":
        return this.rowsOf(plan.input) * plan.rows.length;
      case "generate":
        return this.rowsOf(plan.input) / ASSUMED_SHARE;
      case "window":
      case "sort":
        return this.rowsOf(plan.input);
      case "with":
        this.noteSharedRows(plan.shared, plan.definition);
        return this.rowsOf(plan.input);
      case "recursive":
        return this.rowsOf(plan.anchor) * 10;
      case "sharedScan":
        return this.known.get(plan.shared) ?? ASSUMED_ROWS;
    }
  }

  noteSharedRows(shared: SharedRows, definition: Plan): void {
    this.known.set(shared, this.rowsOf(definition));
  }

  /** Follows columns through their renaming. */
  private through(input: Plan, bindings: readonly Binding[]): number {
    const rows = this.rowsOf(input);
    for (const { column, value } of bindings) {
      const origin = value.kind === "column" && this.origins.get(value.column);
      if (origin) this.origins.set(column, origin);
    }
    return rows;
  }

  /** It takes each row of the larger table to match one row of the smaller, as along a foreign key. */
  private rowsOfJoin({ type, left, right, condition, keys, lateral }: Join): number {
    const [leftRows, rightRows] = [this.rowsOf(left), this.rowsOf(right)];
    if (type === "semi" || type === "anti") return leftRows * ASSUMED_SHARE;
    const isProduct = lateral || (condition === undefined && keys.length === 0);
    const domain = isProduct ? 1 : Math.min(this.unfilteredRowsOf(left), this.unfilteredRowsOf(right));
    const keptLeft = type === "left" || type === "full" ? leftRows : 0;
    const keptRight = type === "right" || type === "full" ? rightRows : 0;
    return Math.max((leftRows * rightRows) / domain, keptLeft, keptRight);
  }

  private shareOfFilter({ input, condition }: Filter): number {
    if (input.kind !== "scan") return this.shareOf(condition);
    const [testable, others] = partition(conjunctsOf(condition), (conjunct) => dependsOnlyOn(conjunct, input));
    const tested = testable.length > 0 ? this.shareInSample(and(testable)) : 1;
    return others.reduce((share, conjunct) => share * this.shareOf(conjunct), tested);
  }

  /** Tries the condition out, which sees through patterns, ranges and columns that go together. */
  private shareInSample(condition: Expression): number {
    const columns = [...freeColumnsOf(condition)];
    const samples = columns.map((column) => this.origins.get(column)?.sample ?? []);
    const size = Math.min(...samples.map(({ length }) => length));
    if (size === 0) return this.shareOf(condition);
    const layout = new Layout();
    layout.slotsOf(columns);
    const test = prepareExpression(attempt(condition), layout);
    const context = new Context();
    let passed = 0;
    for (let row = 0; row < size; row++) {
      if (test({ context, slots: samples.map((sample) => sample[row]) }) === true) passed++;
    }
    return Math.max(passed, 0.5) / size;
  }
}

function dependsOnlyOn(condition: Expression, scan: Scan): boolean {
  const blanks = new Map(scan.columns.map(({ column }) => [column, literal(null, column.type)]));
  const readsSession = contains(condition, (part) => part.kind === "call" && part.arguments.some(isContext));
  return !readsSession && readsAny(condition, new Set(blanks.keys())) && isFoldable(substitute(condition, blanks));
}

const isContext = ({ kind }: { readonly kind: string }): boolean => kind === "context";

const numberIn = (expression: Expression | undefined): number | undefined =>
  expression?.kind === "literal" ? Number(expression.value) : undefined;

function lengthOf(range: Range): number {
  const [start, end, step] = [range.start, range.end, range.step].map(numberIn);
  return start === undefined || end === undefined || step === undefined ? ASSUMED_ROWS : (end - start) / step;
}
