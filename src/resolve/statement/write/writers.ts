import type { ColumnDefinition, TableDefinition } from "../../../../runtime/catalog/definitions.js";
import type { WriteTarget } from "../../../../runtime/tables/writers.js";
import { type DataType, type Field, withoutLimits } from "../../../../runtime/values/types.js";
import type * as Syntax from "../../../syntax/index.js";
import { CONTEXT, data, exported } from "../../../typed/build.js";
import type { Column, RuntimeName } from "../../../typed/expression.js";
import type { Write } from "../../../typed/operation.js";
import { outputOf, type Plan } from "../../../typed/plan.js";
import { partsOf } from "../../../types/classes.js";
import type { Environment } from "../../environment.js";
import type { Resolver } from "../../resolver.js";
import type { Scope } from "../../scope.js";
import { checkColumnNames } from "../define/columns.js";
import { invocation, positionOf, raiseNotImplemented } from "../support.js";

export function writeTarget({ key }: TableDefinition, environment: Environment): WriteTarget {
  return environment.inScript ? { key } : { key, reports: true };
}

/** A write that may insert rows into `table`, whose last `added` columns come with this write. */
export function insertion(
  source: Plan,
  writer: RuntimeName,
  target: WriteTarget,
  table: TableDefinition,
  added: number,
): Write {
  const counts = table.columns.some(({ identity }) => identity);
  if (!counts && added === 0) return { kind: "write", writer: invocation(writer, target), source };
  const columns = added > 0 ? [data(table.columns.slice(-added))] : [];
  const implementation = added > 0 ? "evolvingWriter" : "identityWriter";
  const operands = [CONTEXT, data(target), exported(writer), ...columns];
  return { kind: "write", writer: { implementation, arguments: operands }, source, defines: added > 0 };
}

export function evolves(syntax: { readonly schemaEvolution: boolean }, environment: Environment): boolean {
  return (
    syntax.schemaEvolution ||
    environment.setting("spark.databricks.delta.schema.autoMerge.enabled")?.toLowerCase() === "true"
  );
}

/** The table, with those of the source's columns that it lacks. */
export function evolvedTable(table: TableDefinition, source: readonly Column[]): TableDefinition {
  for (const { name, type } of source) {
    const column = table.columns[positionOf(table.columns, name)];
    if (column && differsInFields(type, column.type)) raiseNotImplemented(`schema evolution within the column ${name}`);
  }
  const added: ColumnDefinition[] = source
    .filter(({ name }) => positionOf(table.columns, name) < 0)
    .map(({ name, type }) => ({ name, type: withoutLimits(type) }));
  const evolved = { ...table, columns: [...table.columns, ...added] };
  if (added.length > 0) checkColumnNames(evolved);
  return evolved;
}

function differsInFields(source: DataType, target: DataType): boolean {
  if (source.kind !== target.kind) return false;
  if (source.kind !== "struct" || target.kind !== "struct") {
    return partsOf(source).some((part, index) => differsInFields(part, partsOf(target)[index]));
  }
  const differs = ({ name, type }: Field): boolean => {
    const counterpart = target.fields[positionOf(target.fields, name)];
    return !counterpart || differsInFields(type, counterpart.type);
  };
  return source.fields.length !== target.fields.length || source.fields.some(differs);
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
