import { BOOLEAN, DOUBLE, FLOAT } from "../../../runtime/values/types.js";
import { and, call, coalesce, FALSE, isNull, not, or } from "../../typed/build.js";
import { ANY, oneOf } from "../../types/rules.js";
import type { Family, Parameter } from "../declaration.js";
import { arithmeticOperators } from "./arithmetic.js";
import { comparisonOperators } from "./comparison.js";

const CONDITIONS: readonly Parameter[] = [
  { name: "left operand", type: BOOLEAN },
  { name: "right operand", type: BOOLEAN, rest: true },
];

const ONE_VALUE: readonly Parameter[] = [{ name: "value", type: ANY }];

export const operators: Family = {
  title: "Operators and predicates",
  functions: [
    ...arithmeticOperators,
    ...comparisonOperators,
    { names: ["and"], parameters: CONDITIONS, build: and },
    { names: ["or"], parameters: CONDITIONS, build: or },
    { names: ["not", "!"], parameters: [{ name: "operand", type: BOOLEAN }], build: ([operand]) => not(operand) },
    { names: ["isnull"], parameters: ONE_VALUE, build: ([value]) => isNull(value) },
    { names: ["isnotnull"], parameters: ONE_VALUE, build: ([value]) => not(isNull(value)) },
    {
      names: ["isnan"],
      parameters: [{ name: "value", type: oneOf(DOUBLE, FLOAT) }],
      build: (operands) => coalesce([call("isNotANumber", operands, BOOLEAN), FALSE]),
    },
    {
      names: ["||"],
      parameters: [{ name: "value", type: ANY, rest: true }],
      build: (operands, site) => site.apply("concat", ...operands),
    },
  ],
};
