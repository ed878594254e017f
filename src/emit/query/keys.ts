import { arrayCode, atom, type Code, callCode } from "../code.js";

/** Past this many parts, a key is folded by a loop in the runtime, so that the code does not nest. */
const MOST_NESTED_PARTS = 8;

/** Folds the parts of a key into one primitive, with the method `pair` or `findPair` of the table's `KeyCodes`. */
export function foldKey(table: string, method: "pair" | "findPair", parts: readonly Code[]): Code {
  if (parts.length === 0) return atom("0");
  const pair = `${table}.keys.${method}`;
  if (parts.length <= MOST_NESTED_PARTS) return parts.reduce((folded, part) => callCode(pair, [folded, part]));
  return callCode(`${table}.keys.${method === "pair" ? "tuple" : "findTuple"}`, [arrayCode(parts)]);
}
