import { setTimeZone } from "../runtime/catalog/configuration.js";
import { fullPresenter } from "../runtime/host/full-presenter.js";
import { toPublicError } from "../runtime/session/driver.js";
import { engineOf, type LeanSessionOptions, openSession, type Session } from "../runtime/session/session.js";
import { backendFor } from "./bind/backend.js";
import { SessionBinder } from "./bind/session-binder.js";

export { SqlError } from "../runtime/errors/sql-error.js";
export type { RunOptions } from "../runtime/session/engine.js";
export type { Result, ResultSet } from "../runtime/session/result.js";
export type { Session };

export interface SessionOptions extends LeanSessionOptions {
  /** How SQL text is run. The default is `"compile"`, except where the host forbids `new Function`. */
  readonly mode?: "compile" | "interpret";
}

/** Opens an empty session on the embedded engine. */
export function createSession(options: SessionOptions = {}): Session {
  const { mode = "compile" } = options;
  if (mode !== "compile" && mode !== "interpret")
    throw new TypeError(`The mode is "compile" or "interpret", not "${mode}".`);
  const session = openSession(options, new SessionBinder(backendFor(mode)));
  const engine = engineOf(session);
  engine.presenter = fullPresenter;
  try {
    if (options.timeZone !== undefined) setTimeZone(engine.context, options.timeZone);
  } catch (raised) {
    throw toPublicError(raised);
  }
  return session;
}
