// Types that are inferred from documents: how two merge, and how one is written.

import { compareStrings } from "../values/compare.js";
import { MAXIMUM_PRECISION } from "../values/decimal.js";
import {
  arrayType,
  type DataType,
  type DecimalType,
  DOUBLE,
  decimalType,
  type Field,
  structType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  typeName,
} from "../values/types.js";

const isNumber = ({ kind }: DataType): boolean => ["bigint", "decimal", "float", "double"].includes(kind);
const holdsDate = ({ kind }: DataType): boolean => kind === "date" || kind.startsWith("timestamp");

const asDecimal = (type: DataType): DecimalType | undefined =>
  type.kind === "decimal" ? type : type.kind === "bigint" ? decimalType(20, 0) : undefined;

function mergeNumbers(left: DecimalType | undefined, right: DecimalType | undefined): DataType {
  if (left === undefined || right === undefined) return DOUBLE;
  const scale = Math.max(left.scale, right.scale);
  const precision = Math.max(left.precision - left.scale, right.precision - right.scale) + scale;
  return precision > MAXIMUM_PRECISION ? DOUBLE : decimalType(precision, scale);
}

/** The fields in the order of their names, each name once. */
export function mergeFields(fields: readonly Field[], fallback: DataType): DataType {
  const types = new Map<string, DataType>();
  for (const { name, type } of fields) types.set(name, mergeTypes(types.get(name) ?? type, type, fallback));
  return structType(
    [...types].sort(([left], [right]) => compareStrings(left, right)).map(([name, type]) => ({ name, type })),
  );
}

/** A type for the values of both, which is `fallback` where they have nothing in common. */
export function mergeTypes(left: DataType, right: DataType, fallback: DataType): DataType {
  if (left === right || right.kind === "void") return left;
  if (left.kind === "void") return right;
  if (left.kind === "array" && right.kind === "array")
    return arrayType(mergeTypes(left.element, right.element, fallback));
  if (left.kind === "struct" && right.kind === "struct")
    return mergeFields([...left.fields, ...right.fields], fallback);
  if (left.kind === right.kind && left.kind !== "decimal") return left;
  if (isNumber(left) && isNumber(right)) return mergeNumbers(asDecimal(left), asDecimal(right));
  if (!holdsDate(left) || !holdsDate(right)) return fallback;
  return left.kind === "timestamp" || right.kind === "timestamp" ? TIMESTAMP : TIMESTAMP_NTZ;
}

const quoteIfNeeded = (name: string): string =>
  /^[a-z_]\w*$/i.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;

export function writeSchema(type: DataType, structWord: "STRUCT" | "OBJECT"): string {
  if (type.kind === "array") return `ARRAY<${writeSchema(type.element, structWord)}>`;
  if (type.kind !== "struct") return typeName(type).toUpperCase();
  const fields = type.fields.map((field) => `${quoteIfNeeded(field.name)}: ${writeSchema(field.type, structWord)}`);
  return `${structWord}<${fields.join(", ")}>`;
}
