import type * as runtime from "../../runtime/internal.js";
import type { DataType } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import type { Plan, SortKey } from "./plan.js";

/** The name of an export of the runtime. The emitter imports it, and the interpreter looks it up. */
export type RuntimeName = keyof typeof runtime;

/**
 * A value that something in a statement provides: a plan, a lambda or a `let`. The object is its identity, and the
 * name is only for people. A reference to a column that no input provides is a correlated one.
 */
export interface Column {
  readonly name: string;
  readonly type: DataType;
  /** The type with its CHAR and VARCHAR limits, for a column that comes straight from a table that has some. */
  readonly declared?: DataType;
}

/** A local variable or a parameter. The object is its identity. */
export interface Variable {
  readonly name: string;
  readonly type: DataType;
  /** The runtime type of one of the resolver's own variables that holds no SQL value. It is never NULL. */
  readonly holds?: "Cursor" | "Condition" | "Frame";
}

/**
 * A resolved expression. Coercion is done: operands have just the types that their operation needs, and casts,
 * arithmetic and functions have all become calls of the runtime.
 */
export type Expression =
  | Literal
  | ColumnReference
  | VariableReference
  | Call
  | Comparison
  | Logical
  | Not
  | IsNull
  | InList
  | Case
  | Coalesce
  | Let
  | Attempt
  | Construct
  | FieldAccess
  | Subquery
  | Pending;

interface Typed<Kind> {
  readonly kind: Kind;
  readonly type: DataType;
  /** How firmly a string holds its collation, where that is not evident from the kind of expression. */
  readonly collationStrength?: "explicit" | "implicit" | "default" | "indeterminate";
}

export interface Literal extends Typed<"literal"> {
  readonly value: Value;
  /** An integer just as the SQL spells it. Beside a DECIMAL, it counts only the digits it has. */
  readonly written?: boolean;
}

export interface ColumnReference extends Typed<"column"> {
  readonly column: Column;
}

export interface VariableReference extends Typed<"variable"> {
  readonly variable: Variable;
  /** Set by flow analysis. */
  readonly neverNull?: boolean;
}

export interface Invocation {
  readonly implementation: RuntimeName;
  readonly arguments: readonly Argument[];
}

/**
 * | Rule | A NULL argument | Otherwise |
 * |---|---|---|
 * | `propagate` | gives NULL without a call | never NULL |
 * | `introduce` | gives NULL without a call | may be NULL |
 * | `accept` | is passed | may be NULL |
 * | `absorb` | is passed | never NULL |
 *
 * Under the first two, the arguments after a NULL one are not evaluated.
 */
export type NullRule = "propagate" | "introduce" | "accept" | "absorb";

export interface Call extends Typed<"call">, Invocation {
  readonly nulls: NullRule;
  /** Two calls with equal arguments may differ, so it is never folded, repeated or moved. */
  readonly volatile?: boolean;
  /** The function is declared to return just what it gives here, so TypeScript needs no assertion. */
  readonly exact?: boolean;
}

export type Argument = Expression | Lambda | Static;

/** Passed as a JavaScript function of its parameters. */
export interface Lambda {
  readonly kind: "lambda";
  readonly parameters: readonly Column[];
  readonly body: Expression;
}

/** An argument that is no SQL value, and is the same for every row. */
export type Static =
  /** Plain data that generated code can spell out: a type, a precision, a definition. */
  | { readonly kind: "data"; readonly value: unknown; readonly hint?: string }
  /** An export of the runtime itself, such as a comparator. */
  | { readonly kind: "export"; readonly name: RuntimeName }
  /** What a runtime function returns, such as a parsed pattern. It is made once and shared, so it must not raise. */
  | { readonly kind: "prepared"; readonly implementation: RuntimeName; readonly arguments: readonly Static[] }
  | { readonly kind: "list"; readonly items: readonly Static[] }
  /** The session's `Context`, for the time zone and the catalog. Never inside `prepared` or `list`. */
  | { readonly kind: "context" };

/** Both sides have one type, which may be any that has an order. `<=>` is never NULL. */
export interface Comparison extends Typed<"comparison"> {
  readonly operator: "=" | "<>" | "<" | "<=" | ">" | ">=" | "<=>";
  readonly left: Expression;
  readonly right: Expression;
}

export interface Logical extends Typed<"and" | "or"> {
  readonly operands: readonly Expression[];
}

export interface Not extends Typed<"not"> {
  readonly operand: Expression;
}

export interface IsNull extends Typed<"isNull"> {
  readonly operand: Expression;
}

export interface InList extends Typed<"inList"> {
  readonly operand: Expression;
  readonly items: readonly Expression[];
}

export interface Case extends Typed<"case"> {
  readonly branches: readonly { readonly when: Expression; readonly result: Expression }[];
  readonly otherwise: Expression;
}

export interface Coalesce extends Typed<"coalesce"> {
  readonly operands: readonly Expression[];
}

/** Evaluates `value` once, for a `body` that reads it through `column`. */
export interface Let extends Typed<"let"> {
  readonly column: Column;
  readonly value: Expression;
  readonly body: Expression;
}

/** NULL where the operand raises a condition outside class XX. The `try_` forms are built from it. */
export interface Attempt extends Typed<"attempt"> {
  readonly operand: Expression;
  /** Instead of giving NULL, it raises what this function makes of the condition and the `details`. */
  readonly reportAs?: { readonly implementation: RuntimeName; readonly details: readonly string[] };
}

/** An array or a struct. */
export interface Construct extends Typed<"construct"> {
  readonly elements: readonly Expression[];
}

export interface FieldAccess extends Typed<"field"> {
  readonly operand: Expression;
  readonly index: number;
}

/** `scalar` has one column. For `in`, the operands and the plan's columns have the same types. */
export interface Subquery extends Typed<"subquery"> {
  readonly form: "scalar" | "exists" | "in";
  readonly operands: readonly Expression[];
  readonly plan: Plan;
  /** What the plan gives depends only on these outer columns, whose values are primitives, so it may be remembered. */
  readonly cachedBy?: readonly Column[];
}

/** These stand in an expression only until the resolver has moved them into a plan node of their own. */
export type Pending = AggregateCall | WindowCall | GeneratorCall;

export interface AggregateCall extends Typed<"aggregate"> {
  /** An `AccumulatorFactory`. */
  readonly accumulator: Static;
  /** Says that the accumulator does no more than this, with errors on overflow, so the emitter may inline it. */
  readonly primitive?: "count" | "sum" | "min" | "max";
  readonly arguments: readonly Expression[];
  /** Rows in which an argument is NULL never reach the accumulator. */
  readonly skipsNulls: boolean;
  readonly distinct?: boolean;
  readonly filter?: Expression;
}

export interface WindowCall extends Typed<"window"> {
  readonly function: AggregateCall | WindowFunctionCall;
  readonly partition: readonly Expression[];
  readonly order: readonly SortKey[];
  readonly frame: { readonly start: FrameBound; readonly end: FrameBound };
}

export interface WindowFunctionCall {
  readonly kind: "windowFunction";
  readonly type: DataType;
  /** A `WindowFunction`. */
  readonly implementation: Static;
  readonly arguments: readonly Expression[];
}

export type FrameBound =
  | { readonly kind: "unbounded" }
  /** CURRENT ROW in a RANGE frame. */
  | { readonly kind: "peers" }
  /** Negative is PRECEDING. */
  | { readonly kind: "rows"; readonly offset: number }
  /** Where `key`, the sort key in the type of `boundary`, reaches the `boundary` of the current row. */
  | { readonly kind: "value"; readonly key: Expression; readonly boundary: Expression };

/** Its type is a struct of the columns it gives, and `rows` is an array of such structs. */
export interface GeneratorCall extends Typed<"generator"> {
  readonly rows: Expression;
  readonly outer: boolean;
}
