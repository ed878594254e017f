import type { Fractions } from "../../../runtime/functions/aggregates/percentiles.js";
import { arrayType, DAY_TO_SECOND, type DataType, DOUBLE, YEAR_TO_MONTH } from "../../../runtime/values/types.js";
import { data, intLiteral, literal, prepared } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { isFloating, isNumeric, isTemporal } from "../../types/classes.js";
import { INTEGRAL, mismatch, NUMERIC, oneOf, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration, ValueParameter } from "../declaration.js";
import { aggregateOf, coerceTo, constantArgument, positiveArgument, soleOrdering } from "./build.js";

const DURATION = typeRule("an interval or a TIME", (type) =>
  type.kind === "yearMonth" || type.kind === "dayTime" || type.kind === "time" ? type : undefined,
);
const TEMPORAL = typeRule("a date, time or interval", (type) =>
  isTemporal(type) && type.kind !== "interval" ? type : undefined,
);
const INTERPOLABLE = oneOf(NUMERIC, DURATION);

/** The types whose values are points on a line. */
export const LINEAR = oneOf(NUMERIC, TEMPORAL);

const PERCENTAGE: ValueParameter = { name: "percentage", type: oneOf(DOUBLE, arrayType(DOUBLE)) };
const RESULT_TYPES: Partial<Record<DataType["kind"], DataType>> = { yearMonth: YEAR_TO_MONTH, dayTime: DAY_TO_SECOND };

function fractionsOf(percentage: Expression, site: CallSite): Fractions {
  const fractions = constantArgument(percentage, "percentage", site) as Fractions;
  if ([fractions].flat().every((fraction) => fraction !== null && fraction >= 0 && fraction <= 1)) return fractions;
  throw mismatch(`Each percentage of ${site.name} must be from 0 to 1.`, "VALUE_OUT_OF_RANGE");
}

const shapedLike = (fractions: Fractions, type: DataType): DataType =>
  typeof fractions === "number" ? type : arrayType(type);

function percentileOf(
  [value, percentage, ...frequency]: readonly Expression[],
  site: CallSite,
  descending = false,
): Expression {
  const fractions = fractionsOf(percentage, site);
  const whole = !isNumeric(value.type);
  const accumulator = prepared(
    "percentileAccumulator",
    data({ fractions, discrete: site.name === "percentile_disc", descending, whole }),
  );
  const type = whole ? (RESULT_TYPES[value.type.kind] ?? value.type) : DOUBLE;
  return aggregateOf(
    accumulator,
    [whole ? value : cast(value, DOUBLE, "ansi"), ...frequency],
    shapedLike(fractions, type),
  );
}

function inverseDistribution(name: string): FunctionDeclaration {
  return {
    kind: "aggregate",
    names: [name],
    takes: ["withinGroup"],
    parameters: [PERCENTAGE],
    build([percentage], site) {
      const { value, descending } = soleOrdering(site);
      return percentileOf([coerceTo(value, INTERPOLABLE, "ordering", site), percentage], site, descending);
    },
  };
}

export const percentiles: readonly FunctionDeclaration[] = [
  {
    kind: "aggregate",
    names: ["percentile"],
    parameters: [
      { name: "col", type: INTERPOLABLE },
      PERCENTAGE,
      { name: "frequency", type: INTEGRAL, optional: true },
    ],
    build: (operands, site) => percentileOf(operands, site),
  },
  {
    kind: "aggregate",
    names: ["median"],
    parameters: [{ name: "col", type: INTERPOLABLE }],
    build: ([value], site) => percentileOf([value, literal(0.5, DOUBLE)], site),
  },
  inverseDistribution("percentile_cont"),
  inverseDistribution("percentile_disc"),
  {
    kind: "aggregate",
    names: ["approx_percentile", "percentile_approx"],
    parameters: [
      { name: "col", type: LINEAR },
      PERCENTAGE,
      { name: "accuracy", type: INTEGRAL, default: intLiteral(10_000) },
    ],
    build([value, percentage, accuracy], site) {
      const fractions = fractionsOf(percentage, site);
      const settings = [fractions, positiveArgument(accuracy, "accuracy", site), !isFloating(value.type)];
      return aggregateOf(
        prepared("quantileAccumulator", ...settings.map(data)),
        [value],
        shapedLike(fractions, value.type),
      );
    },
  },
];
