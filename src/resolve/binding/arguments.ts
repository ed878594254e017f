import { hasTextForm } from "../../../runtime/script/arguments.js";
import { type DataType, STRING, sameType, withoutLimits } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { markersIn, nodesIn } from "../../syntax/walk.js";
import { call, data, read } from "../../typed/build.js";
import type { Expression, Variable } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";

/**
 * Reads an argument of a module, whatever the caller passed, as a value of `type`. It goes by way of text, so that a
 * bundle holds one cast for it and not every cast to that type.
 */
export function typedArgument(frame: Variable, name: string, type: DataType, ansi = true): Expression {
  const given = hasTextForm(type)
    ? { ...call("argumentText", [read(frame), data(name), data(type.kind)], STRING, "introduce"), exact: true }
    : call("argumentAs", [read(frame), data(name), data(type)], withTextParts(type), "introduce");
  return cast(given, type, ansi ? "ansi" : "legacy");
}

function withTextParts(type: DataType): DataType {
  if (type.kind === "array") return { ...type, element: withTextParts(type.element) };
  if (type.kind === "map") return { ...type, key: withTextParts(type.key), value: withTextParts(type.value) };
  if (type.kind !== "struct") return hasTextForm(type) ? STRING : type;
  return { ...type, fields: type.fields.map((field) => ({ ...field, type: withTextParts(field.type) })) };
}

/** The parameters that a piece of SQL only ever casts, each to one type. */
export function parameterTypesIn(syntax: unknown): Map<string, DataType> {
  const casts = new Map<Syntax.Expression, DataType>();
  for (const node of nodesIn(syntax)) if (node.kind === "cast" && !node.safe) casts.set(node.operand, node.type);
  const types = new Map<string, DataType>();
  for (const marker of markersIn(syntax)) {
    const type = casts.get(marker);
    if (type && typeof marker.key === "string" && !types.has(marker.key)) types.set(marker.key, withoutLimits(type));
  }
  for (const marker of markersIn(syntax)) {
    const [used, first] = [casts.get(marker), types.get(String(marker.key))];
    if (first && !(used && sameType(withoutLimits(used), first))) types.delete(String(marker.key));
  }
  return types;
}
