import type { TableDefinition } from "../../../../runtime/catalog/definitions.js";
import { BOOLEAN, INT } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import { and, bind, choose, compare, data, filter, literal, project, reference, TRUE } from "../../../typed/build.js";
import type { Column, Comparison, Expression } from "../../../typed/expression.js";
import { outputOf, type Plan } from "../../../typed/plan.js";
import type { Resolver } from "../../resolver.js";
import { Scope } from "../../scope.js";
import { requirePosition } from "../support.js";
import { requireDelta } from "../targets.js";
import { type StaticPartition, withinPartition } from "./partitions.js";
import { raising } from "./store-assignment.js";
import { scanTarget, type TargetRows } from "./writers.js";

/**
 * For an INSERT that takes the place of some of the table's rows, the input of `replaceWriter`: the new rows and the
 * ids of the old ones.
 */
export function replacingRows(
  rows: Plan,
  syntax: Syntax.Insert,
  table: TableDefinition,
  partition: StaticPartition,
  resolver: Resolver,
): Plan | undefined {
  const { replaceWhere, replaceUsing, overwrite } = syntax;
  if (!replaceWhere && !replaceUsing && !(overwrite && table.partitionedBy)) return undefined;
  const target = scanTarget(table, undefined, resolver);
  const positionsOf = (names: readonly string[]): number[] => names.map((name) => requirePosition(table.columns, name));
  if (!overwrite) requireDelta(table, "INSERT with REPLACE");
  if (replaceWhere) {
    const predicate = resolver.environment.text.slice(replaceWhere.span.start, replaceWhere.span.end);
    const isInside = resolver.condition(replaceWhere, Scope.of(outputOf(rows), target.scope.visible[0].qualifier));
    const checked = filter(rows, [
      choose(isInside, TRUE, raising("raiseOutsideReplacement", BOOLEAN, data(predicate))),
    ]);
    return exchange(checked, filter(target.plan, [resolver.condition(replaceWhere, target.scope)]), target.rowId);
  }
  if (replaceUsing) return exchangeMatching(rows, target, positionsOf(replaceUsing.map(({ text }) => text)), "=");
  const isDynamic =
    resolver.environment.setting("spark.sql.sources.partitionOverwriteMode")?.toLowerCase() === "dynamic";
  if (isDynamic) return exchangeMatching(rows, target, positionsOf(table.partitionedBy ?? []), "<=>");
  if (partition.size === 0) return undefined;
  return exchange(rows, filter(target.plan, [withinPartition(partition, target.columns)]), target.rowId);
}

function exchange(incoming: Plan, outgoing: Plan, rowId: Column): Plan {
  const columns = outputOf(incoming);
  const shape = (input: Plan, cell: (column: Column) => Expression, id: Expression): Plan =>
    project(input, [...columns.map((column) => bind(column.name, cell(column))), bind(rowId.name, id)]);
  const inputs = [
    shape(incoming, reference, literal(null, INT)),
    shape(outgoing, ({ type }) => literal(null, type), reference(rowId)),
  ];
  return { kind: "union", inputs, output: [...columns, rowId].map(({ name, type }) => ({ name, type })) };
}

/** Replaces the rows that agree with a new one in the columns at `positions`. */
function exchangeMatching(
  rows: Plan,
  target: TargetRows,
  positions: readonly number[],
  operator: Comparison["operator"],
): Plan {
  const shared = { name: "incoming" };
  const read = (): Plan => {
    const columns = outputOf(rows).map(({ name, type }, value) => ({ column: { name, type }, value }));
    return { kind: "sharedScan", shared, columns };
  };
  const right = read();
  const keys = outputOf(right);
  const condition = and(positions.map((at) => compare(operator, reference(target.columns[at]), reference(keys[at]))));
  const outgoing: Plan = { kind: "join", type: "semi", left: target.plan, right, keys: [], condition };
  return { kind: "with", shared, definition: rows, input: exchange(read(), outgoing, target.rowId) };
}
