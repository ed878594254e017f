import { refuseTime } from "../../types/local-time.js";
import { ANY } from "../../types/rules.js";
import type { Family, FunctionDeclaration } from "../declaration.js";
import { constructionFunctions } from "./construction.js";
import { conversionFunctions } from "./conversion.js";
import { fieldFunctions } from "./fields.js";
import { movementFunctions } from "./movement.js";
import { presentFunctions } from "./present.js";
import { timeWindowFunctions } from "./time-windows.js";

/** Spark knows these names, and checks the number of arguments before it says that TIME is turned off. */
function turnedOff(names: readonly string[], parameters: readonly string[]): FunctionDeclaration {
  return {
    names,
    parameters: parameters.map((name) => ({ name, type: ANY, optional: name === "format" })),
    build: refuseTime,
  };
}

export const datetimeFunctions: Family = {
  title: "Dates, times and intervals",
  functions: [
    ...presentFunctions,
    ...constructionFunctions,
    ...conversionFunctions,
    ...fieldFunctions,
    ...movementFunctions,
    ...timeWindowFunctions,
    turnedOff(["make_time"], ["hour", "minute", "second"]),
    turnedOff(["to_time", "try_to_time"], ["text", "format"]),
    turnedOff(["time_diff"], ["unit", "start", "end"]),
    turnedOff(["time_trunc"], ["unit", "time"]),
    turnedOff(["time_from_seconds", "time_from_millis", "time_from_micros"], ["count"]),
    turnedOff(["time_to_seconds", "time_to_millis", "time_to_micros"], ["time"]),
  ],
};
