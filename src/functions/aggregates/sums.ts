import type { OnOverflow, SumDomain } from "../../../runtime/functions/aggregates/sums.js";
import { MAXIMUM_PRECISION } from "../../../runtime/values/decimal.js";
import {
  BIGINT,
  BOOLEAN,
  DAY_TO_SECOND,
  type DataType,
  DOUBLE,
  decimalType,
  YEAR_TO_MONTH,
} from "../../../runtime/values/types.js";
import { call, choose, data, exported, literal, prepared, retype, TRUE } from "../../typed/build.js";
import type { AggregateCall, Expression } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { isIntegral } from "../../types/classes.js";
import { boundedDecimal, fitDecimal } from "../../types/decimals.js";
import { ANY, ANY_DAY_TIME, ANY_YEAR_MONTH, NUMERIC, oneOf, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { aggregateOf, countOf } from "./build.js";

/** Spark counts a TIMESTAMP as its seconds. */
const SECONDS = typeRule("a TIMESTAMP", ({ kind }) => (kind === "timestamp" ? DOUBLE : undefined));
const SUMMABLE = oneOf(NUMERIC, ANY_YEAR_MONTH, ANY_DAY_TIME);

const isTry = (site: CallSite): boolean => site.name.startsWith("try_");

function doubleSum(operand: Expression): AggregateCall {
  return {
    ...aggregateOf(exported("doubleSumAccumulator"), [cast(operand, DOUBLE, "ansi")], DOUBLE),
    primitive: "sum",
  };
}

function exactSum(operand: Expression, type: DataType, domain: SumDomain, onOverflow: OnOverflow): AggregateCall {
  const sum = aggregateOf(prepared("exactSumAccumulator", data(domain), data(onOverflow)), [operand], type);
  return onOverflow === "raise" && domain !== "months" && domain !== "microseconds"
    ? { ...sum, primitive: "sum" }
    : sum;
}

/** With ten digits to spare a sum cannot overflow, so what an overflow would do does not matter. */
function sumOf(operand: Expression, site: CallSite): AggregateCall {
  const { type } = operand;
  if (type.kind === "yearMonth" || type.kind === "dayTime") {
    return exactSum(operand, type, type.kind === "dayTime" ? "microseconds" : "months", isTry(site) ? "null" : "raise");
  }
  if (type.kind === "decimal") {
    const total = boundedDecimal(type.precision + 10, type.scale);
    const raises = type.precision + 10 <= MAXIMUM_PRECISION || (site.ansi && !isTry(site));
    return exactSum(operand, total, total.precision, raises ? "raise" : "null");
  }
  if (!isIntegral(type)) return doubleSum(operand);
  if (type.kind !== "bigint") return exactSum(retype(operand, BIGINT), BIGINT, "bigint", "raise");
  return exactSum(operand, BIGINT, "bigint", isTry(site) ? "null" : site.ansi ? "raise" : "wrap");
}

export function averageOf(operand: Expression, site: CallSite): Expression {
  const { type } = operand;
  const count = countOf([operand]);
  switch (type.kind) {
    case "yearMonth":
      return call("meanOfMonths", [sumOf(operand, site), count], YEAR_TO_MONTH);
    case "dayTime":
      return call("exactMean", [sumOf(operand, site), count, data(0)], DAY_TO_SECOND);
    case "decimal": {
      const result = boundedDecimal(type.precision + 4, type.scale + 4);
      const extraDigits = result.scale - type.scale;
      const exact = decimalType(type.precision + extraDigits, result.scale);
      const mean = call("exactMean", [sumOf(operand, site), count, data(extraDigits)], exact);
      return fitDecimal(mean, result, site.ansi && !isTry(site));
    }
    default:
      return call("meanOfDoubles", [doubleSum(operand), count], DOUBLE);
  }
}

export const sums: readonly FunctionDeclaration[] = [
  {
    kind: "aggregate",
    names: ["count"],
    parameters: [{ name: "expr", type: ANY, rest: true }],
    build: countOf,
  },
  {
    kind: "aggregate",
    names: ["count_if"],
    parameters: [{ name: "expr", type: BOOLEAN }],
    build: ([test]) => countOf([choose(test, TRUE, literal(null, BOOLEAN))]),
  },
  ...["sum", "try_sum"].map(
    (name): FunctionDeclaration => ({
      kind: "aggregate",
      names: [name],
      parameters: [{ name: "expr", type: oneOf(SUMMABLE, SECONDS) }],
      build: ([operand], site) => sumOf(operand, site),
    }),
  ),
  ...[["avg", "mean"], ["try_avg"]].map(
    (names): FunctionDeclaration => ({
      kind: "aggregate",
      names,
      parameters: [{ name: "expr", type: oneOf(SUMMABLE, SECONDS) }],
      build: ([operand], site) => averageOf(operand, site),
    }),
  ),
];
