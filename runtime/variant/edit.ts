// Changed copies of a VARIANT.

import { DOCUMENT_DEPTH } from "../documents/json/tree.js";
import { condition, INVALID_VARIANT_PATH, VARIANT_DUPLICATE_KEY, VARIANT_PATH_TYPE_MISMATCH } from "../errors/index.js";
import { COLLECTION_SIZE, checkLimit } from "../limits.js";
import type { Row, Variant } from "../values/value.js";
import { elementsOf, entriesOf, VARIANT_NULL, variantArray } from "./build.js";
import { objectOfDistinctKeys } from "./casts.js";
import { parseVariantPath, type VariantStep, variantChild } from "./inspect.js";

/** Gives what takes the place of the child at the end of a path: nothing, one value, or two in an array. */
type Change = (child: Variant | undefined, step: VariantStep) => readonly Variant[];

interface Edit {
  readonly change: Change;
  /** Whether missing parts of the path are made. */
  readonly creates: boolean;
  /** Called where a step meets the wrong kind of value. `null` leaves the whole result NULL. */
  readonly mismatch: (variant: Variant) => Variant | null;
}

function stepsOf(path: string, takesRoot = false): readonly VariantStep[] {
  const steps = parseVariantPath(path);
  if (steps === undefined || (steps.length === 0 && !takesRoot)) throw condition(INVALID_VARIANT_PATH, { path });
  return steps;
}

function replaceChild(parent: Variant, step: VariantStep, children: readonly Variant[]): Variant {
  if (step.kind === "name") {
    const others = entriesOf(parent)?.filter(([key]) => key !== step.name) ?? [];
    return objectOfDistinctKeys([...others, ...children.map((child) => [step.name, child] as const)]);
  }
  checkLimit(COLLECTION_SIZE, step.index);
  const elements = elementsOf(parent) ?? [];
  const before = Array.from({ length: step.index }, (_, index) => elements[index] ?? VARIANT_NULL);
  return variantArray([...before, ...children, ...elements.slice(step.index + 1)]);
}

function apply(parent: Variant, [step, ...rest]: readonly VariantStep[], edit: Edit): Variant | null {
  if (parent.type.kind !== (step.kind === "name" ? "map" : "array")) return edit.mismatch(parent);
  const child = variantChild(parent, step);
  if (child === undefined && !edit.creates) return parent;
  if (rest.length === 0) return replaceChild(parent, step, edit.change(child, step));
  const changed = apply(child ?? (rest[0].kind === "name" ? objectOfDistinctKeys([]) : variantArray([])), rest, edit);
  return changed && replaceChild(parent, step, [changed]);
}

function refusal(path: string, raises: boolean): () => null {
  return () => {
    if (raises) throw condition(VARIANT_PATH_TYPE_MISMATCH, { path });
    return null;
  };
}

function depthOf(variant: Variant): number {
  const children = elementsOf(variant) ?? entriesOf(variant)?.map(([, field]) => field);
  return children ? 1 + children.reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0) : 0;
}

function put(
  variant: Variant,
  path: string,
  value: Variant,
  edit: Omit<Edit, "mismatch">,
  raises: boolean,
): Variant | null {
  const steps = stepsOf(path);
  checkLimit(DOCUMENT_DEPTH, steps.length + depthOf(value));
  return apply(variant, steps, { ...edit, mismatch: refusal(path, raises) });
}

export function variantSet(
  variant: Variant,
  path: string,
  value: Variant,
  creates: boolean,
  raises: boolean,
): Variant | null {
  return put(variant, path, value, { change: () => [value], creates }, raises);
}

export function variantInsert(variant: Variant, path: string, value: Variant, raises: boolean): Variant | null {
  let repeated: string | undefined;
  const change: Change = (child, step) => {
    if (child && step.kind === "name") repeated = step.name;
    return child && step.kind === "index" ? [value, child] : [value];
  };
  const result = put(variant, path, value, { change, creates: true }, raises);
  if (repeated !== undefined && raises) throw condition(VARIANT_DUPLICATE_KEY, { key: repeated });
  return repeated === undefined ? result : null;
}

export function variantArrayAppend(variant: Variant, path: string, value: Variant, raises: boolean): Variant | null {
  const steps = stepsOf(path, true);
  const target = steps.reduce<Variant | undefined>((found, step) => found && variantChild(found, step), variant);
  const end = `${path}[${(target && elementsOf(target)?.length) ?? 0}]`;
  return put(variant, end, value, { change: () => [value], creates: target !== undefined }, raises);
}

export function variantDelete(variant: Variant, paths: Row): Variant {
  const edit: Edit = { change: () => [], creates: false, mismatch: (unchanged) => unchanged };
  return paths.reduce<Variant>(
    (rest, path) => (path === null ? rest : (apply(rest, stepsOf(path as string), edit) ?? rest)),
    variant,
  );
}

export function variantStripNulls(variant: Variant, inArrays: boolean): Variant {
  const strip = (part: Variant): Variant => variantStripNulls(part, inArrays);
  const elements = elementsOf(variant)?.filter(({ value }) => value !== null || !inArrays);
  if (elements) return variantArray(elements.map(strip));
  const entries = entriesOf(variant)?.filter(([, { value }]) => value !== null);
  return entries ? objectOfDistinctKeys(entries.map(([key, field]) => [key, strip(field)])) : variant;
}
