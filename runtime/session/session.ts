import { Catalog } from "../catalog/catalog.js";
import { ANSI_SETTING, TIME_ZONE_SETTING } from "../catalog/settings.js";
import { Context } from "../context.js";
import type { ReadOptions, WriteOptions } from "../host/file-options.js";
import { loadPlainly } from "../host/load.js";
import { type Parameters, parametersFrame } from "../host/parameters.js";
import { type Binder, binderOf } from "../script/binder.js";
import { Engine, type Job, type RunOptions } from "./engine.js";
import type { Result, ResultSet } from "./result.js";

export interface LeanSessionOptions {
  /** A region such as `Europe/Oslo`, or an offset. The default is UTC. */
  readonly timeZone?: string;
  /** Whether overflow, bad casts and division by zero raise conditions. The default is true, as in Spark 4. */
  readonly ansi?: boolean;
  /** The most bytes that tables may take. The default is 2 GiB. */
  readonly memoryLimit?: number;
}

export interface SqlOptions extends RunOptions {
  /** The file that the text came from, for the place of an error. */
  readonly file?: string;
}

export interface LoadOptions extends ReadOptions, RunOptions {}
export interface SaveOptions extends WriteOptions, RunOptions {}

/** Tables, views, routines, variables and settings, in memory. Calls on one session run one after another. */
export interface Session {
  /** Runs the statements of a text, and gives the last result set. */
  sql<Row = Record<string, unknown>>(text: string, params?: Parameters, options?: SqlOptions): Promise<Result<Row>>;
  /** Runs the statements of a text, and gives each result set as it comes. Leaving the loop stops the run. */
  stream(text: string, params?: Parameters, options?: SqlOptions): AsyncGenerator<ResultSet, void>;
  /**
   * Adds rows to a table, all or none, and creates it if it does not exist. They come from an array of objects; from
   * the path of a file or a folder, or a glob; or from the bytes of a file.
   */
  load(
    table: string,
    source: readonly object[] | string | URL | Uint8Array | ArrayBuffer | Blob,
    options?: LoadOptions,
  ): Promise<void>;
  /** Writes a table or view, or a result, as CSV, JSON or Parquet. The file is replaced only once it is whole. */
  save(source: string | ResultSet<unknown>, file: string, options?: SaveOptions): Promise<void>;
  /** Waits for the calls made so far, and releases a remote session on its server. An embedded one needs no closing. */
  close(): Promise<void>;
}

const engines = new WeakMap<Session, Engine>();

export function engineOf(session: Session): Engine {
  const engine = engines.get(session);
  if (engine) return engine;
  throw new TypeError("The first argument must come from createSession, in the same copy of sqlpsm as this module.");
}

export function openSession(options: LeanSessionOptions, binder?: Binder): Session {
  const engine = new Engine(new Context(configuredCatalog(options), binder));
  const session: Session = {
    async sql<Row>(text: string, params?: Parameters, run?: SqlOptions) {
      const [result] = await engine.run(textJob(text, params, run?.file), run);
      return result as Result<Row>;
    },
    stream: (text, params, run) => engine.stream(textJob(text, params, run?.file), run),
    async load(table, source, { signal, timeout, ...read } = {}) {
      await engine.run(
        function* (context) {
          if (binder) yield* binder.load(context, table, source, read);
          else loadPlainly(context, table, source, read);
        },
        { signal, timeout },
      );
    },
    async save(source, file, write = {}) {
      await engine.run((context) => binderOf(context, "Writing a file").save(context, source, file, write), write);
    },
    close: () => engine.close(),
  };
  engines.set(session, engine);
  return session;
}

function configuredCatalog({ timeZone, ansi, memoryLimit }: LeanSessionOptions): Catalog {
  const catalog = new Catalog();
  if (timeZone !== undefined) catalog.configure(TIME_ZONE_SETTING, timeZone);
  if (ansi !== undefined) catalog.configure(ANSI_SETTING, String(ansi === true));
  catalog.storage.memoryLimit = memoryLimit ?? catalog.storage.memoryLimit;
  if (!(catalog.storage.memoryLimit > 0)) throw new TypeError("memoryLimit is a number of bytes.");
  return catalog;
}

function textJob(text: string, params: Parameters | undefined, file: string | undefined): Job {
  if (typeof text !== "string") throw new TypeError(`The SQL must be a string, and this is ${typeof text}.`);
  const source = { text, start: { file, line: 1, column: 1 } };
  return (context) => binderOf(context, "SQL text").runSource(context, source, parametersFrame(params));
}
