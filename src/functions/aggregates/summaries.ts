import {
  APPROX_TOP_K_MAX_ITEMS_TRACKED_LESS_THAN_K,
  APPROX_TOP_K_NON_POSITIVE_ARG,
  condition,
  FAILED_FUNCTION_CALL,
  NON_FOLDABLE_ARGUMENT,
  UNEXPECTED_INPUT_TYPE,
} from "../../../runtime/errors/index.js";
import type { CentreForm } from "../../../runtime/functions/aggregates/histogram.js";
import { arrayType, BIGINT, type DataType, DOUBLE, INT, structType } from "../../../runtime/values/types.js";
import { choose, data, exported, intLiteral, isNull, literal, prepared, share } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { isAtomic } from "../../types/classes.js";
import { comparatorOf, isOrderable, keyFunctionOf } from "../../types/ordering.js";
import { ANY, mismatch, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { aggregateOf, constantArgument, positiveArgument, soleOrdering, wrongOrdering } from "./build.js";
import { LINEAR } from "./percentiles.js";

const ATOMIC = typeRule("a type that is not nested", (type) => (isAtomic(type) ? type : undefined));

/** Bounds the registers of each group at 256 KB. */
const MOST_INDEX_BITS = 18;

function modeOf([given, deterministic]: readonly Expression[], site: CallSite): Expression {
  if (given && site.modifiers.withinGroup) {
    throw wrongOrdering(
      "mode takes its values from an argument or from WITHIN GROUP, not both.",
      "WRONG_NUM_ORDERINGS",
    );
  }
  if (site.modifiers.distinct) throw wrongOrdering("mode takes no DISTINCT.", "DISTINCT_UNSUPPORTED");
  if (deterministic) checkDeterministicFlag(deterministic, site);
  const { value, descending } = given ? { value: given, descending: false } : soleOrdering(site);
  const orderable = isOrderable(value.type);
  if (!orderable && !given) throw mismatch("mode must order by a type that has an order.", "INVALID_ORDERING_TYPE");
  const ties = orderable
    ? [comparatorOf(value.type), data(descending ? -1 : 1)]
    : [exported("compareNatively"), data(0)];
  return aggregateOf(prepared("modeAccumulator", keyFunctionOf(value.type), ...ties), [value], value.type);
}

/** The flag changes nothing here, since ties always go to the least value. */
function checkDeterministicFlag(flag: Expression, site: CallSite): void {
  if (site.constant(flag) === undefined) {
    throw condition(NON_FOLDABLE_ARGUMENT, { paramName: "deterministic", funcName: site.name });
  }
  constantArgument(flag, "deterministic", site);
  if (flag.type.kind !== "boolean")
    throw condition(UNEXPECTED_INPUT_TYPE, { detail: "The second argument of mode must be a BOOLEAN." });
}

function cardinalityOf([value, deviation]: readonly Expression[], site: CallSite): Expression {
  const bits = Math.ceil(2 * Math.log2(1.106 / Number(constantArgument(deviation, "relativeSD", site))));
  if (!(bits >= 4))
    throw condition(FAILED_FUNCTION_CALL, { detail: `The relativeSD of ${site.name} must be from 0 to 0.39.` });
  const hash = share(value, (shared) => choose(isNull(shared), literal(null, BIGINT), site.apply("xxhash64", shared)));
  return aggregateOf(prepared("cardinalityAccumulator", data(Math.min(bits, MOST_INDEX_BITS))), [hash], BIGINT);
}

function frequentItemsOf([value, ...sizes]: readonly Expression[], site: CallSite): Expression {
  const [k, tracked] = ["k", "maxItemsTracked"].map((argName, index) => {
    const size = Number(constantArgument(sizes[index], argName, site));
    if (size < 1) throw condition(APPROX_TOP_K_NON_POSITIVE_ARG, { argName, argValue: String(size) });
    return size;
  });
  if (tracked < k)
    throw condition(APPROX_TOP_K_MAX_ITEMS_TRACKED_LESS_THAN_K, { k: String(k), maxItemsTracked: String(tracked) });
  const type = pairsOf(["item", "count"], value.type, BIGINT);
  return {
    ...aggregateOf(prepared("frequentAccumulator", keyFunctionOf(value.type), data(k)), [value], type),
    skipsNulls: false,
  };
}

function histogramOf([value, bins]: readonly Expression[], site: CallSite): Expression {
  const count = positiveArgument(bins, "nb", site);
  if (count < 2) throw mismatch("A histogram needs at least 2 bins.", "VALUE_OUT_OF_RANGE");
  const { kind } = value.type;
  const form: CentreForm = kind === "double" || kind === "float" ? kind : kind === "decimal" ? "rounded" : "truncated";
  return aggregateOf(
    prepared("histogramAccumulator", data(count), data(form)),
    [value],
    pairsOf(["x", "y"], value.type, DOUBLE),
  );
}

const pairsOf = (names: readonly string[], ...types: DataType[]): DataType =>
  arrayType(structType(names.map((name, index) => ({ name, type: types[index] }))));

export const summaries: readonly FunctionDeclaration[] = [
  {
    kind: "aggregate",
    names: ["mode"],
    takes: ["withinGroup"],
    parameters: [
      { name: "col", type: ANY, optional: true },
      { name: "deterministic", type: ANY, optional: true },
    ],
    build: modeOf,
  },
  {
    kind: "aggregate",
    names: ["approx_count_distinct"],
    parameters: [
      { name: "expr", type: ANY },
      { name: "relativeSD", type: DOUBLE, default: literal(0.05, DOUBLE) },
    ],
    build: cardinalityOf,
  },
  {
    kind: "aggregate",
    names: ["approx_top_k"],
    parameters: [
      { name: "expr", type: ATOMIC },
      { name: "k", type: INT, default: intLiteral(5) },
      { name: "maxItemsTracked", type: INT, default: intLiteral(10_000) },
    ],
    build: frequentItemsOf,
  },
  {
    kind: "aggregate",
    names: ["histogram_numeric"],
    parameters: [
      { name: "expr", type: LINEAR },
      { name: "nb", type: INT },
    ],
    build: histogramOf,
  },
];
