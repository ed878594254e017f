import type { TableDefinition } from "../../../../runtime/catalog/definitions.js";
import { condition, DELTA_TRUNCATE_TABLE_PARTITION_NOT_SUPPORTED } from "../../../../runtime/errors/index.js";
import type { WriteTarget } from "../../../../runtime/tables/writers.js";
import type * as Syntax from "../../../syntax/index.js";
import { filter, or, passThrough, project } from "../../../typed/build.js";
import type { Operation, Write } from "../../../typed/operation.js";
import type { Plan } from "../../../typed/plan.js";
import { refuseWriteToFiles } from "../../files/source.js";
import type { Resolver } from "../../resolver.js";
import { command, invocation, positionOf } from "../support.js";
import { isDelta, refuseAppendOnly, refuseTemporary, requireDelta, tableNamed } from "../targets.js";
import { type Assignment, assignedCells, targetPath } from "./assignments.js";
import { isDefaultWord, refusingNestedDefault } from "./defaults.js";
import { resolvePartition, withinPartition } from "./partitions.js";
import { defaultOf, projectRow, updatedRow } from "./rows.js";
import { scanTarget, type TargetRows, writeTarget } from "./writers.js";

export function resolveUpdate(syntax: Syntax.Update, outer: Resolver): Write {
  const table = tableNamed(syntax.table, "UPDATE", outer);
  requireDelta(table, "UPDATE");
  refuseAppendOnly(table);
  return outer.withTableExpressions(syntax.with, (resolver) => {
    const { environment } = resolver;
    const target = scanTarget(table, syntax.alias, resolver);
    const assignments = syntax.assignments.flatMap((assignment) =>
      resolveAssignment(assignment, table, target, resolver),
    );
    const row = updatedRow(
      table,
      assignedCells(assignments, table.columns, target.columns),
      target.columns,
      environment,
    );
    const source = projectRow(rowsWhere(syntax.where, target, resolver), row, [target.rowId]);
    const writer = invocation("updateWriter", { ...writeTarget(table, environment), positions: row.positions });
    return { kind: "write", writer, source };
  });
}

function resolveAssignment(
  syntax: Syntax.Assignment,
  table: TableDefinition,
  { scope }: TargetRows,
  resolver: Resolver,
): Assignment[] {
  const path = targetPath(syntax.target, scope.visible[0].qualifier, table.columns);
  if (path.length === 1 && isDefaultWord(syntax.value) && positionOf(table.columns, "default") < 0) {
    const column = table.columns[path[0]];
    return column.generated ? [] : [{ path, value: defaultOf(column, table, resolver.environment) }];
  }
  return [{ path, value: refusingNestedDefault(() => resolver.expression(syntax.value, scope), resolver) }];
}

function rowsWhere(where: Syntax.Expression | undefined, { plan, scope }: TargetRows, resolver: Resolver): Plan {
  return filter(plan, where ? [resolver.condition(where, scope)] : []);
}

function deletion(rows: Plan, { rowId }: TargetRows, target: WriteTarget): Write {
  return { kind: "write", writer: invocation("deleteWriter", target), source: project(rows, [passThrough(rowId)]) };
}

export function resolveDelete(syntax: Syntax.Delete, outer: Resolver): Operation {
  const table = tableNamed(syntax.table, "DELETE", outer);
  requireDelta(table, "DELETE");
  refuseAppendOnly(table);
  refuseTemporary(table, "DELETE");
  const written = writeTarget(table, outer.environment);
  if (!syntax.where) return command("deleteAllRows", written);
  return outer.withTableExpressions(syntax.with, (resolver) => {
    const target = scanTarget(table, syntax.alias, resolver);
    return deletion(rowsWhere(syntax.where, target, resolver), target, written);
  });
}

export function resolveTruncate(syntax: Syntax.Truncate, resolver: Resolver): Operation {
  const table = tableNamed(syntax.table, "TRUNCATE TABLE", resolver);
  refuseTemporary(table, "TRUNCATE TABLE", "TRUNCATE_TABLE");
  refuseAppendOnly(table);
  refuseWriteToFiles(table, resolver.environment);
  if (syntax.partition.length === 0) return command("truncateTable", { key: table.key });
  if (isDelta(table)) throw condition(DELTA_TRUNCATE_TABLE_PARTITION_NOT_SUPPORTED, {});
  return deletePartitions([syntax.partition], table, resolver);
}

export function deletePartitions(
  partitions: readonly Syntax.Partition[],
  table: TableDefinition,
  resolver: Resolver,
): Write {
  const target = scanTarget(table, undefined, resolver);
  const tests = partitions.map((partition) =>
    withinPartition(resolvePartition(partition, table, resolver), target.columns),
  );
  return deletion(filter(target.plan, [or(tests)]), target, { key: table.key });
}
