import { type LeanSessionOptions, openSession, type Session } from "./session/session.js";

export { SqlError } from "./errors/sql-error.js";
export type { RunOptions } from "./session/engine.js";
export type { Result, ResultSet } from "./session/result.js";
export type { LoadOptions, SaveOptions } from "./session/session.js";
export type { LeanSessionOptions as SessionOptions, Session };

/** Opens a session with no parser, for bundles. It runs the statements that were bound when their module was built. */
export function createSession(options: LeanSessionOptions = {}): Session {
  return openSession(options);
}
