import type { ColumnDefinition, TableDefinition } from "../../../../runtime/catalog/definitions.js";
import type { WriteTarget } from "../../../../runtime/tables/writers.js";
import { type DataType, type Field, sameType, structType, withoutLimits } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import { CONTEXT, data, exported } from "../../../typed/build.js";
import type { Column, RuntimeName } from "../../../typed/expression.js";
import type { Write } from "../../../typed/operation.js";
import { outputOf, type Plan } from "../../../typed/plan.js";
import { zipParts } from "../../../types/classes.js";
import type { Environment } from "../../environment.js";
import type { Resolver } from "../../resolver.js";
import type { Scope } from "../../scope.js";
import { checkColumnNames } from "../define/columns.js";
import { invocation, positionOf } from "../support.js";

export function writeTarget({ key }: TableDefinition, environment: Environment): WriteTarget {
  return environment.inScript ? { key } : { key, reports: true };
}

/** A write that may insert rows into `table`, which differs from `existing` if the write evolves it. */
export function insertion(
  source: Plan,
  writer: RuntimeName,
  target: WriteTarget,
  table: TableDefinition,
  existing: TableDefinition,
): Write {
  const counts = table.columns.some(({ identity }) => identity);
  const evolved = table !== existing;
  if (!counts && !evolved) return { kind: "write", writer: invocation(writer, target), source };
  const columns = evolved ? [data(table.columns.map(({ name, type }) => ({ name, type })))] : [];
  const implementation = evolved ? "evolvingWriter" : "identityWriter";
  const operands = [CONTEXT, data(target), exported(writer), ...columns];
  return { kind: "write", writer: { implementation, arguments: operands }, source, defines: evolved };
}

export function evolves(syntax: { readonly schemaEvolution: boolean }, environment: Environment): boolean {
  return (
    syntax.schemaEvolution ||
    environment.setting("spark.databricks.delta.schema.autoMerge.enabled")?.toLowerCase() === "true"
  );
}

/** The table with the source's columns and fields that it lacks, or the table itself if it lacks none. */
export function evolvedTable(table: TableDefinition, source: readonly Column[]): TableDefinition {
  const columns = evolvedFields(table.columns, source);
  if (sameType(structType(columns), structType(table.columns))) return table;
  const evolved = { ...table, columns };
  checkColumnNames(evolved);
  return evolved;
}

function evolvedFields(target: readonly ColumnDefinition[], source: readonly Field[]): ColumnDefinition[] {
  const kept = target.map((field) => {
    const counterpart = source[positionOf(source, field.name)];
    return counterpart ? { ...field, type: evolvedType(field.type, counterpart.type) } : field;
  });
  const added = source.filter(({ name }) => positionOf(target, name) < 0);
  return [...kept, ...added.map(({ name, type }) => ({ name, type: withoutLimits(type) }))];
}

function evolvedType(target: DataType, source: DataType): DataType {
  if (target.kind === "struct" && source.kind === "struct")
    return structType(evolvedFields(target.fields, source.fields));
  return zipParts(target, source, evolvedType) ?? target;
}

export interface TargetRows {
  readonly plan: Plan;
  readonly scope: Scope;
  readonly columns: readonly Column[];
  readonly rowId: Column;
}

export function scanTarget(
  table: TableDefinition,
  alias: Syntax.TableAlias | undefined,
  resolver: Resolver,
): TargetRows {
  const { plan, scope } = resolver.table(table, alias, { rowId: true });
  const output = outputOf(plan);
  return { plan, scope, columns: output.slice(0, -1), rowId: output[output.length - 1] };
}
