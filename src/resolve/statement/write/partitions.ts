import type { TableDefinition } from "../../../../runtime/catalog/definitions.js";
import { condition, NON_PARTITION_COLUMN } from "../../../../runtime/errors/index.js";
import { STRING } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import { and, compare, reference } from "../../../typed/build.js";
import type { Column, Expression } from "../../../typed/expression.js";
import { cast } from "../../../types/cast.js";
import type { Resolver } from "../../resolver.js";
import { positionOf, refuseRepeatedColumns } from "../support.js";
import { isDelta } from "../targets.js";
import { assignValue } from "./store-assignment.js";

/** The values that a PARTITION clause fixes, by the position of their column. */
export type StaticPartition = ReadonlyMap<number, Expression>;

export function resolvePartition(
  partition: Syntax.Partition,
  table: TableDefinition,
  resolver: Resolver,
): StaticPartition {
  refuseRepeatedColumns(partition.map(({ column }) => column.text));
  const values = new Map<number, Expression>();
  for (const { column, value } of partition) {
    const position = positionOf(table.columns, column.text);
    const definition = table.columns[position];
    if (position < 0 || !table.partitionedBy?.includes(definition.name)) {
      throw condition(NON_PARTITION_COLUMN, { tableName: table.key, columnName: column.text }).at(column.span);
    }
    if (!value) continue;
    // Spark keeps a partition's value as text, so any literal that reads as the column's type will do.
    const typed = cast(cast(resolver.expression(value), STRING, "ansi"), definition.type, "ansi");
    values.set(position, assignValue(typed, definition, { delta: isDelta(table), fields: "position" }));
  }
  return values;
}

export function withinPartition(partition: StaticPartition, row: readonly Column[]): Expression {
  return and([...partition].map(([position, value]) => compare("<=>", reference(row[position]), value)));
}
