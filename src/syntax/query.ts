import type { Expression, SortKey, Window } from "./expression.js";
import type { Identifier, Located, Name, PlainName, Property } from "./name.js";

/** Parentheses and hints leave no node. `TABLE t` and `FROM t` arrive as `SELECT * FROM t`. */
export type Query = Select | Values | SetOperation | Organized | WithQuery | Pipeline;

export interface Select extends Located {
  readonly kind: "select";
  readonly distinct: boolean;
  readonly items: readonly SelectItem[];
  /** Commas arrive as cross joins. */
  readonly from: Relation | undefined;
  readonly where: Expression | undefined;
  readonly groupBy: GroupBy | undefined;
  readonly having: Expression | undefined;
  readonly windows: readonly NamedWindow[];
  readonly qualify: Expression | undefined;
}

export interface SelectItem extends Located {
  readonly expression: Expression;
  readonly alias?: string;
  /** `explode(m) AS (key, value)` */
  readonly aliases?: readonly string[];
}

export interface NamedWindow {
  readonly name: Identifier;
  readonly window: Window;
}

/** `WITH ROLLUP`, `WITH CUBE` and a trailing `GROUPING SETS` arrive as one element of that kind. `GROUP BY ALL` is one reference. */
export interface GroupBy extends Located {
  readonly elements: readonly GroupingElement[];
  /** In `GROUP BY a, b GROUPING SETS (…)`, the `a, b`. */
  readonly listed?: readonly Expression[];
}

export type GroupingElement =
  | { readonly kind: "expression"; readonly expression: Expression }
  /** Each member is a list, as in `ROLLUP (a, (b, c))`. */
  | { readonly kind: "rollup" | "cube"; readonly members: readonly (readonly Expression[])[] }
  | { readonly kind: "sets"; readonly members: readonly (GroupingElement | GroupingSet)[] };

/** `(a, b)` or `()` within GROUPING SETS. */
export interface GroupingSet {
  readonly kind: "set";
  readonly expressions: readonly Expression[];
}

/** A row that is written as one expression, without parentheses, has one cell. */
export interface Values extends Located {
  readonly kind: "values";
  readonly rows: readonly (readonly Expression[])[];
  readonly alias: TableAlias | undefined;
}

/** A run of one operator is one node, whose operands combine from left to right. */
export interface SetOperation extends Located {
  readonly kind: "setOperation";
  readonly operator: "union" | "intersect" | "except";
  readonly all: boolean;
  readonly operands: readonly Query[];
}

/** The clauses that end a query. A WINDOW clause among them is moved into the `Select` where there is one. */
export interface Organization {
  readonly orderBy: readonly SortKey[];
  /** SORT BY, or CLUSTER BY in ascending order. */
  readonly sortBy: readonly SortKey[];
  /** DISTRIBUTE BY or CLUSTER BY. */
  readonly distributeBy: readonly Expression[];
  /** Absent for LIMIT ALL too. */
  readonly limit: Expression | undefined;
  readonly limitAll: boolean;
  readonly offset: Expression | undefined;
}

export interface Organized extends Organization, Located {
  readonly kind: "organized";
  readonly query: Query;
}

export interface WithQuery extends Located {
  readonly kind: "with";
  readonly with: With;
  readonly query: Query;
}

/** The parser has refused duplicate names. */
export interface With extends Located {
  readonly recursive: boolean;
  readonly tables: readonly TableExpression[];
}

export interface TableExpression extends Located {
  readonly name: Identifier;
  readonly columns: readonly string[] | undefined;
  readonly maximumRecursion: number | undefined;
  readonly query: Query;
}

/** `query |> step |> step`. When the source is `FROM r` or `TABLE t`, it is the relation, so that its aliases stay visible. */
export interface Pipeline extends Located {
  readonly kind: "pipeline";
  readonly source: Relation;
  readonly steps: readonly PipeStep[];
}

export type PipeStep = Located &
  (
    | {
        readonly kind: "select";
        readonly distinct: boolean;
        readonly items: readonly SelectItem[];
        readonly groupBy?: GroupBy;
        readonly windows: readonly NamedWindow[];
      }
    | { readonly kind: "extend"; readonly items: readonly SelectItem[] }
    | {
        readonly kind: "set";
        readonly assignments: readonly { readonly column: Identifier; readonly value: Expression }[];
      }
    | { readonly kind: "drop"; readonly columns: readonly PlainName[] }
    | { readonly kind: "as"; readonly alias: Identifier }
    | { readonly kind: "where"; readonly condition: Expression }
    | { readonly kind: "aggregate"; readonly items: readonly SelectItem[]; readonly groupBy: readonly SelectItem[] }
    | ({ readonly kind: "organize" } & Organization)
    | ({ readonly kind: "join" } & JoinClause)
    | ({ readonly kind: "pivot" } & PivotClause)
    | ({ readonly kind: "unpivot" } & UnpivotClause)
    | { readonly kind: "sample"; readonly sample: SampleClause }
    | {
        readonly kind: "setOperation";
        readonly operator: SetOperation["operator"];
        readonly all: boolean;
        readonly right: Query;
      }
  );

/** A chain of joins nests to the left. */
export type Relation = Table | Derived | TableFunction | Aliased | Join | LateralView | Pivot | Unpivot | Sample;

export interface TableAlias extends Located {
  readonly name: string;
  readonly columns: readonly string[] | undefined;
}

/** A table, view or table expression; or a file, as in csv.`path`. */
export interface Table extends Located {
  readonly kind: "table";
  readonly name: Name;
  readonly alias: TableAlias | undefined;
  /** `WITH (header = true)` */
  readonly options?: readonly Property[];
  /** VERSION AS OF, TIMESTAMP AS OF */
  readonly asOf?: { readonly kind: "version" | "timestamp"; readonly value: Expression };
}

/** `(query) alias`. `VALUES … alias` has its alias on the `Values`, and on this node too. */
export interface Derived extends Located {
  readonly kind: "derived";
  readonly query: Query;
  readonly lateral: boolean;
  readonly alias: TableAlias | undefined;
}

export interface TableFunction extends Located {
  readonly kind: "tableFunction";
  readonly name: Name;
  readonly arguments: readonly TableFunctionArgument[];
  /** WITH ORDINALITY */
  readonly ordinality?: boolean;
  readonly lateral: boolean;
  readonly alias: TableAlias | undefined;
}

export interface TableFunctionArgument {
  readonly name?: string;
  readonly value: Expression | TableArgument;
}

/** `TABLE (t)` or `TABLE (query)` */
export interface TableArgument extends Located {
  readonly kind: "tableArgument";
  readonly query: Query;
}

/** `(a JOIN b) alias` */
export interface Aliased extends Located {
  readonly kind: "aliased";
  readonly relation: Relation;
  readonly alias: TableAlias;
}

export type JoinType = "inner" | "cross" | "left" | "right" | "full" | "semi" | "anti";

export interface JoinClause {
  readonly type: JoinType;
  readonly right: Relation;
  readonly natural: boolean;
  readonly on: Expression | undefined;
  readonly using: readonly Identifier[] | undefined;
  readonly nearest?: Nearest;
}

/** `EXACT NEAREST 3 BY DISTANCE ranking`. APPROX is answered exactly too. */
export interface Nearest {
  readonly count: number;
  readonly by: "distance" | "similarity";
  readonly ranking: Expression;
}

export interface Join extends JoinClause, Located {
  readonly kind: "join";
  readonly left: Relation;
}

/** With no FROM clause there is no input. */
export interface LateralView extends Located {
  readonly kind: "lateralView";
  readonly input: Relation | undefined;
  readonly outer: boolean;
  readonly generator: Name;
  readonly arguments: readonly Expression[];
  readonly tableName: string;
  readonly columns: readonly string[];
}

export interface PivotClause {
  readonly aggregates: readonly SelectItem[];
  readonly columns: readonly Identifier[];
  /** With several columns, each value is a `Row`. */
  readonly values: readonly SelectItem[];
}

export interface Pivot extends PivotClause, Located {
  readonly kind: "pivot";
  readonly input: Relation;
}

export interface UnpivotClause {
  readonly includeNulls: boolean;
  readonly valueColumns: readonly string[];
  readonly nameColumn: string;
  readonly groups: readonly { readonly columns: readonly PlainName[]; readonly alias: string | undefined }[];
  readonly alias: string | undefined;
}

export interface Unpivot extends UnpivotClause, Located {
  readonly kind: "unpivot";
  readonly input: Relation;
}

export type SampleClause =
  | { readonly kind: "rows"; readonly count: Expression }
  /** PERCENT and BUCKET, as a share between 0 and 1. */
  | { readonly kind: "fraction"; readonly fraction: number; readonly seed: number | undefined };

export interface Sample extends Located {
  readonly kind: "sample";
  readonly input: Relation;
  readonly sample: SampleClause;
}
