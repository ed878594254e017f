import { setTimeZone } from "../runtime/catalog/configuration.js";
import { fullPresenter } from "../runtime/host/full-presenter.js";
import { toPublicError } from "../runtime/session/driver.js";
import { engineOf, type LeanSessionOptions, openSession, type Session } from "../runtime/session/session.js";
import { backendFor } from "./bind/backend.js";
import { SessionBinder } from "./bind/session-binder.js";
import { SparkBinder } from "./spark/binder.js";
import { parseConnectionString } from "./spark/connection-string.js";

export { SqlError } from "../runtime/errors/sql-error.js";
export type { RunOptions } from "../runtime/session/engine.js";
export type { Result, ResultSet } from "../runtime/session/result.js";
export type { LoadOptions, SaveOptions } from "../runtime/session/session.js";
export type { Session };

export interface SessionOptions extends LeanSessionOptions {
  /** How SQL text is run. The default is `"compile"`, except where the host forbids `new Function`. */
  readonly mode?: "compile" | "interpret";
  /**
   * A Spark Connect server, as in `sc://host:15002/;token=…`, which then holds the tables and runs the statements on
   * them. `true` stands for the one that the environment variable SPARK_REMOTE names.
   */
  readonly remote?: string | boolean;
  /** SQL may read the files under these folders, and no others. `load` and `save` need no such leave. */
  readonly readableFolders?: readonly string[];
}

/** Opens an empty session on the embedded engine, or one on Spark, which connects at its first call. */
export function createSession(options: SessionOptions = {}): Session {
  const { mode = "compile", remote = false, readableFolders = [] } = options;
  if (mode !== "compile" && mode !== "interpret")
    throw new TypeError(`The mode is "compile" or "interpret", not "${mode}".`);
  if (!Array.isArray(readableFolders) || readableFolders.some((folder) => typeof folder !== "string" || folder === ""))
    throw new TypeError("readableFolders is an array of paths.");
  const backend = backendFor(mode);
  const binder =
    remote === false ? new SessionBinder(backend) : new SparkBinder(backend, parseConnectionString(remote));
  binder.files.allow([...readableFolders]);
  const session = openSession(options, binder);
  const engine = engineOf(session);
  engine.presenter = fullPresenter;
  try {
    if (options.timeZone !== undefined) setTimeZone(engine.context, options.timeZone);
  } catch (raised) {
    throw toPublicError(raised);
  }
  return session;
}
