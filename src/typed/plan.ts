import type { TableDefinition } from "../../runtime/catalog/definitions.js";
import type { AggregateCall, Column, Expression, WindowCall } from "./expression.js";

export type Plan =
  | Scan
  | Values
  | Range
  | Filter
  | Project
  | Join
  | Aggregate
  | Window
  | Sort
  | Limit
  | Union
  | SetOperation
  | Expand
  | Generate
  | With
  | Recursive
  | SharedScan;

export interface Binding<Source = Expression> {
  readonly column: Column;
  readonly value: Source;
}

export interface Scan {
  readonly kind: "scan";
  readonly table: TableDefinition;
  /** Each with its position in the table. */
  readonly columns: readonly Binding<number>[];
  /** An INT that a `Writer` knows the row by. It comes last in the output. */
  readonly rowId?: Column;
  /** Keeps only the rows in which each column at `position` equals its `key`. The table builds an index when that repeats. */
  readonly lookup?: readonly { readonly position: number; readonly key: Expression }[];
  /** Rows whose column at `position` lies outside these inclusive bounds may be left out. NULL is no bound. */
  readonly range?: { readonly position: number; readonly low: Expression; readonly high: Expression };
}

/** With no columns and one row, it is the input of a SELECT without FROM. */
export interface Values {
  readonly kind: "values";
  readonly output: readonly Column[];
  readonly rows: readonly (readonly Expression[])[];
}

/** BIGINTs from `start` up to, but without, `end`. The bounds are never NULL, and the step is never 0. */
export interface Range {
  readonly kind: "range";
  readonly column: Column;
  readonly start: Expression;
  readonly end: Expression;
  readonly step: Expression;
}

export interface Filter {
  readonly kind: "filter";
  readonly input: Plan;
  readonly condition: Expression;
}

/** A column passes through when it is bound to a reference to itself. The values read the input only. */
export interface Project {
  readonly kind: "project";
  readonly input: Plan;
  readonly bindings: readonly Binding[];
}

/** The left side streams, and the right is held in a hash table. `semi` and `anti` give the left columns only. */
export interface Join {
  readonly kind: "join";
  readonly type: "inner" | "left" | "right" | "full" | "semi" | "anti";
  readonly left: Plan;
  readonly right: Plan;
  /** Equalities that the optimizer has taken out of the condition. */
  readonly keys: readonly JoinKey[];
  readonly condition?: Expression;
  /** The right side reads columns of the left, and runs again for each of its rows. */
  readonly lateral?: boolean;
  /** The join may run many times, and its right side gives the same rows, so one hash table serves the statement. */
  readonly reusable?: boolean;
}

export interface JoinKey {
  readonly left: Expression;
  readonly right: Expression;
  readonly nullSafe: boolean;
}

/** With no groups it gives one row, even for no input. With no aggregates it is DISTINCT. */
export interface Aggregate {
  readonly kind: "aggregate";
  readonly input: Plan;
  readonly groups: readonly Binding[];
  readonly aggregates: readonly Binding<AggregateCall>[];
}

/** Adds columns to its input. All of its calls have the same partition and order. */
export interface Window {
  readonly kind: "window";
  readonly input: Plan;
  readonly calls: readonly Binding<WindowCall>[];
}

export interface SortKey {
  readonly value: Expression;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Stable. */
export interface Sort {
  readonly kind: "sort";
  readonly input: Plan;
  readonly keys: readonly SortKey[];
  /** Only this many of the first rows are needed. */
  readonly top?: number;
}

/** `count` and `offset` are INTs that read no column, and are never NULL or negative. */
export interface Limit {
  readonly kind: "limit";
  readonly input: Plan;
  readonly count?: Expression;
  readonly offset?: Expression;
}

/** UNION ALL. The inputs have the types of `output`, by position. */
export interface Union {
  readonly kind: "union";
  readonly inputs: readonly Plan[];
  readonly output: readonly Column[];
}

/** Gives the left columns. Both sides have the same types. */
export interface SetOperation {
  readonly kind: "setOperation";
  readonly operator: "intersect" | "except";
  readonly all: boolean;
  readonly left: Plan;
  readonly right: Plan;
}

/** Gives each of `rows` for every input row, as grouping sets and UNPIVOT need. */
export interface Expand {
  readonly kind: "expand";
  readonly input: Plan;
  readonly output: readonly Column[];
  readonly rows: readonly (readonly Expression[])[];
}

/** Joins each input row to the structs in its array `rows`. A NULL struct is a row of NULLs. */
export interface Generate {
  readonly kind: "generate";
  readonly input: Plan;
  readonly rows: Expression;
  readonly columns: readonly Column[];
  /** An empty or NULL array gives one row of NULLs, instead of none. */
  readonly outer: boolean;
}

/** Rows that several scans read. The object is its identity. */
export interface SharedRows {
  readonly name: string;
}

/** Computes `definition` at most once, when `input` first reads it. */
export interface With {
  readonly kind: "with";
  readonly shared: SharedRows;
  readonly definition: Plan;
  readonly input: Plan;
}

/** Gives the anchor's rows, then runs `step` on the rows of the latest level, which it reads as `shared`. */
export interface Recursive {
  readonly kind: "recursive";
  readonly shared: SharedRows;
  readonly anchor: Plan;
  readonly step: Plan;
  readonly output: readonly Column[];
  readonly levelLimit: number;
  readonly rowLimit: number;
}

export interface SharedScan {
  readonly kind: "sharedScan";
  readonly shared: SharedRows;
  /** Each with its position in the shared rows. */
  readonly columns: readonly Binding<number>[];
}

export const columnsOf = (bindings: readonly Binding<unknown>[]): Column[] => bindings.map(({ column }) => column);

export function outputOf(plan: Plan): readonly Column[] {
  switch (plan.kind) {
    case "scan":
      return plan.rowId ? [...columnsOf(plan.columns), plan.rowId] : columnsOf(plan.columns);
    case "sharedScan":
      return columnsOf(plan.columns);
    case "values":
    case "union":
    case "expand":
    case "recursive":
      return plan.output;
    case "range":
      return [plan.column];
    case "filter":
    case "sort":
    case "limit":
    case "with":
      return outputOf(plan.input);
    case "project":
      return columnsOf(plan.bindings);
    case "join":
      return plan.type === "semi" || plan.type === "anti"
        ? outputOf(plan.left)
        : [...outputOf(plan.left), ...outputOf(plan.right)];
    case "aggregate":
      return [...columnsOf(plan.groups), ...columnsOf(plan.aggregates)];
    case "window":
      return [...outputOf(plan.input), ...columnsOf(plan.calls)];
    case "setOperation":
      return outputOf(plan.left);
    case "generate":
      return [...outputOf(plan.input), ...plan.columns];
  }
}
