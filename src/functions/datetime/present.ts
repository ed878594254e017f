// The present moment, which is the same all through a statement.

import { BIGINT, DATE } from "../../../runtime/values/types.js";
import { call } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { unitLiteral } from "../../types/decimals.js";
import { convertDatetime, SESSION_ZONE, toLocal } from "../../types/local-time.js";
import { mismatch } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { integer, optional } from "./parameters.js";

function currentTime([given]: readonly Expression[], site: CallSite): Expression {
  const precision = given ? site.constant(given) : 6;
  if (typeof precision !== "number" || precision < 0 || precision > 6) {
    throw mismatch(`The precision of ${site.name} must be a constant from 0 to 6.`, "VALUE_OUT_OF_RANGE");
  }
  const time = call("timePart", [toLocal(site.clock())], BIGINT);
  return call("floorToUnit", [time, unitLiteral(6 - precision)], { kind: "time", precision });
}

export const presentFunctions: readonly FunctionDeclaration[] = [
  { names: ["current_timestamp", "now", "getdate"], parameters: [], build: (_, site) => site.clock() },
  { names: ["localtimestamp"], parameters: [], build: (_, site) => toLocal(site.clock()) },
  { names: ["current_date", "curdate"], parameters: [], build: (_, site) => convertDatetime(site.clock(), DATE) },
  { names: ["current_time", "localtime"], parameters: [optional(integer("precision"))], build: currentTime },
  { names: ["current_timezone"], parameters: [], build: () => SESSION_ZONE },
];
