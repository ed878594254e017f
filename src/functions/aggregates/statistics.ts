import type { PairStatistic, Statistic } from "../../../runtime/functions/aggregates/moments.js";
import { DOUBLE } from "../../../runtime/values/types.js";
import { choose, data, isNull, literal, prepared } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { NUMERIC } from "../../types/rules.js";
import type { BuiltFunction, FunctionDeclaration } from "../declaration.js";
import { aggregateOf, countOf } from "./build.js";
import { averageOf } from "./sums.js";

function ofOne(statistic: Statistic, ...synonyms: string[]): FunctionDeclaration {
  return {
    kind: "aggregate",
    names: [statistic, ...synonyms],
    parameters: [{ name: "expr", type: DOUBLE }],
    build: (operands) => aggregateOf(prepared("momentsAccumulator", data(statistic)), operands, DOUBLE),
  };
}

function ofPairs(statistic: PairStatistic): FunctionDeclaration {
  return {
    kind: "aggregate",
    names: [statistic],
    parameters: ["y", "x"].map((name) => ({ name, type: DOUBLE })),
    build: (operands) => aggregateOf(prepared("pairMomentsAccumulator", data(statistic)), operands, DOUBLE),
  };
}

function ofNumericPairs(name: string, build: BuiltFunction["build"]): FunctionDeclaration {
  return { kind: "aggregate", names: [name], parameters: ["y", "x"].map((name) => ({ name, type: NUMERIC })), build };
}

const pairedWith = (value: Expression, partner: Expression): Expression =>
  choose(isNull(partner), literal(null, value.type), value);

export const statistics: readonly FunctionDeclaration[] = [
  ofOne("stddev_samp", "stddev", "std"),
  ofOne("stddev_pop"),
  ofOne("var_samp", "variance"),
  ofOne("var_pop"),
  ofOne("skewness"),
  ofOne("kurtosis"),
  ofPairs("corr"),
  ofPairs("covar_pop"),
  ofPairs("covar_samp"),
  ofNumericPairs("regr_avgx", ([y, x], site) => averageOf(pairedWith(x, y), site)),
  ofNumericPairs("regr_avgy", ([y, x], site) => averageOf(pairedWith(y, x), site)),
  ofNumericPairs("regr_count", countOf),
  ofPairs("regr_intercept"),
  ofPairs("regr_r2"),
  ofPairs("regr_slope"),
  ofPairs("regr_sxx"),
  ofPairs("regr_sxy"),
  ofPairs("regr_syy"),
];
