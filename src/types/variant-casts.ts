import { type DataType, VARIANT } from "../../runtime/values/types.js";
import { call, data } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import { containsType, isInterval } from "./classes.js";
import { SESSION_ZONE } from "./local-time.js";
import type { CastMode } from "./scalar-casts.js";

/** Whether a VARIANT can hold the values of a type, with its maps and structs as objects. */
export function fitsInVariant(type: DataType): boolean {
  return !containsType(
    type,
    (part) =>
      isInterval(part) ||
      part.kind === "time" ||
      part.kind === "void" ||
      (part.kind === "map" && part.key.kind !== "string"),
  );
}

export const variantOf = (operand: Expression): Expression => call("toVariant", [operand, data(operand.type)], VARIANT);

/** A value that does not fit raises even with ANSI mode off. Only `to_variant_object` takes maps and structs. */
export function variantCast(operand: Expression, to: DataType, mode: CastMode): Expression | undefined {
  if (to.kind === "variant") {
    const holdsObjects = containsType(operand.type, ({ kind }) => kind === "map" || kind === "struct");
    return fitsInVariant(operand.type) && !holdsObjects ? variantOf(operand) : undefined;
  }
  if (to.kind === "string") return call("variantToString", [operand, SESSION_ZONE], to, "introduce");
  if (!fitsInVariant(to)) return undefined;
  return call("fromVariant", [operand, data(to), data(mode !== "try"), SESSION_ZONE], to, "introduce");
}
