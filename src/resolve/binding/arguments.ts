import { type DataType, STRING, sameType, withoutLimits } from "../../../runtime/values/types.js";
import type * as Syntax from "../../syntax/index.js";
import { markersIn, nodesIn } from "../../syntax/walk.js";
import { call, data, read } from "../../typed/build.js";
import type { Expression, Variable } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";

const HAS_NO_TEXT_FORM = new Set(["array", "map", "struct", "binary", "variant", "void"]);

/**
 * Reads an argument of a module, whatever the caller passed, as a value of `type`. It goes by way of text, so that a
 * bundle holds one cast for it and not every cast to that type.
 */
export function typedArgument(frame: Variable, name: string, type: DataType, ansi = true): Expression {
  if (HAS_NO_TEXT_FORM.has(type.kind))
    return call("argumentAs", [read(frame), data(name), data(type)], type, "introduce");
  const text = {
    ...call("argumentText", [read(frame), data(name), data(type.kind)], STRING, "introduce"),
    exact: true,
  };
  return cast(text, type, ansi ? "ansi" : "legacy");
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
