import type { Context } from "../context.js";
import { condition, INVALID_HOST_VALUE, UNBOUND_SQL_PARAMETER } from "../errors/index.js";
import { decimalToString } from "../values/decimal.js";
import { doubleToString } from "../values/float.js";
import { type DataType, decimalType, STRING, sameType, structType, typeName } from "../values/types.js";
import type { Long, MapValue, Row, Value, Variant } from "../values/value.js";
import { toVariant } from "../variant/casts.js";
import { type Frame, fieldsOf, frameOf, rowOf } from "./frame.js";

/** The arguments of one statement: by name, where a widget may stand in, or by position among all the arguments. */
export function takeArguments(context: Context, given: Frame, keys: readonly (string | number)[]): Frame {
  const taken = keys.map((key) => {
    const widget = typeof key === "string" ? context.widgets.get(key) : undefined;
    const found = findArgument(given, key) ?? (widget === undefined ? undefined : { type: STRING, value: widget });
    if (found) return found;
    throw condition(UNBOUND_SQL_PARAMETER, { name: typeof key === "string" ? `:${key}` : `?${key + 1}` });
  });
  const fields = taken.map(({ type }, at) => ({ name: typeof keys[at] === "string" ? keys[at] : "", type }));
  return frameOf(
    structType(fields),
    taken.map(({ value }) => value),
  );
}

export function findArgument(frame: Frame, key: string | number): Variant | undefined {
  const fields = fieldsOf(frame);
  const at = fields.findIndex(({ name }, position) => (name === "" ? position === key : name === key));
  return at < 0 ? undefined : { type: fields[at].type, value: rowOf(frame)[at] };
}

export const hasArgument = (frame: Frame, name: string): boolean => findArgument(frame, name) !== undefined;

function requireArgument(frame: Frame, name: string): Variant {
  const found = findArgument(frame, name);
  if (!found) throw condition(UNBOUND_SQL_PARAMETER, { name });
  return found;
}

export const hasTextForm = ({ kind }: DataType): boolean => !/^(array|map|struct|binary|variant|void)$/.test(kind);

/** A text that casts to a type of the kind `target` as the argument itself would. */
export function argumentText(frame: Frame, name: string, target: string): string | null {
  return textOf(requireArgument(frame, name), name, target);
}

function textOf({ type, value }: Variant, name: string, target: string): string | null {
  if (value === null || typeof value === "string") return value;
  if (typeof value === "object") throw mismatch(name, type, target);
  if (typeof value === "boolean") return String(target === "boolean" || target === "string" ? value : Number(value));
  if (type.kind === "timestamp") return new Date(Number(value) / 1000).toISOString();
  if (target === "boolean") return String(value !== 0);
  if (/^(date|time)/.test(target)) throw mismatch(name, type, target);
  const whole = target.endsWith("int");
  if (type.kind === "double") return whole ? String(Math.trunc(Number(value))) : doubleToString(Number(value));
  const text = type.kind === "decimal" ? decimalToString(value, type.scale) : String(value);
  return whole ? text.split(".")[0] : text;
}

/** An argument in the shape of `target`, with text for each part that has a text form, so that one cast serves. */
export function argumentAs(frame: Frame, name: string, target: DataType): Value {
  const conform = (value: Value, from: DataType, to: DataType): Value => {
    if (value === null) return null;
    if (hasTextForm(to)) return textOf({ type: from, value }, name, to.kind);
    if (from.kind === "array" && to.kind === "array")
      return (value as Row).map((item) => conform(item, from.element, to.element));
    if (from.kind === "map" && to.kind === "map") {
      const keys = (value as MapValue).keys.map((key) => conform(key, from.key, to.key));
      return { keys, values: (value as MapValue).values.map((item) => conform(item, from.value, to.value)) };
    }
    if (from.kind === "struct" && to.kind === "struct") {
      const parts = to.fields.map((field) => findArgument(frameOf(from, value as Row), field.name));
      return parts.map((part, at) => (part ? conform(part.value, part.type, to.fields[at].type) : null));
    }
    if (sameType(from, to)) return value;
    if (to.kind === "variant" && hasOnlyTextKeys(from)) return toVariant(value, from);
    throw mismatch(name, from, typeName(to));
  };
  const { type, value } = requireArgument(frame, name);
  return conform(value, type, target);
}

function hasOnlyTextKeys(type: DataType): boolean {
  if (type.kind === "map") return /^(string|void)$/.test(type.key.kind) && hasOnlyTextKeys(type.value);
  if (type.kind === "array") return hasOnlyTextKeys(type.element);
  return type.kind !== "struct" || type.fields.every((field) => hasOnlyTextKeys(field.type));
}

function mismatch(name: string, given: DataType, wanted: string): unknown {
  return condition(INVALID_HOST_VALUE, {
    detail: `The parameter ${name} needs ${wanted}, and got ${typeName(given)}.`,
  });
}

export function withArgument(frame: Frame, name: string, type: DataType, value: Value): Frame {
  const fields = fieldsOf(frame);
  const at = fields.findIndex((field) => field.name === name);
  return frameOf(structType(fields.with(at, { name, type })), rowOf(frame).with(at, value));
}

/** A USING argument takes the type of its value written as a literal, so a DECIMAL shrinks to its digits. */
export function narrowDecimals(frame: Frame): Frame {
  const row = rowOf(frame);
  const fields = fieldsOf(frame).map(({ name, type }, at) => {
    if (type.kind !== "decimal" || row[at] === null) return { name, type };
    const digits = String(row[at] as Long).replace("-", "").length;
    return { name, type: decimalType(Math.max(digits, type.scale), type.scale) };
  });
  return frameOf(structType(fields), row);
}

export function createWidget(context: Context, name: string, value: string): void {
  context.widgets.set(name, value);
}

export function removeWidget(context: Context, name: string): void {
  context.widgets.delete(name);
}
