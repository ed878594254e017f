import { arrayType, DAY_TO_SECOND, type DataType, INT, TIMESTAMP_NTZ } from "../../../runtime/values/types.js";
import { call, choose, compare, lambda, literal, share } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { isDatetime, isIntegral, isInterval } from "../../types/classes.js";
import { coerce, commonType } from "../../types/coercion.js";
import { mismatch } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { optional } from "../strings/parameters.js";
import { value } from "./elements.js";

const MICROSECONDS_A_DAY = 86_400_000_000;

function dayTowards(start: Expression, stop: Expression): Expression {
  const days = (count: number): Expression => literal(count * MICROSECONDS_A_DAY, DAY_TO_SECOND);
  return choose(compare("<=", start, stop), days(1), days(-1));
}

/** Dates are stepped through as their midnights, since a step need not be whole days. */
function calendarSequence([first, last, step]: readonly Expression[], type: DataType, site: CallSite): Expression {
  const timeline = type.kind === "date" ? TIMESTAMP_NTZ : type;
  const instant = (operand: Expression): Expression => coerce(coerce(operand, type, site.ansi), timeline, site.ansi);
  const between = (start: Expression, stop: Expression): Expression =>
    share(
      step ?? dayTowards(start, stop),
      (stride) => {
        const afterSteps = lambda([{ name: "steps", type: INT }], (steps) =>
          site.apply("+", start, site.apply("*", stride, steps)),
        );
        return call("calendarSequence", [stop, afterSteps], arrayType(timeline), "introduce");
      },
      "step",
    );
  const instants = share(
    instant(first),
    (start) => share(instant(last), (stop) => between(start, stop), "stop"),
    "start",
  );
  return coerce(instants, arrayType(type), site.ansi);
}

function sequence(operands: readonly Expression[], site: CallSite): Expression {
  const step = operands.at(2);
  const hasInterval = step !== undefined && isInterval(step.type);
  const types = operands.slice(0, hasInterval ? 2 : 3).map(({ type }) => type);
  const type = commonType(types, site.ansi);
  if (type && isDatetime(type) && (hasInterval || !step)) return calendarSequence(operands, type, site);
  if (type && isIntegral(type) && !hasInterval) {
    return call(
      "integerSequence",
      operands.map((operand) => coerce(operand, type, site.ansi)),
      arrayType(type),
    );
  }
  throw mismatch(
    "sequence takes integers, or dates or timestamps with an interval for a step.",
    "SEQUENCE_WRONG_INPUT_TYPES",
  );
}

export const sequences: readonly FunctionDeclaration[] = [
  { names: ["sequence"], parameters: [value("start"), value("stop"), optional(value("step"))], build: sequence },
];
