import {
  condition,
  INVALID_EXTRACT_BASE_FIELD_TYPE,
  INVALID_EXTRACT_FIELD_TYPE,
} from "../../../runtime/errors/index.js";
import { INT, VOID } from "../../../runtime/values/types.js";
import { call, coalesce, intLiteral, literal } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { isIntegral } from "../../types/classes.js";
import { coerce } from "../../types/coercion.js";
import { implicitTarget, tightestType } from "../../types/common-type.js";
import { fieldsIn, selectField } from "../../types/fields.js";
import { ANY_ARRAY, ANY_MAP, mismatch, oneOf, sqlName } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { array, elementTypeOf, equalityOf, mapTypeOf, matchElement, strictly, value } from "./elements.js";

const lookUp = (map: Expression, key: Expression, site: CallSite): Expression =>
  call("mapGet", [map, key, ...equalityOf(key.type, site)], mapTypeOf(map).value, "introduce");

function subscriptArray(base: Expression, index: Expression, site: CallSite): Expression {
  if (!isIntegral(index.type) && index.type.kind !== "void") {
    throw mismatch(`The index of an array must be an integer, and this is ${sqlName(index.type)}.`);
  }
  const operands = [base, coerce(index, INT, site.ansi)];
  return call(site.ansi ? "elementAtIndex" : "elementOrNull", operands, elementTypeOf(base), "introduce");
}

function subscriptMap(base: Expression, key: Expression, site: CallSite): Expression {
  const { key: type } = mapTypeOf(base);
  if (!implicitTarget(key.type, type, site.ansi)) {
    throw mismatch(`The keys of this map are ${sqlName(type)}, and this is ${sqlName(key.type)}.`);
  }
  return lookUp(base, coerce(key, type, site.ansi), site);
}

function subscript([base, key]: readonly Expression[], site: CallSite): Expression {
  const { type } = base;
  if (type.kind === "void") return literal(null, VOID);
  if (type.kind === "map") return subscriptMap(base, key, site);
  const name = key.kind === "literal" && key.type.kind === "string" ? key.value : null;
  const fields = fieldsIn(type);
  if (typeof name === "string" && fields) return selectField(base, fields, name);
  if (type.kind === "array") return subscriptArray(base, key, site);
  if (type.kind === "struct") throw condition(INVALID_EXTRACT_FIELD_TYPE, { extraction: sqlName(key.type) });
  throw condition(INVALID_EXTRACT_BASE_FIELD_TYPE, { other: sqlName(type) });
}

function elementAt([base, key]: readonly Expression[], site: CallSite): Expression {
  if (base.type.kind === "map") return lookUp(...matchElement(base, key, tightestType, site), site);
  if (base.type.kind !== "array")
    throw mismatch(`${site.name} reads an array or a map, and this is ${sqlName(base.type)}.`);
  if (key.type.kind !== "int")
    throw mismatch(`The position of ${site.name} must be INT, and this is ${sqlName(key.type)}.`);
  const raises = site.ansi && site.name === "element_at";
  return call(raises ? "elementAtPosition" : "elementAtPositionOrNull", [base, key], base.type.element, "introduce");
}

/** With ANSI mode off, the size of NULL is -1. */
function size([base]: readonly Expression[], site: CallSite): Expression {
  const count = call(base.type.kind === "map" ? "mapSize" : "arraySize", [base], INT);
  const isLegacy = !site.ansi && site.setting("spark.sql.legacy.sizeOfNull") !== "false";
  return isLegacy ? coalesce([count, intLiteral(-1)]) : count;
}

export const subscripts: readonly FunctionDeclaration[] = [
  { names: ["[]"], parameters: [value("base"), value("key")], build: subscript },
  { names: ["element_at"], parameters: [value("collection"), value("key")], build: elementAt },
  { names: ["try_element_at"], parameters: [value("collection"), value("key")], build: elementAt },
  {
    names: ["get"],
    parameters: [strictly("array"), { name: "index", type: INT }],
    returns: ([base]) => elementTypeOf(base),
    implementation: "elementOrNull",
    nulls: "introduce",
  },
  {
    names: ["size", "cardinality"],
    parameters: [{ name: "collection", type: oneOf(ANY_ARRAY, ANY_MAP) }],
    build: size,
  },
  { names: ["array_size"], parameters: [array()], returns: INT, implementation: "arraySize" },
];
