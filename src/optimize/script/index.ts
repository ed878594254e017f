import type { Script, Statement } from "../../typed/script.js";
import { mapBodies, mapParts, type Parts } from "../../typed/traverse-script.js";
import { optimizeExpression, optimizePlan, type Statistics } from "../index.js";
import { findPresentVariables } from "./find-present-variables.js";
import { raiseInPlace } from "./raise-in-place.js";

export function optimizeScript(script: Script, statistics: Statistics): Script {
  const parts: Parts = {
    expression: (expression) => optimizeExpression(expression, statistics),
    plan: (plan) => optimizePlan(plan, statistics),
  };
  const optimizeBody = (body: readonly Statement[]): Statement[] =>
    body.map((statement) => {
      if (statement.kind === "procedure") return { ...statement, script: optimizeScript(statement.script, statistics) };
      return mapBodies(mapParts(statement, parts), optimizeBody);
    });
  const analysed = findPresentVariables({ ...script, body: optimizeBody(script.body) });
  return { ...analysed, body: raiseInPlace(analysed.body) };
}
