import { type Field, STRING } from "../../../../runtime/values/types.js";
import type { RuntimeName } from "../../../typed/expression.js";
import type { Operation } from "../../../typed/operation.js";
import type { Environment } from "../../environment.js";
import { catalogPlan, catalogRows, invocation } from "../support.js";

export const textColumns = (...names: string[]): Field[] => names.map((name) => ({ name, type: STRING }));

/** A statement whose rows come from the runtime. As in Spark, it gives no result inside a script, but may still raise. */
export function listing(
  environment: Environment,
  columns: readonly Field[],
  source: RuntimeName,
  ...values: unknown[]
): Operation {
  const rows = invocation(source, ...values);
  if (!environment.inScript) return { kind: "query", plan: catalogPlan(columns, rows) };
  return { kind: "command", invocation: { implementation: "discardRows", arguments: [catalogRows(columns, rows)] } };
}

/** The same, for rows of text that are known already. */
export function fixedListing(
  environment: Environment,
  columns: readonly Field[],
  rows: readonly (readonly (string | null)[])[],
): Operation[] {
  if (environment.inScript) return [];
  const cells = rows.map((row) => row.map((value) => ({ kind: "literal", type: STRING, value }) as const));
  return [{ kind: "query", plan: { kind: "values", output: columns.map((column) => ({ ...column })), rows: cells } }];
}
