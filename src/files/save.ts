import { joinName } from "../../runtime/catalog/names.js";
import type { Context } from "../../runtime/context.js";
import { condition, INVALID_HOST_VALUE } from "../../runtime/errors/index.js";
import type { WriteOptions } from "../../runtime/host/file-options.js";
import { parametersFrame } from "../../runtime/host/parameters.js";
import { BUFFERED_CELLS, checkLimit } from "../../runtime/limits.js";
import { binderOf } from "../../runtime/script/binder.js";
import { type Result, rawResults } from "../../runtime/session/result.js";
import { type ResultSet, type Steps, waitFor } from "../../runtime/steps.js";
import { parseName } from "../parse/index.js";
import type { Activity } from "./activity.js";
import { outputFormat, writeFile } from "./write.js";

/** `session.save`. */
export function* save(
  context: Context,
  source: unknown,
  file: string,
  options: WriteOptions,
  activity: Activity,
): Steps {
  outputFormat(file, options.format);
  const resultSet = typeof source === "string" ? yield* rowsOf(source, context) : valuesBehind(source);
  yield* waitFor(writeFile(resultSet, file, options, context, activity));
}

function* rowsOf(table: string, context: Context): Steps<ResultSet> {
  const query = `SELECT * FROM ${joinName(parseName(table))}`;
  const { columns, rows, more, release } = yield* binderOf(context, "save").readDynamic(
    context,
    query,
    parametersFrame(),
  );
  const batches = [rows];
  try {
    for (let count = 0, batch = more && (yield* waitFor(more())); batch; batch = more && (yield* waitFor(more()))) {
      count += batch.length;
      checkLimit(BUFFERED_CELLS, count * columns.length);
      batches.push(batch);
    }
  } finally {
    release?.();
  }
  return { columns, rows: batches.flat() };
}

function valuesBehind(result: unknown): ResultSet {
  const all = (result as Partial<Result> | null)?.all;
  const raw = rawResults.get(all?.at(-1) ?? (result as object));
  if (raw) return raw;
  const detail = all
    ? "The SQL gave no result set to save."
    : "save takes the name of a table, or a result as a session gave it.";
  throw condition(INVALID_HOST_VALUE, { detail });
}
