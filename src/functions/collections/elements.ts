import { type ArrayType, type DataType, type MapType, sameType } from "../../../runtime/values/types.js";
import { construct, retype } from "../../typed/build.js";
import type { Expression, Static } from "../../typed/expression.js";
import { coerce } from "../../types/coercion.js";
import { alignCollations, requireDeterminate } from "../../types/collation.js";
import type { Widening } from "../../types/common-type.js";
import { comparatorOf, isOrderable, keyOf } from "../../types/ordering.js";
import { ANY, ANY_ARRAY, ANY_MAP, mismatch, sqlName, type TypeRule, typeRule } from "../../types/rules.js";
import type { CallSite, ValueParameter } from "../declaration.js";

export const array = (name = "array"): ValueParameter => ({ name, type: ANY_ARRAY });
export const map = (name = "map"): ValueParameter => ({ name, type: ANY_MAP });
export const value = (name: string): ValueParameter => ({ name, type: ANY });

/** Many of these functions refuse an untyped NULL, which other functions would cast. */
export function strictly(kind: "array" | "map", name: string = kind): ValueParameter {
  return {
    name,
    type: typeRule(kind === "array" ? "an array" : "a map", (type) => (type.kind === kind ? type : undefined)),
  };
}

export const exactly = (wanted: DataType): TypeRule =>
  typeRule(sqlName(wanted), (type) => (sameType(type, wanted) ? type : undefined));

export const elementTypeOf = ({ type }: Expression): DataType => (type as ArrayType).element;
export const mapTypeOf = ({ type }: Expression): MapType => type as MapType;
export const firstType = ([first]: readonly Expression[]): DataType => first.type;

function requireOrderable(type: DataType, site: CallSite): void {
  requireDeterminate(type);
  if (!isOrderable(type))
    throw mismatch(`${site.name} cannot compare values of ${sqlName(type)}.`, "INVALID_ORDERING_TYPE");
}

export function orderOf(type: DataType, site: CallSite): Static {
  requireOrderable(type, site);
  return comparatorOf(type);
}

/** The last argument of a runtime function that tests equality. Most types need none. */
export function equalityOf(type: DataType, site: CallSite): Static[] {
  requireOrderable(type, site);
  const key = keyOf(type);
  return key ? [key] : [];
}

const soughtTypeOf = (type: DataType): DataType => (type.kind === "map" ? type.key : (type as ArrayType).element);

const holding = (type: DataType, sought: DataType): DataType =>
  type.kind === "map" ? { ...type, key: sought } : { kind: "array", element: sought };

/** Gives a value and the elements of an array, or the keys of a map, one type. */
export function matchElement(
  collection: Expression,
  element: Expression,
  widen: Widening,
  site: CallSite,
): [Expression, Expression] {
  const [alignedCollection, wrapper] = alignCollations([
    collection,
    construct([element], holding(collection.type, element.type)),
  ]);
  const common = widen(soughtTypeOf(alignedCollection.type), soughtTypeOf(wrapper.type), site.ansi);
  if (common === undefined) {
    const subcondition = collection.type.kind === "map" ? "MAP_FUNCTION_DIFF_TYPES" : "ARRAY_FUNCTION_DIFF_TYPES";
    throw mismatch(`${site.name} cannot use ${sqlName(element.type)} with ${sqlName(collection.type)}.`, subcondition);
  }
  const alignedElement = retype(element, soughtTypeOf(wrapper.type));
  return [
    coerce(alignedCollection, holding(alignedCollection.type, common), site.ansi),
    coerce(alignedElement, common, site.ansi),
  ];
}
