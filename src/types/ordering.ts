import type { DataType } from "../../runtime/values/types.js";
import { data, exported, list, prepared } from "../typed/build.js";
import type { Static } from "../typed/expression.js";
import { containsType, isFloating, isNested } from "./classes.js";

export const isOrderable = (type: DataType): boolean =>
  !containsType(type, ({ kind }) => kind === "map" || kind === "variant" || kind === "interval");

/** Whether JavaScript's `<` gives Spark's order. NaN and the characters beyond U+FFFF spoil it for two types. */
export const comparesNatively = (type: DataType): boolean =>
  isOrderable(type) && !isNested(type) && !isFloating(type) && type.kind !== "string" && type.kind !== "binary";

/** Whether JavaScript's `===` gives Spark's equality. */
export const equalsNatively = (type: DataType): boolean =>
  type.kind === "string" ? type.collation === undefined : comparesNatively(type);

/** A `Comparator` for an orderable type. */
export function comparatorOf(type: DataType): Static {
  switch (type.kind) {
    case "float":
    case "double":
      return exported("compareDoubles");
    case "string":
      return type.collation ? prepared("collationComparator", data(type.collation)) : exported("compareStrings");
    case "binary":
      return exported("compareBinaries");
    case "array":
      return prepared("arrayComparator", comparatorOf(type.element));
    case "struct":
      return prepared("structComparator", list(type.fields.map((field) => comparatorOf(field.type))));
    default:
      return exported("compareNatively");
  }
}

/** A `KeyFunction`, or `undefined` where a value is its own key. A `Map` already equates NaN with NaN, and -0 with 0. */
export function keyOf(type: DataType): Static | undefined {
  switch (type.kind) {
    case "string":
      return type.collation ? prepared("collationKey", data(type.collation)) : undefined;
    case "binary":
      return exported("binaryKey");
    case "interval":
      return exported("calendarIntervalKey");
    case "variant":
      return exported("variantKey");
    case "array":
      return prepared("arrayKey", keyFunctionOf(type.element));
    case "map":
      return prepared("mapKey", keyFunctionOf(type.key), keyFunctionOf(type.value));
    case "struct":
      return prepared("structKey", list(type.fields.map((field) => keyFunctionOf(field.type))));
    default:
      return undefined;
  }
}

export const keyFunctionOf = (type: DataType): Static => keyOf(type) ?? exported("ownKey");
