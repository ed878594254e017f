import type { Invocation } from "./expression.js";
import type { Plan } from "./plan.js";

/** A resolved SQL statement that is no part of the scripting language. */
export type Operation = Query | Write | Command;

/** The plan's output columns are the result's, names and all. */
export interface Query {
  readonly kind: "query";
  readonly plan: Plan;
}

/** Hands each row of `source` to the `Writer` that `writer` returns. Casts, defaults and checks are in the plan. */
export interface Write {
  readonly kind: "write";
  readonly writer: Invocation;
  readonly source: Plan;
  /** It also creates or alters a table. See `Command`. */
  readonly defines?: boolean;
}

/** Calls the runtime, NULL arguments and all. The function returns a `ResultSet`, or nothing. */
export interface Command {
  readonly kind: "command";
  readonly invocation: Invocation;
  /** It changes the catalog, so the resolver rehearses it on a copy with no rows before it reads on. */
  readonly defines?: boolean;
}
