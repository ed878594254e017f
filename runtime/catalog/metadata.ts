import type { Context } from "../context.js";
import { condition, UNRESOLVED_COLUMN } from "../errors/index.js";
import { type ContainerName, findContainer } from "./containers.js";
import type { Metadata, Properties, TableDefinition } from "./definitions.js";
import { containerKey } from "./names.js";
import { putRelation, requireRelation } from "./relations.js";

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

export function tableFeatures(properties: Properties = {}): Pick<TableDefinition, "columnMapping" | "typeWidening"> {
  const values = new Map(Object.entries(properties).map(([key, value]) => [key.toLowerCase(), value.toLowerCase()]));
  return {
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
  const position = relation.columns.findIndex((column) => column.name.toLowerCase() === columnName.toLowerCase());
  if (position < 0) throw condition(UNRESOLVED_COLUMN, { objectName: columnName, proposal: "" }, "WITHOUT_SUGGESTION");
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
export function checkRelationExists(context: Context, name: readonly string[]): void {
  requireRelation(context, name);
}
