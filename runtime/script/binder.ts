import type { ProcedureDefinition } from "../catalog/definitions.js";
import type { Context } from "../context.js";
import { COMPILER_REQUIRED, condition, type Place } from "../errors/index.js";
import type { ReadOptions, WriteOptions } from "../host/file-options.js";
import type { Steps } from "../steps.js";
import type { DataType, Field } from "../values/types.js";
import type { Row } from "../values/value.js";
import type { Frame } from "./frame.js";

/** A script, a procedure or a late statement, compiled or interpreted. Values go in and come out by position. */
export type Program = (context: Context, inputs: Row) => Steps<Row>;

/** A piece of SQL text, with the place of its first character. Text made at run time has none. */
export interface Source {
  readonly text: string;
  readonly start?: Place;
}

/**
 * SQL that is resolved when it is reached. Its inputs are the values of its members, in order, then the parameters if
 * it has markers, then the row if its form has one. Its outputs are the assigned members, then its form's own result.
 */
export interface Site extends Source {
  readonly form: SiteForm;
  /** The variables that it may name, from the outermost block in. */
  readonly scopes?: readonly SiteScope[];
  readonly hasMarkers?: boolean;
  /** That of the script around it. Text that stands in none takes the session's. */
  readonly ansi?: boolean;
}

export type SiteForm =
  | { readonly kind: "statement"; readonly inScript: boolean }
  /** Gives a BOOLEAN. */
  | { readonly kind: "condition" }
  /** Gives the expression's value, cast to `type`. */
  | { readonly kind: "value"; readonly type: DataType; readonly isDefault?: boolean }
  /** Gives a frame in which each of `names` holds the expression's value. */
  | { readonly kind: "frame"; readonly names: readonly string[]; readonly isDefault?: boolean }
  /** Gives a frame of the USING arguments of an OPEN. */
  | { readonly kind: "arguments" }
  /** Gives the rows of a query. */
  | { readonly kind: "rows" }
  /** Assigns a row to the variables that `targets` names. */
  | { readonly kind: "into"; readonly targets: readonly (readonly string[])[]; readonly fetch?: boolean };

export interface SiteScope {
  readonly label?: string;
  readonly members: readonly SiteMember[];
}

/** A variable; or, without `name` and `type`, a frame of variables. */
export interface SiteMember extends Partial<Field> {
  readonly default?: string;
  readonly assigned?: boolean;
  /** Its declaration may have failed. A BOOLEAN follows its value, and says whether it exists. */
  readonly doubtful?: boolean;
}

/** The rows of a query, which may arrive in batches. */
export interface RowSource {
  readonly columns: readonly Field[];
  readonly rows: readonly Row[];
  /** Gives the next batch, or `undefined` after the last. */
  readonly more?: () => Promise<readonly Row[] | undefined>;
  /** Says that the rest is not wanted. */
  readonly release?: () => void;
}

/** The part of a full session that compiles SQL text while a script runs. A lean session has none. */
export interface Binder {
  /** Runs the statements of a text, as `session.sql` does. */
  runSource(context: Context, source: Source, parameters: Frame): Steps;
  runSite(context: Context, site: Site, inputs: Row): Steps<Row>;
  readSite(context: Context, site: Site, inputs: Row): Steps<RowSource>;
  runDynamic(context: Context, text: string, parameters: Frame, inScript: boolean): Steps<unknown>;
  readDynamic(context: Context, text: string, parameters: Frame): Steps<RowSource>;
  compileProcedure(context: Context, definition: ProcedureDefinition, body: Source): Program;
  load(context: Context, table: string, source: unknown, options: ReadOptions): Steps;
  /** `source` is the name of a table, or a result. */
  save(context: Context, source: unknown, file: string, options: WriteOptions): Steps;
  /** Surrounds each call on a remote session. */
  supervise?<Outcome>(context: Context, job: (context: Context) => Steps<Outcome>): Steps<Outcome>;
  close?(): Promise<void>;
}

export function binderOf(context: Context, needs: string): Binder {
  if (context.binder) return context.binder;
  throw condition(COMPILER_REQUIRED, { detail: `${needs} needs the compiler, which this session does not have.` });
}
