import { BOOLEAN, type DataType, DOUBLE, INT, TIMESTAMP, TIMESTAMP_NTZ } from "../../../runtime/values/types.js";
import { data, exported, intLiteral, literal, prepared } from "../../typed/build.js";
import type { Expression, RuntimeName, Static, WindowFunctionCall } from "../../typed/expression.js";
import { isFloating } from "../../types/classes.js";
import { ANY, NUMERIC, oneOf, typeRule } from "../../types/rules.js";
import { coerceTo, constantArgument, ignoresNulls, positiveArgument } from "../aggregates/build.js";
import type { Family, FunctionDeclaration, Parameter } from "../declaration.js";

function windowCall(implementation: Static, operands: readonly Expression[], type: DataType): WindowFunctionCall {
  return { kind: "windowFunction", type, implementation, arguments: operands };
}

/** Spark takes arguments for some ranks, and ignores them. */
const IGNORED: readonly Parameter[] = [{ name: "expr", type: ANY, optional: true, rest: true }];
const ONLY_INT = typeRule("an INT", (type) => (type.kind === "int" ? type : undefined));

function ranking(name: string, implementation: RuntimeName, type: DataType, parameters = IGNORED): FunctionDeclaration {
  return { kind: "window", names: [name], parameters, build: () => windowCall(exported(implementation), [], type) };
}

function offsetFunction(name: string, direction: 1 | -1): FunctionDeclaration {
  return {
    kind: "window",
    names: [name],
    takes: ["nulls"],
    parameters: [
      { name: "input", type: ANY },
      { name: "offset", type: INT, default: intLiteral(1) },
      { name: "default", type: ANY, optional: true },
      { name: "ignoreNulls", type: BOOLEAN, optional: true },
    ],
    build([input, offset, fallback, flag], site) {
      const distance = direction * Number(constantArgument(offset, "offset", site)) + 0;
      const implementation = prepared("windowOffset", data(distance), data(ignoresNulls(flag, site)));
      const otherwise = fallback ? coerceTo(fallback, input.type, "default", site) : literal(null, input.type);
      return windowCall(implementation, [input, otherwise], input.type);
    },
  };
}

export const windowFunctions: Family = {
  title: "Window functions",
  functions: [
    ranking("row_number", "windowRowNumber", INT, []),
    ranking("rank", "windowRank", INT),
    ranking("dense_rank", "windowDenseRank", INT),
    ranking("percent_rank", "windowPercentRank", DOUBLE),
    ranking("cume_dist", "windowCumulativeDistribution", DOUBLE, []),
    {
      kind: "window",
      names: ["ntile"],
      parameters: [{ name: "buckets", type: ONLY_INT, default: intLiteral(1) }],
      build: ([buckets], site) =>
        windowCall(prepared("windowTiles", data(positiveArgument(buckets, "buckets", site))), [], INT),
    },
    {
      kind: "window",
      names: ["counter_diff"],
      namedArguments: true,
      parameters: [
        { name: "value", type: NUMERIC },
        { name: "start_time", type: oneOf(TIMESTAMP, TIMESTAMP_NTZ), optional: true },
      ],
      build(operands) {
        const [{ type }] = operands;
        return windowCall(
          prepared("windowCounterGrowth", data(isFloating(type) ? type.kind : "exact")),
          operands,
          type,
        );
      },
    },
    offsetFunction("lag", -1),
    offsetFunction("lead", 1),
    {
      kind: "window",
      names: ["nth_value"],
      takes: ["nulls"],
      readsFrame: true,
      parameters: [
        { name: "input", type: ANY },
        { name: "offset", type: INT },
        { name: "ignoreNulls", type: BOOLEAN, optional: true },
      ],
      build([input, offset, flag], site) {
        const nth = positiveArgument(offset, "offset", site);
        return windowCall(prepared("windowNthValue", data(nth), data(ignoresNulls(flag, site))), [input], input.type);
      },
    },
  ],
};
