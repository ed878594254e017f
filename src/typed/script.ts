import type { Place } from "../../runtime/errors/index.js";
import type { ProcedureOptions } from "../../runtime/script/procedures.js";
import type { Expression, Invocation, Variable } from "./expression.js";
import type { Operation } from "./operation.js";
import type { Plan } from "./plan.js";

/** What either back end turns into a `Program`. */
export interface Script {
  readonly inputs: readonly Variable[];
  readonly body: readonly Statement[];
  /** Evaluated when the body has ended without a condition. */
  readonly outputs: readonly Expression[];
}

/**
 * Scripts are lowered to these few statements. A guard is an `if`; a late statement, a CALL and EXECUTE IMMEDIATE are
 * each a `delegate`; cursors, frames and caught conditions are held in variables.
 */
export type Statement =
  | Declare
  | Assign
  | Collect
  | Run
  | Delegate
  | Fetch
  | Raise
  | DefineProcedure
  | If
  | Loop
  | ForEach
  | Block
  | Jump
  | Step
  | Protect
  | Atomic;

/** The object is its identity. */
export interface Label {
  readonly name: string;
  /** The SQL gave it this name. */
  readonly written?: boolean;
}

/** In scope for the rest of its list. Its value cannot raise. */
export interface Declare {
  readonly kind: "declare";
  readonly variable: Variable;
  readonly value?: Expression;
  /** Set by flow analysis. */
  readonly neverNull?: boolean;
}

/** Evaluates all the values, then assigns them all. */
export interface Assign {
  readonly kind: "assign";
  readonly targets: readonly Variable[];
  readonly values: readonly Expression[];
}

/** Puts the rows of a plan in a variable, as an array of structs. */
export interface Collect {
  readonly kind: "collect";
  readonly target: Variable;
  readonly plan: Plan;
}

export interface Run {
  readonly kind: "run";
  readonly operation: Operation;
  /** Its result set, if it has one, goes to the caller. */
  readonly reports: boolean;
}

/** Runs a generator of the runtime to its end, and assigns the row that it returns. */
export interface Delegate {
  readonly kind: "delegate";
  readonly invocation: Invocation;
  /** It may yield result sets, whose columns are not known ahead of time. */
  readonly reports?: boolean;
  readonly targets: readonly Variable[];
}

/** Puts the cursor's next row in a variable, or NULL after the last. */
export interface Fetch {
  readonly kind: "fetch";
  readonly cursor: Variable;
  readonly target: Variable;
}

export interface Raise {
  readonly kind: "raise";
  /** Gives a `Condition`. */
  readonly condition: Expression;
}

/** CREATE PROCEDURE in a module, which compiles the body at build time. */
export interface DefineProcedure {
  readonly kind: "procedure";
  readonly options: ProcedureOptions;
  readonly script: Script;
}

export interface If {
  readonly kind: "if";
  readonly condition: Expression;
  readonly body: readonly Statement[];
  readonly otherwise: readonly Statement[];
  /** `otherwise` is the same SQL as `body`, bound late. */
  readonly isGuard?: boolean;
}

export interface Loop {
  readonly kind: "loop";
  readonly label: Label;
  readonly body: readonly Statement[];
}

/** Runs its body for each struct of an array, with the fields in `variables`. */
export interface ForEach {
  readonly kind: "forEach";
  readonly label: Label;
  readonly rows: Variable;
  readonly variables: readonly Variable[];
  readonly body: readonly Statement[];
}

export interface Block {
  readonly kind: "block";
  readonly label: Label;
  readonly body: readonly Statement[];
}

export interface Jump {
  readonly kind: "leave" | "iterate";
  readonly label: Label;
}

/** The code of one piece of SQL. What is raised in it has this place, unless an inner step gave it one. */
export interface Step {
  readonly kind: "step";
  readonly place: Place | undefined;
  /** It is a whole statement, so a CONTINUE handler goes on after it. */
  readonly resumes: boolean;
  readonly body: readonly Statement[];
}

/** The part of a block that its handlers cover. */
export interface Protect {
  readonly kind: "protect";
  /** Holds the condition that is being handled. */
  readonly raised: Variable;
  /** The first whose test is true takes the condition. */
  readonly handlers: readonly Handler[];
  readonly body: readonly Statement[];
}

export interface Handler {
  readonly exits: boolean;
  readonly test: Expression;
  /** It takes class 02 alone, which only FETCH and SIGNAL raise. */
  readonly notFoundOnly: boolean;
  readonly action: readonly Statement[];
}

export interface Atomic {
  readonly kind: "atomic";
  readonly body: readonly Statement[];
}
