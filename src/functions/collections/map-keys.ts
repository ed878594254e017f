import { STRING } from "../../../runtime/values/types.js";
import { call, data, lambda } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { containsType } from "../../types/classes.js";
import { requireDeterminate } from "../../types/collation.js";
import { keyOf } from "../../types/ordering.js";
import { mismatch, sqlName } from "../../types/rules.js";
import type { CallSite } from "../declaration.js";
import { mapTypeOf } from "./elements.js";

/** Wraps an expression that makes a map whose keys may be NULL or repeated. */
export function withCheckedKeys(map: Expression, site: CallSite): Expression {
  const type = mapTypeOf(map).key;
  requireDeterminate(type);
  if (containsType(type, ({ kind }) => kind === "map" || kind === "variant")) {
    throw mismatch(`The key of a map cannot be ${sqlName(type)}.`, "INVALID_MAP_KEY_TYPE");
  }
  const lastWins = site.setting("spark.sql.mapKeyDedupPolicy")?.toUpperCase() === "LAST_WIN";
  const describe = lastWins ? data(null) : lambda([{ name: "key", type }], (key) => cast(key, STRING, "legacy"));
  const key = keyOf(type);
  return call("withDistinctKeys", key ? [map, describe, key] : [map, describe], map.type);
}
