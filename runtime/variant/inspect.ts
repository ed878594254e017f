// Reading a VARIANT: its parts and its schema.

import { type PathStep, parsePath } from "../documents/path.js";
import { mergeTypes, writeSchema } from "../documents/schema.js";
import { condition, INVALID_VARIANT_GET_PATH } from "../errors/index.js";
import type { Accumulator } from "../operators/accumulator.js";
import { arrayType, type DataType, structType, VARIANT, VOID } from "../values/types.js";
import type { Row, Value, Variant } from "../values/value.js";
import { elementsOf, entriesOf, fieldOf } from "./build.js";

export type VariantStep = Exclude<PathStep, { kind: "all" }>;

export function parseVariantPath(text: string): readonly VariantStep[] | undefined {
  const path = parsePath(text);
  return path?.every((step) => step.kind !== "all") ? path : undefined;
}

export const variantChild = (variant: Variant, step: VariantStep): Variant | undefined =>
  step.kind === "name" ? fieldOf(variant, step.name) : elementsOf(variant)?.[step.index];

export function variantAt(variant: Variant, path: string): Variant | null {
  const steps = parseVariantPath(path);
  if (steps === undefined) throw condition(INVALID_VARIANT_GET_PATH, { path });
  let found: Variant | undefined = variant;
  for (const step of steps) found &&= variantChild(found, step);
  return found ?? null;
}

export const isVariantNull = (variant: Variant | null): boolean => variant?.value === null;

/** Rows of position, key and value. */
export function explodeVariant(variant: Variant): Row[] {
  const entries = entriesOf(variant) ?? elementsOf(variant)?.map((element) => [null, element]) ?? [];
  return entries.map((entry, position) => [position, ...entry]);
}

function schemaOf(variant: Variant): DataType {
  const elements = elementsOf(variant);
  if (elements)
    return arrayType(elements.reduce((type, element) => mergeTypes(type, schemaOf(element), VARIANT), VOID));
  const entries = entriesOf(variant);
  return entries ? structType(entries.map(([name, field]) => ({ name, type: schemaOf(field) }))) : variant.type;
}

export const schemaOfVariant = (variant: Variant): string => writeSchema(schemaOf(variant), "OBJECT");

export function variantSchemaAccumulator(): Accumulator {
  let merged = VOID;
  return {
    add(variant: Value): void {
      merged = mergeTypes(merged, schemaOf(variant as Variant), VARIANT);
    },
    result: () => writeSchema(merged, "OBJECT"),
  };
}
