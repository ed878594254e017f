import type { DataType } from "../../runtime/values/types.js";

const INTEGER_BITS: Partial<Record<DataType["kind"], number>> = { tinyint: 8, smallint: 16, int: 32, bigint: 64 };

/** The width of an integer type, and 0 for any other. */
export const bitsOf = (type: DataType): number => INTEGER_BITS[type.kind] ?? 0;

export const isIntegral = (type: DataType): boolean => bitsOf(type) > 0;
export const isFloating = (type: DataType): boolean => type.kind === "float" || type.kind === "double";
export const isNumeric = (type: DataType): boolean => isIntegral(type) || isFloating(type) || type.kind === "decimal";

export const isDatetime = ({ kind }: DataType): boolean =>
  kind === "date" || kind === "timestamp" || kind === "timestamp_ntz";

export const isInterval = ({ kind }: DataType): boolean =>
  kind === "yearMonth" || kind === "dayTime" || kind === "interval";

export const isTemporal = (type: DataType): boolean => isDatetime(type) || isInterval(type) || type.kind === "time";
export const isNested = ({ kind }: DataType): boolean => kind === "array" || kind === "map" || kind === "struct";

/** The types that Spark lets stand in for a string, or a string for them. */
export const isAtomic = (type: DataType): boolean =>
  !isNested(type) && type.kind !== "void" && type.kind !== "interval";

/** The types directly inside this one. */
export function partsOf(type: DataType): readonly DataType[] {
  switch (type.kind) {
    case "array":
      return [type.element];
    case "map":
      return [type.key, type.value];
    case "struct":
      return type.fields.map((field) => field.type);
    default:
      return [];
  }
}

/** The same kind of nested type, around other parts. */
export function withParts(type: DataType, parts: readonly DataType[]): DataType {
  switch (type.kind) {
    case "array":
      return { kind: "array", element: parts[0] };
    case "map":
      return { kind: "map", key: parts[0], value: parts[1] };
    case "struct":
      return { kind: "struct", fields: type.fields.map(({ name }, index) => ({ name, type: parts[index] })) };
    default:
      return type;
  }
}

/** Combines two nested types of one shape part by part, keeping the field names of `left`. */
export function zipParts(
  left: DataType,
  right: DataType,
  combine: (left: DataType, right: DataType) => DataType | undefined,
): DataType | undefined {
  const [leftParts, rightParts] = [partsOf(left), partsOf(right)];
  if (!isNested(left) || left.kind !== right.kind || leftParts.length !== rightParts.length) return undefined;
  const parts = leftParts.map((part, index) => combine(part, rightParts[index]));
  return parts.every((part) => part !== undefined) ? withParts(left, parts) : undefined;
}

export function containsType(type: DataType, test: (type: DataType) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => containsType(part, test));
}
