import type { DataType } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import type { Expression, Lambda, NullRule, RuntimeName, WindowFunctionCall } from "../typed/expression.js";
import type { SortKey } from "../typed/plan.js";
import type { TypeRule } from "../types/rules.js";

/** What the typing of an expression may ask about the place where it stands. */
export interface Surroundings {
  readonly ansi: boolean;
  /** The value of an expression that reads no column, or `undefined`. Variables count as constants, as in Spark. */
  constant(expression: Expression): Value | undefined;
  /** The TIMESTAMP at which the statement started. */
  clock(): Expression;
  /** The value of a `spark.sql.…` setting, if the session has set it. */
  setting(key: string): string | undefined;
  /** Says that the outcome would be another on Spark, so that a remote session has to send the SQL there. */
  assumeEmbedded(): void;
}

export interface CallSite extends Surroundings {
  /** The name under which the function was called, in lower case. */
  readonly name: string;
  /** The lambda arguments, in order. They are not among the operands. */
  readonly lambdas: readonly Lambda[];
  /** What `struct(a, b AS c)` and its like would name each operand, where the SQL gives it a name. */
  readonly operandNames: readonly (string | undefined)[];
  readonly modifiers: Modifiers;
  /** Calls another built-in function or operator, with its coercion. */
  apply(name: string, ...operands: Expression[]): Expression;
}

export interface Modifiers {
  /** Where the call starts in its text. It tells apart two calls that each keep a state, such as `rand(1)`. */
  readonly position?: number;
  readonly distinct?: boolean;
  readonly nulls?: "ignore" | "respect";
  readonly withinGroup?: readonly SortKey[];
}

export type Parameter = ValueParameter | LambdaParameter;

export interface ValueParameter {
  readonly name: string;
  /** The argument is cast implicitly. STRING takes any collation. */
  readonly type: DataType | TypeRule;
  readonly optional?: boolean;
  /** Makes it optional, and stands in for it. */
  readonly default?: Expression;
  /** Takes all the remaining arguments: at least one, unless optional. */
  readonly rest?: boolean;
}

export interface LambdaParameter {
  readonly name: string;
  /** The types of the lambda's parameters, given the coerced operands. */
  readonly lambda: (operands: readonly Expression[], site: CallSite) => readonly DataType[];
  /** The fewest parameters that the lambda may declare, if fewer than all. Those left out are added, unnamed. */
  readonly fewest?: number;
  readonly optional?: boolean;
}

interface Signature {
  /** Synonyms, in lower case. */
  readonly names: readonly string[];
  readonly parameters: readonly Parameter[];
  /** Spark takes `name => value` for this function, with the names of `parameters`. */
  readonly namedArguments?: boolean;
  /** A string result has the default collation, instead of that of the string arguments. */
  readonly dropsCollation?: boolean;
}

/** A function that is one call of the runtime, on its coerced arguments. */
export interface DirectFunction extends Signature {
  readonly kind?: "scalar";
  readonly returns: DataType | ((operands: readonly Expression[]) => DataType);
  readonly implementation: RuntimeName;
  /** `propagate` unless given. */
  readonly nulls?: NullRule;
  /** Passes the session's `Context` before the arguments. */
  readonly context?: boolean;
  readonly volatile?: boolean;
}

/**
 * A function that builds its own expression from its coerced arguments. That of an aggregate holds one or more
 * `AggregateCall`s, to each of which the resolver adds DISTINCT, FILTER and OVER. That of a generator is a
 * `GeneratorCall`, and serves in FROM too.
 */
export interface BuiltFunction extends Signature {
  readonly kind?: "scalar" | "aggregate" | "generator";
  /** The modifiers it takes, besides the DISTINCT that any aggregate does. */
  readonly takes?: readonly ("nulls" | "withinGroup")[];
  readonly build: (operands: readonly Expression[], site: CallSite) => Expression;
}

/** A function that needs OVER with an ORDER BY. */
export interface WindowOnlyFunction extends Signature {
  readonly kind: "window";
  readonly takes?: readonly "nulls"[];
  /** Only such a function may be given a frame of the user's choosing. */
  readonly readsFrame?: boolean;
  readonly build: (operands: readonly Expression[], site: CallSite) => WindowFunctionCall;
}

/** Several declarations may share a name, if they take different numbers of arguments. */
export type FunctionDeclaration = DirectFunction | BuiltFunction | WindowOnlyFunction;

export interface Family {
  /** Its heading in docs/functions.md. */
  readonly title: string;
  readonly functions: readonly FunctionDeclaration[];
}
