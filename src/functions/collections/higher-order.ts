import { arrayType, BOOLEAN, type DataType, INT, mapType } from "../../../runtime/values/types.js";
import { CONTEXT, call, data } from "../../typed/build.js";
import type { Expression, Lambda } from "../../typed/expression.js";
import { partsOf } from "../../types/classes.js";
import { coerce } from "../../types/coercion.js";
import { alignCollations } from "../../types/collation.js";
import { castMayGiveNull, widerTypeWithoutStrings } from "../../types/common-type.js";
import { mismatch, sqlName } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration, LambdaParameter } from "../declaration.js";
import { elementTypeOf, equalityOf, mapTypeOf, orderOf, strictly, value } from "./elements.js";
import { withCheckedKeys } from "./map-keys.js";

const ARRAY = strictly("array");
const MAP = strictly("map");
const ON_ELEMENT: LambdaParameter = { name: "func", lambda: ([base]) => [elementTypeOf(base)] };
const ON_ELEMENT_AND_INDEX: LambdaParameter = {
  name: "func",
  lambda: ([base]) => [elementTypeOf(base), INT],
  fewest: 1,
};
const ON_ENTRY: LambdaParameter = { name: "func", lambda: ([base]) => partsOf(base.type) };

const resultOf = (site: CallSite): DataType => site.lambdas[0].body.type;

function predicateOf(site: CallSite): Lambda {
  const type = resultOf(site);
  if (type.kind !== "boolean" && type.kind !== "void") {
    throw mismatch(`The lambda of ${site.name} must give BOOLEAN, and this gives ${sqlName(type)}.`);
  }
  return site.lambdas[0];
}

/** The names of fields may differ. */
function sameStructure(left: DataType, right: DataType): boolean {
  const [leftParts, rightParts] = [partsOf(left), partsOf(right)];
  if (leftParts.length === 0) return sqlName(left) === sqlName(right);
  return (
    left.kind === right.kind &&
    leftParts.length === rightParts.length &&
    leftParts.every((part, at) => sameStructure(part, rightParts[at]))
  );
}

function reduce([base, start]: readonly Expression[], site: CallSite): Expression {
  if (!sameStructure(start.type, resultOf(site))) {
    throw mismatch(
      `The lambda of ${site.name} must give ${sqlName(start.type)}, the type of the start, and this gives ${sqlName(resultOf(site))}.`,
    );
  }
  return call(
    "reduceArray",
    [CONTEXT, base, start, ...site.lambdas],
    site.lambdas.at(1)?.body.type ?? start.type,
    "accept",
  );
}

function sort([base]: readonly Expression[], site: CallSite): Expression {
  if (site.lambdas.length === 0)
    return call("sortArray", [base, orderOf(elementTypeOf(base), site), data(true), data(false)], base.type);
  if (resultOf(site).kind !== "int") {
    throw mismatch(
      `The comparator of array_sort must give INT, and this gives ${sqlName(resultOf(site))}.`,
      "UNEXPECTED_RETURN_TYPE",
    );
  }
  return call("sortArrayWith", [CONTEXT, base, ...site.lambdas], base.type);
}

function commonKeyOf(maps: readonly Expression[], site: CallSite): DataType {
  const [left, right] = alignCollations(maps).map((operand) => mapTypeOf(operand).key);
  const key = widerTypeWithoutStrings(left, right, site.ansi);
  if (key && !castMayGiveNull(left, key) && !castMayGiveNull(right, key)) return key;
  throw mismatch(
    `map_zip_with cannot match keys of ${sqlName(left)} with keys of ${sqlName(right)}.`,
    "MAP_ZIP_WITH_DIFF_TYPES",
  );
}

function zipMaps(operands: readonly Expression[], site: CallSite): Expression {
  const key = commonKeyOf(operands, site);
  const maps = operands.map((operand) => coerce(operand, mapType(key, mapTypeOf(operand).value), site.ansi));
  return call(
    "zipMapsWith",
    [CONTEXT, ...maps, ...site.lambdas, ...equalityOf(key, site)],
    mapType(key, resultOf(site)),
  );
}

const quantifier = (name: string, decisive: boolean): FunctionDeclaration => ({
  names: [name],
  parameters: [ARRAY, ON_ELEMENT],
  build: ([base], site) =>
    call("quantifyArray", [CONTEXT, base, predicateOf(site), data(decisive)], BOOLEAN, "introduce"),
});

export const higherOrder: readonly FunctionDeclaration[] = [
  {
    names: ["transform"],
    parameters: [ARRAY, ON_ELEMENT_AND_INDEX],
    build: ([base], site) => call("transformArray", [CONTEXT, base, ...site.lambdas], arrayType(resultOf(site))),
  },
  {
    names: ["filter"],
    parameters: [ARRAY, ON_ELEMENT_AND_INDEX],
    build: ([base], site) => call("filterArray", [CONTEXT, base, predicateOf(site)], base.type),
  },
  quantifier("exists", true),
  quantifier("forall", false),
  {
    names: ["aggregate", "reduce"],
    parameters: [
      ARRAY,
      value("start"),
      { name: "merge", lambda: ([base, start]) => [start.type, elementTypeOf(base)] },
      { name: "finish", lambda: ([, start]) => [start.type], optional: true },
    ],
    build: reduce,
  },
  {
    names: ["array_sort"],
    parameters: [
      ARRAY,
      { name: "func", lambda: ([base]) => [elementTypeOf(base), elementTypeOf(base)], optional: true },
    ],
    build: sort,
  },
  {
    names: ["zip_with"],
    parameters: [
      strictly("array", "left"),
      strictly("array", "right"),
      { name: "func", lambda: (arrays) => arrays.map(elementTypeOf) },
    ],
    build: (arrays, site) => call("zipArraysWith", [CONTEXT, ...arrays, ...site.lambdas], arrayType(resultOf(site))),
  },
  {
    names: ["map_filter"],
    parameters: [MAP, ON_ENTRY],
    build: ([base], site) => call("filterMap", [CONTEXT, base, predicateOf(site)], base.type),
  },
  {
    names: ["transform_keys"],
    parameters: [MAP, ON_ENTRY],
    build: ([base], site) =>
      withCheckedKeys(
        call("transformKeys", [CONTEXT, base, ...site.lambdas], mapType(resultOf(site), mapTypeOf(base).value)),
        site,
      ),
  },
  {
    names: ["transform_values"],
    parameters: [MAP, ON_ENTRY],
    build: ([base], site) =>
      call("transformValues", [CONTEXT, base, ...site.lambdas], mapType(mapTypeOf(base).key, resultOf(site))),
  },
  {
    names: ["map_zip_with"],
    parameters: [
      strictly("map", "map1"),
      strictly("map", "map2"),
      {
        name: "func",
        lambda: (maps, site) => [commonKeyOf(maps, site), ...maps.map((operand) => mapTypeOf(operand).value)],
      },
    ],
    build: zipMaps,
  },
];
