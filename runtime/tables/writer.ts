import type { ResultSet } from "../steps.js";
import type { Row } from "../values/value.js";

/**
 * Takes the rows of a statement that changes a table. Nothing shows before `finish`, so a statement may read its own
 * target, and one that fails or is interrupted changes nothing.
 */
export interface Writer {
  add(row: Row): void;
  /** Gives the row counts that the statement reports outside a script, if it reports any. */
  finish(): ResultSet | undefined;
}
