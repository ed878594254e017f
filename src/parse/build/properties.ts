import { condition, DUPLICATE_KEY } from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import type * as Tree from "../generated/SqlParser.js";
import { type Builder, findRepeated, optional, present, spanOf } from "./builder.js";
import { decodeString, optionalString } from "./literals.js";

export function buildProperties(node: Tree.PropertiesContext | null | undefined, builder: Builder): Syntax.Property[] {
  const keys = new Set<string>();
  return (node?.property() ?? []).map((property) => {
    const key =
      optional(property.STRING(), decodeString) ?? builder.plainName(present(property.qualifiedName())).parts.join(".");
    if (keys.has(key)) throw condition(DUPLICATE_KEY, { keyColumn: key }).at(spanOf(property));
    keys.add(key);
    const value = property.propertyValue();
    return {
      key,
      value:
        optionalString(value?.quoted()) ?? value?.getText().replace(/^(true|false)$/i, (word) => word.toLowerCase()),
    };
  });
}

export function buildPartition(node: Tree.PartitionContext | null, builder: Builder): Syntax.Partition {
  const partition = (node?.partitionValue() ?? []).map((entry) => ({
    column: builder.identifier(entry.name()),
    value: optional(entry.expression(), (value) => builder.expression(value)),
  }));
  const repeated = findRepeated(partition.map(({ column }) => column));
  if (repeated) throw condition(DUPLICATE_KEY, { keyColumn: repeated.text }).at(repeated.span);
  return partition;
}
