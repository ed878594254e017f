import type { Context } from "../context.js";
import { condition, STALE_MODULE } from "../errors/index.js";
import { type Parameters, parametersFrame } from "../host/parameters.js";
import type { Presenter } from "../host/presenter.js";
import type { Job, RunOptions } from "../session/engine.js";
import type { Result, ResultSet } from "../session/result.js";
import { engineOf, type Session } from "../session/session.js";
import type { Row } from "../values/value.js";
import { VERSION } from "../version.js";
import { transactionRefusal } from "./atomic.js";
import type { Program } from "./binder.js";
import { createProcedure, type ProcedureOptions } from "./procedures.js";

/** The parameters may be left out where none is required. */
type Arguments<Given> =
  Record<never, never> extends Given
    ? [session: Session, params?: Given, options?: RunOptions]
    : [session: Session, params: Given, options?: RunOptions];

export interface CompiledScript<Given, Outcome> {
  (...given: Arguments<Given>): Promise<Outcome>;
  /** Gives each result set as it comes. Leaving the loop stops the run. */
  stream(...given: Arguments<Given>): AsyncGenerator<ResultSet, void>;
}

export interface ProcedureResult<ResultRow, Out> extends Result<ResultRow> {
  /** The values of the OUT and INOUT parameters. */
  readonly out: Out;
}

export interface ModuleStamp {
  readonly version: string;
  readonly file?: string;
  /** Where its results have types that the lean session cannot present by itself. */
  readonly presenter?: Presenter;
  /** It has a BEGIN ATOMIC or a transaction, which a remote session refuses before it runs anything. */
  readonly transacts?: boolean;
}

type Installable = readonly [ProcedureOptions, Program];

export function defineScript<Given, ResultRow>(
  stamp: ModuleStamp,
  program: Program,
): CompiledScript<Given, Result<ResultRow>> {
  return define(stamp, program, (result) => result as Result<ResultRow>);
}

/**
 * `entry` converts the arguments and calls the procedure. The session gets that procedure first, and those of the
 * same file that it lacks, so a test can put its own in their place.
 */
export function defineProcedure<Given, ResultRow, Out>(
  stamp: ModuleStamp,
  entry: Program,
  procedures: readonly Installable[],
  index: number,
): CompiledScript<Given, ProcedureResult<ResultRow, Out>> {
  const [options, body] = procedures[index];
  const program: Program = (context, inputs) => {
    createProcedure(context, { ...options, replace: true, ifNotExists: false }, body);
    for (const [other, itsBody] of procedures)
      createProcedure(context, { ...other, replace: false, ifNotExists: true }, itsBody);
    return entry(context, inputs);
  };
  const returned = options.definition.parameters.filter(({ mode }) => mode !== "in");
  return define(stamp, program, (result, values, session) => {
    const { presenter, context } = engineOf(session);
    const entries = returned.map(({ name, type }, at) => [name, presenter.toHost(values[at], type, context.timeZone)]);
    return Object.assign(result as Result<ResultRow>, { out: Object.fromEntries(entries) as Out });
  });
}

function define<Given, Outcome>(
  stamp: ModuleStamp,
  program: Program,
  finish: (result: Result, values: Row, session: Session) => Outcome,
): CompiledScript<Given, Outcome> {
  const jobFor =
    (session: Session, params: unknown): Job<Row> =>
    (context: Context) => {
      checkVersion(stamp);
      if (stamp.transacts && context.catalog.isRemote) throw transactionRefusal();
      if (stamp.presenter) engineOf(session).presenter = stamp.presenter;
      return program(context, [parametersFrame(params as Parameters)]);
    };
  const run = async (session: Session, params?: Given, options?: RunOptions): Promise<Outcome> =>
    finish(...(await engineOf(session).run(jobFor(session, params), options)), session);
  const stream = (session: Session, params?: Given, options?: RunOptions): AsyncGenerator<ResultSet, void> =>
    engineOf(session).stream(jobFor(session, params), options);
  return Object.assign(run, { stream }) as CompiledScript<Given, Outcome>;
}

function checkVersion({ version, file = "FILE" }: ModuleStamp): void {
  if (version === VERSION) return;
  const detail = `This module was built by sqlpsm ${version}, and this is ${VERSION}. Rebuild it with: sqlpsm build ${file}`;
  throw condition(STALE_MODULE, { detail });
}
