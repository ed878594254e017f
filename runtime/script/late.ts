import type { Context } from "../context.js";
import {
  ASSIGNMENT_ARITY_MISMATCH,
  condition,
  NULL_QUERY_STRING_EXECUTE_IMMEDIATE,
  ROW_SUBQUERY_TOO_MANY_ROWS,
} from "../errors/index.js";
import { type Steps, waitFor } from "../steps.js";
import type { Row } from "../values/value.js";
import { binderOf, type RowSource, type Site } from "./binder.js";
import { type Frame, frameOf, rowTypeFor } from "./frame.js";
import { descend } from "./procedures.js";

export const LATE_STATEMENT = "This statement was not bound at build time, or what it names has changed since. It";

export function runLate(context: Context, site: Site, inputs: Row): Steps<Row> {
  return binderOf(context, LATE_STATEMENT).runSite(context, site, inputs);
}

export function* executeImmediate(
  context: Context,
  text: string | null,
  parameters: Frame,
  inScript: boolean,
): Steps<Row> {
  descend(context);
  try {
    yield* binderOf(context, "EXECUTE IMMEDIATE").runDynamic(context, checkText(text), parameters, inScript);
  } finally {
    context.callDepth--;
  }
  return [];
}

/** Gives the one row of a dynamic query, as a frame. */
export function* executeInto(context: Context, text: string | null, parameters: Frame, targets: number): Steps<Row> {
  const source = yield* binderOf(context, "EXECUTE IMMEDIATE").readDynamic(context, checkText(text), parameters);
  if (source.columns.length === targets) return [yield* singleRowOf(source)];
  source.release?.();
  throw condition(ASSIGNMENT_ARITY_MISMATCH, { numTarget: `${targets}`, numExpr: `${source.columns.length}` });
}

/** With no row, every field of the frame is NULL. */
export function* singleRowOf(source: RowSource): Steps<Frame> {
  const rows = source.more ? yield* firstRows(source) : source.rows;
  return frameOf(rowTypeFor(source.columns), singleRow(rows) ?? source.columns.map(() => null));
}

function* firstRows(source: RowSource): Steps<readonly Row[]> {
  let { rows } = source;
  while (rows.length < 2) {
    const batch = source.more && (yield* waitFor(source.more()));
    if (!batch) break;
    rows = [...rows, ...batch];
  }
  source.release?.();
  return rows;
}

function checkText(text: string | null): string {
  if (text === null) throw condition(NULL_QUERY_STRING_EXECUTE_IMMEDIATE, {});
  return text;
}

export function singleRow(rows: readonly Row[]): Row | null {
  if (rows.length > 1) throw condition(ROW_SUBQUERY_TOO_MANY_ROWS, {});
  return rows.length === 0 ? null : rows[0];
}
