import type { DataType } from "../../runtime/values/types.js";
import type { ComputedName, Identifier, Located, Name, PlainName } from "./name.js";
import type { Query } from "./query.js";

/** Parentheses leave no node. */
export type Expression =
  | Literal
  | Marker
  | Reference
  | Star
  | FieldAccess
  | Subscript
  | JsonPath
  | Operator
  | Case
  | Cast
  | Collate
  | Call
  | Lambda
  | Row
  | Subquery
  | InSubquery;

export type Literal = NullLiteral | BooleanLiteral | NumberLiteral | StringLiteral | TypedLiteral | IntervalLiteral;

export interface NullLiteral extends Located {
  readonly kind: "null";
}

export interface BooleanLiteral extends Located {
  readonly kind: "boolean";
  readonly value: boolean;
}

export interface NumberLiteral extends Located {
  readonly kind: "number";
  /** Without the suffix, and with a minus sign that stood directly before it: `-1.5e3`. */
  readonly text: string;
  /** With no suffix: "integer" for `12`, "decimal" for `1.5`, "double" for `1e3`. BD is "decimal", and may have an exponent. */
  readonly form: "integer" | "decimal" | "double" | "float" | "tinyint" | "smallint" | "bigint";
}

export interface StringLiteral extends Located {
  readonly kind: "string";
  /** Escapes are decoded, and adjacent literals joined. */
  readonly value: string;
}

/** `DATE '2026-03-01'`; `X'1F'` has the type "binary". */
export interface TypedLiteral extends Located {
  readonly kind: "typed";
  readonly type: "date" | "time" | "timestamp" | "timestamp_ltz" | "timestamp_ntz" | "binary";
  readonly text: string;
}

export type IntervalUnit =
  "year" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond" | "microsecond" | "nanosecond";

export interface IntervalLiteral extends Located {
  readonly kind: "interval";
  readonly form: /** `INTERVAL '1 day 2 hours'` */
    | { readonly kind: "text"; readonly text: string }
    /** `INTERVAL 1 DAY '-2' HOURS` */
    | { readonly kind: "parts"; readonly parts: readonly (IntervalValue & { readonly unit: IntervalUnit })[] }
    /** `INTERVAL -'1-2' YEAR TO MONTH` */
    | { readonly kind: "range"; readonly value: IntervalValue; readonly from: IntervalUnit; readonly to: IntervalUnit };
}

export interface IntervalValue {
  /** The number as written, or the string's contents. */
  readonly text: string;
  readonly quoted: boolean;
  /** A minus sign stood before the number or string. */
  readonly negated: boolean;
}

/** `:name`, or `?` with its position in the outermost statement, from 0. */
export interface Marker extends Located {
  readonly kind: "marker";
  readonly key: string | number;
}

/**
 * `a`, `t.a.b` or `IDENTIFIER(expression)`: a column, variable, field or map key. Words that mean something only
 * when nothing has that name, or in certain places, are references too: `current_date`, `current_user`, `DEFAULT`, `ALL`.
 */
export interface Reference extends Located {
  readonly kind: "reference";
  readonly name: Name;
}

/** `*`, `t.*`, `* EXCEPT (a, b.c)` */
export interface Star extends Located {
  readonly kind: "star";
  readonly qualifier: readonly string[];
  readonly except: readonly PlainName[];
}

/** `.name` after anything but a plain name. */
export interface FieldAccess extends Located {
  readonly kind: "field";
  readonly operand: Expression;
  readonly name: string;
}

export interface Subscript extends Located {
  readonly kind: "subscript";
  readonly operand: Expression;
  readonly index: Expression;
}

/** `document:a.b[0]` */
export interface JsonPath extends Located {
  readonly kind: "jsonPath";
  readonly operand: Expression;
  /** What follows the colon, as written but without white space between the steps. */
  readonly path: string;
}

/**
 * The built-in of that name, which no user function hides. `and`, `or` and `||` take two or more operands; `in` takes
 * the value and then the list; `between` the value and both bounds; `like` and `ilike` may have an escape third.
 *
 * Other forms are spelled with these: `NOT IN`, `NOT LIKE` and `IS DISTINCT FROM` with `not`; `IS TRUE` as
 * `<=> true`; `IS UNKNOWN` as `isnull`; `LIKE ANY` and `LIKE ALL` as `or` and `and` over one shared operand.
 * `a + b + c` nests to the left, as deep as it is long.
 */
export interface Operator extends Located {
  readonly kind: "operator";
  readonly operator: OperatorName;
  readonly operands: readonly Expression[];
}

// biome-ignore format: grouped by family
export type OperatorName =
  | "+" | "-" | "*" | "/" | "%" | "div" | "negative" | "positive"
  | "&" | "|" | "^" | "~" | "<<" | ">>" | ">>>" | "||"
  | "=" | "<>" | "<" | "<=" | ">" | ">=" | "<=>"
  | "and" | "or" | "not" | "isnull" | "isnotnull" | "in" | "between" | "like" | "ilike" | "rlike";

export interface Case extends Located {
  readonly kind: "case";
  readonly operand: Expression | undefined;
  readonly branches: readonly { readonly when: Expression; readonly result: Expression }[];
  readonly otherwise: Expression | undefined;
}

/** CAST and `::`; with `safe`, TRY_CAST and `?::`. */
export interface Cast extends Located {
  readonly kind: "cast";
  readonly operand: Expression;
  readonly type: DataType;
  readonly safe: boolean;
}

export interface Collate extends Located {
  readonly kind: "collate";
  readonly operand: Expression;
  /** As written, without a `system.builtin` qualifier. */
  readonly collation: string;
}

/**
 * Special syntax arrives as ordinary calls: `extract('year', d)`, `substring(s, 1, 2)`, `position(part, s)`,
 * `overlay(s, r, 1, 2)`, `trim(characters, s)`, `ltrim(characters, s)`, `rtrim(characters, s)`, and, with the unit as a
 * string literal in upper case, `timestampadd('DAY', n, t)` and `timestampdiff('DAY', a, b)` (also for `dateadd`,
 * `date_add`, `datediff`, `date_diff` and `timediff` with a unit). `count(*)` has a `Star` argument.
 */
export interface Call extends Located {
  readonly kind: "call";
  readonly name: PlainName | ComputedName;
  readonly arguments: readonly Argument[];
  readonly distinct?: boolean;
  readonly withinGroup?: readonly SortKey[];
  readonly filter?: Expression;
  readonly nulls?: "ignore" | "respect";
  readonly over?: Window;
}

export interface Argument {
  /** `name => value` */
  readonly name?: string;
  readonly value: Expression;
  /** `struct(value AS alias)` */
  readonly alias?: string;
}

export interface SortKey {
  readonly expression: Expression;
  readonly direction: "ascending" | "descending" | undefined;
  readonly nulls: "first" | "last" | undefined;
}

/** `OVER w` and `OVER (w)` have a `name` and nothing else. */
export interface Window extends Located {
  readonly name: Identifier | undefined;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortKey[];
  readonly frame: Frame | undefined;
}

export interface Frame {
  readonly unit: "rows" | "range";
  readonly start: FrameBound;
  /** The current row, when only one bound is written. */
  readonly end: FrameBound;
}

export type FrameBound =
  | { readonly kind: "current" }
  /** No offset means UNBOUNDED. */
  | { readonly kind: "preceding" | "following"; readonly offset: Expression | undefined };

export interface Lambda extends Located {
  readonly kind: "lambda";
  readonly parameters: readonly Identifier[];
  readonly body: Expression;
}

/** `(a, b AS c)`, with two or more fields, or one that has an alias. */
export interface Row extends Located {
  readonly kind: "row";
  readonly fields: readonly { readonly value: Expression; readonly alias?: string }[];
}

export interface Subquery extends Located {
  readonly kind: "subquery" | "exists";
  readonly query: Query;
}

/** `a IN (query)`, or `(a, b) IN (query)` with a `Row` as operand. */
export interface InSubquery extends Located {
  readonly kind: "inSubquery";
  readonly operand: Expression;
  readonly query: Query;
}
