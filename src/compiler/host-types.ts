import type { DataType } from "../../runtime/values/types.js";
import { stringLiteral } from "../emit/literals.js";

/** `__proto__` needs no care in a type. */
export const typeKey = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name));

const RETURNED: Partial<Record<DataType["kind"], string>> = {
  void: "null",
  boolean: "boolean",
  tinyint: "number",
  smallint: "number",
  int: "number",
  float: "number",
  double: "number",
  bigint: "bigint",
  decimal: "Decimal",
  timestamp: "Date",
  binary: "Uint8Array",
  variant: "unknown",
};

const ACCEPTED: Partial<Record<DataType["kind"], string>> = {
  bigint: "bigint | number",
  decimal: "Decimal | number | string",
  timestamp: "Date | string",
};

/** The TypeScript type of a value that the library hands out or, with `accepted`, takes in. */
export function hostType(type: DataType, nullable: boolean, accepted = false): string {
  const inner = (part: DataType, mayBeNull = true): string => hostType(part, mayBeNull, accepted);
  const readonly = accepted ? "Readonly" : "";
  let name = (accepted ? ACCEPTED[type.kind] : undefined) ?? RETURNED[type.kind] ?? "string";
  if (type.kind === "array") name = `${readonly}Array<${inner(type.element)}>`;
  if (type.kind === "map") name = `${readonly}Map<${inner(type.key, false)}, ${inner(type.value)}>`;
  if (type.kind === "struct") {
    const types = new Map(type.fields.map((field) => [typeKey(field.name), inner(field.type)]));
    name = objectType([...types]);
  }
  return nullable && name !== "null" && name !== "unknown" ? `${name} | null` : name;
}

const objectType = (properties: readonly (readonly [string, string])[]): string =>
  properties.length === 0
    ? "Record<string, never>"
    : `{ ${properties.map(([key, type]) => `${key}: ${type}`).join("; ")} }`;
