import { arrayType, BOOLEAN, type DataType, mapType, STRING, structType } from "../../../runtime/values/types.js";
import { call, literal } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { unify } from "../../types/coercion.js";
import { widerTypeWithoutStrings } from "../../types/common-type.js";
import { mismatch, sqlName } from "../../types/rules.js";
import { wrongCount } from "../arguments.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { remaining } from "../strings/parameters.js";
import { arrayOf } from "./arrays.js";
import { array, elementTypeOf, equalityOf, map, mapTypeOf, matchElement, strictly, value } from "./elements.js";
import { withCheckedKeys } from "./map-keys.js";

/** The odd and the even arguments of `map` and `named_struct`. */
export function unzipPairs(operands: readonly Expression[], site: CallSite): [Expression[], Expression[]] {
  if (operands.length % 2 !== 0) throw wrongCount(site.name, "an even number of", operands.length);
  return [operands.filter((_, index) => index % 2 === 0), operands.filter((_, index) => index % 2 === 1)];
}

function entryTypeOf(operand: Expression): DataType {
  const { key, value } = mapTypeOf(operand);
  return structType([
    { name: "key", type: key },
    { name: "value", type: value },
  ]);
}

function fromArrays([keys, values]: readonly Expression[], site: CallSite): Expression {
  return withCheckedKeys(call("pairArrays", [keys, values], mapType(elementTypeOf(keys), elementTypeOf(values))), site);
}

function fromPairs(operands: readonly Expression[], site: CallSite): Expression {
  const [keys, values] = unzipPairs(operands, site);
  return fromArrays([arrayOf(keys, "the keys of map", site), arrayOf(values, "the values of map", site)], site);
}

function fromEntries([entries]: readonly Expression[], site: CallSite): Expression {
  const entry = elementTypeOf(entries);
  if (entry.kind !== "struct" || entry.fields.length !== 2) {
    throw mismatch(`map_from_entries takes structs of two fields, and these are ${sqlName(entry)}.`);
  }
  return withCheckedKeys(
    call("pairEntries", [entries], mapType(entry.fields[0].type, entry.fields[1].type), "introduce"),
    site,
  );
}

function concatenate(operands: readonly Expression[], site: CallSite): Expression {
  if (operands.length === 0) return literal({ keys: [], values: [] }, mapType(STRING, STRING));
  const maps = unify(operands, site.ansi, "the maps of map_concat");
  return withCheckedKeys(call("concatMaps", maps, maps[0].type), site);
}

function containsKey([base, key]: readonly Expression[], site: CallSite): Expression {
  if (key.type.kind === "void") throw mismatch("map_contains_key cannot look for an untyped NULL.", "NULL_TYPE");
  const operands = matchElement(base, key, widerTypeWithoutStrings, site);
  return call("mapHas", [...operands, ...equalityOf(operands[1].type, site)], BOOLEAN);
}

export const maps: readonly FunctionDeclaration[] = [
  { names: ["map"], parameters: [remaining(value("keyOrValue"))], build: fromPairs },
  { names: ["map_from_arrays"], parameters: [array("keys"), array("values")], build: fromArrays },
  { names: ["map_from_entries"], parameters: [array("arrayOfEntries")], build: fromEntries },
  { names: ["map_concat"], parameters: [remaining(strictly("map"))], build: concatenate },
  { names: ["map_contains_key"], parameters: [strictly("map"), value("key")], build: containsKey },
  {
    names: ["map_keys"],
    parameters: [map()],
    returns: ([base]) => arrayType(mapTypeOf(base).key),
    implementation: "mapKeys",
  },
  {
    names: ["map_values"],
    parameters: [map()],
    returns: ([base]) => arrayType(mapTypeOf(base).value),
    implementation: "mapValues",
  },
  {
    names: ["map_entries"],
    parameters: [map()],
    returns: ([base]) => arrayType(entryTypeOf(base)),
    implementation: "mapEntries",
  },
];
