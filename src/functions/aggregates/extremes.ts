import { arrayType, BOOLEAN, INT } from "../../../runtime/values/types.js";
import { data, exported, prepared } from "../../typed/build.js";
import type { AggregateCall, Expression, RuntimeName, Static } from "../../typed/expression.js";
import { comparatorOf } from "../../types/ordering.js";
import { ANY, ORDERABLE } from "../../types/rules.js";
import type { FunctionDeclaration, ValueParameter } from "../declaration.js";
import { aggregateOf, ignoresNulls, positiveArgument } from "./build.js";

type End = "min" | "max";

const directionOf = (end: End): Static => data(end === "max" ? 1 : -1);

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

function extremeBy(end: End): FunctionDeclaration {
  return {
    kind: "aggregate",
    names: [`${end}_by`],
    parameters: [
      { name: "x", type: ANY },
      { name: "y", type: ORDERABLE },
      { name: "k", type: INT, optional: true },
    ],
    build([value, key, count], site) {
      const order = [comparatorOf(key.type), directionOf(end)];
      const accumulator = count
        ? prepared("topByAccumulator", ...order, data(positiveArgument(count, "k", site, 100_000)))
        : prepared("extremeByAccumulator", ...order);
      return {
        ...aggregateOf(accumulator, [value, key], count ? arrayType(value.type) : value.type),
        skipsNulls: false,
      };
    },
  };
}

function outermost(names: readonly string[], accumulator: RuntimeName): FunctionDeclaration {
  return {
    kind: "aggregate",
    names,
    takes: ["nulls"],
    parameters: [
      { name: "expr", type: ANY },
      { name: "ignoreNulls", type: BOOLEAN, optional: true },
    ],
    build: ([operand, flag], site) => ({
      ...aggregateOf(exported(accumulator), [operand], operand.type),
      skipsNulls: ignoresNulls(flag, site),
    }),
  };
}

export const extremes: readonly FunctionDeclaration[] = [
  extreme(["min"], ORDERABLE, "min"),
  extreme(["max"], ORDERABLE, "max"),
  extreme(["bool_and", "every"], BOOLEAN, "min"),
  extreme(["bool_or", "any", "some"], BOOLEAN, "max"),
  extremeBy("min"),
  extremeBy("max"),
  outermost(["first", "first_value"], "firstAccumulator"),
  outermost(["last", "last_value"], "lastAccumulator"),
  outermost(["any_value"], "firstAccumulator"),
];
