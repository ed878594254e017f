import { BOOLEAN } from "../../../runtime/values/types.js";
import { data, prepared } from "../../typed/build.js";
import type { AggregateCall, Expression } from "../../typed/expression.js";
import { comparatorOf } from "../../types/ordering.js";
import { ORDERABLE } from "../../types/rules.js";
import type { FunctionDeclaration, ValueParameter } from "../declaration.js";
import { aggregateOf } from "./build.js";

type End = "min" | "max";

const directionOf = (end: End) => data(end === "max" ? 1 : -1);

function extremeOf(operand: Expression, end: End): AggregateCall {
  const accumulator = prepared("extremeAccumulator", comparatorOf(operand.type), directionOf(end));
  return { ...aggregateOf(accumulator, [operand], operand.type), primitive: end };
}

function extreme(names: readonly string[], type: ValueParameter["type"], end: End): FunctionDeclaration {
  return {
    kind: "aggregate",
    names,
    parameters: [{ name: "expr", type }],
    build: ([operand]) => extremeOf(operand, end),
  };
}

export const extremes: readonly FunctionDeclaration[] = [
  extreme(["min"], ORDERABLE, "min"),
  extreme(["max"], ORDERABLE, "max"),
  extreme(["bool_and", "every"], BOOLEAN, "min"),
  extreme(["bool_or", "any", "some"], BOOLEAN, "max"),
];
