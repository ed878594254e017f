import type { Context } from "../context.js";
import { condition, ROUTINE_NOT_FOUND } from "../errors/index.js";
import { type ContainerName, findContainer } from "./containers.js";
import type { Metadata, Properties, TableDefinition } from "./definitions.js";
import { containerKey, joinName } from "./names.js";
import { putRelation, requireColumn, requireRelation } from "./relations.js";

export interface MetadataChange {
  /** NULL removes it. */
  readonly comment?: string | null;
  readonly set?: Properties;
  readonly unset?: readonly string[];
}

function changed(metadata: Metadata | undefined, { comment, set, unset = [] }: MetadataChange): Metadata {
  const entries = Object.entries({ ...metadata?.properties, ...set }).filter(([key]) => !unset.includes(key));
  const newComment = comment === undefined ? (set?.comment ?? metadata?.comment) : (comment ?? undefined);
  return { ...metadata, comment: newComment, properties: Object.fromEntries(entries) };
}

export function tableFeatures(
  properties: Properties = {},
): Pick<TableDefinition, "appendOnly" | "columnMapping" | "typeWidening"> {
  const values = new Map(Object.entries(properties).map(([key, value]) => [key.toLowerCase(), value.toLowerCase()]));
  return {
    appendOnly: values.get("delta.appendonly") === "true",
    columnMapping: (values.get("delta.columnmapping.mode") ?? "none") !== "none",
    typeWidening: values.get("delta.enabletypewidening") === "true",
  };
}

export function annotateRelation(context: Context, name: readonly string[], change: MetadataChange): void {
  const relation = requireRelation(context, name);
  const metadata = changed(relation.metadata, change);
  putRelation(context.catalog, {
    ...relation,
    ...(relation.kind === "table" && tableFeatures(metadata.properties)),
    metadata,
  });
}

export function annotateColumn(
  context: Context,
  name: readonly string[],
  columnName: string,
  change: MetadataChange,
): void {
  const relation = requireRelation(context, name);
  const position = requireColumn(relation, columnName);
  const column = relation.columns[position];
  const columns = relation.columns.with(position, { ...column, metadata: changed(column.metadata, change) });
  putRelation(context.catalog, { ...relation, columns });
}

export function annotateContainer(
  context: Context,
  name: ContainerName,
  change: MetadataChange,
  collation?: string,
): void {
  const container = findContainer(context, name);
  context.catalog.change();
  const contents = { collation: collation ?? container.collation, metadata: changed(container.metadata, change) };
  context.catalog.containers.set(containerKey(container), { ...container, ...contents });
}

/** All that OPTIMIZE, GRANT and their like have to do here. */
export function checkExists(
  context: Context,
  kind: ContainerName["kind"] | "table" | "column" | "routine",
  name: readonly string[],
): void {
  if (kind === "table") requireRelation(context, name);
  else if (kind === "column") requireColumn(requireRelation(context, name.slice(0, -1)), name[name.length - 1]);
  else if (kind !== "routine") findContainer(context, { kind, name });
  else if (!context.catalog.findRoutine(name))
    throw condition(ROUTINE_NOT_FOUND, { routineName: joinName(name), proposal: "" });
}
