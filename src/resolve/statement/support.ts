import { COLUMN_ALREADY_EXISTS, condition, NOT_IMPLEMENTED, UNRESOLVED_COLUMN } from "../../../runtime/errors/index.js";
import { arrayType, type Field, structType } from "../../../runtime/values/types.js";
import { didYouMean } from "../../text/suggest.js";
import { CONTEXT, call, data, ONE_ROW } from "../../typed/build.js";
import type { Expression, Invocation, RuntimeName } from "../../typed/expression.js";
import type { Command } from "../../typed/operation.js";
import type { Plan } from "../../typed/plan.js";

/** A call of the runtime with the session's context and plain data. */
export function invocation(implementation: RuntimeName, ...values: unknown[]): Invocation {
  return { implementation, arguments: [CONTEXT, ...values.map((value) => data(value))] };
}

export function command(implementation: RuntimeName, ...values: unknown[]): Command {
  return { kind: "command", invocation: invocation(implementation, ...values) };
}

/** A command that changes the catalog. */
export function definition(implementation: RuntimeName, ...values: unknown[]): Command {
  return { ...command(implementation, ...values), defines: true };
}

/** A call whose result is rows about the catalog, as it is when the statement runs. */
export function catalogRows(fields: readonly Field[], source: Invocation): Expression {
  return { ...call(source.implementation, source.arguments, arrayType(structType(fields)), "absorb"), volatile: true };
}

export function catalogPlan(fields: readonly Field[], source: Invocation): Plan {
  const columns = fields.map(({ name, type }) => ({ name, type }));
  return { kind: "generate", input: ONE_ROW, rows: catalogRows(fields, source), columns, outer: false };
}

interface Named {
  readonly name: string;
}

export const sameName = (left: string, right: string): boolean => left.toLowerCase() === right.toLowerCase();

/** Gives -1 where nothing has the name. */
export const positionOf = (items: readonly Named[], name: string): number =>
  items.findIndex((item) => sameName(item.name, name));

export function requirePosition(columns: readonly Named[], name: string): number {
  const position = positionOf(columns, name);
  if (position >= 0) return position;
  const proposal = didYouMean(
    name,
    columns.map((column) => column.name),
  );
  throw condition(UNRESOLVED_COLUMN, { objectName: name, proposal }, "WITH_SUGGESTION");
}

export function repeatedName(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name.toLowerCase()).size);
}

export function refuseRepeatedColumns(names: readonly string[]): void {
  const columnName = repeatedName(names);
  if (columnName !== undefined) throw condition(COLUMN_ALREADY_EXISTS, { columnName });
}

export function raiseNotImplemented(feature: string): never {
  throw condition(NOT_IMPLEMENTED, { feature });
}

/** Absent for an empty list, which keeps definitions and generated code short. */
export const unlessEmpty = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
  items.length > 0 ? items : undefined;
