import { BIGINT, BINARY } from "../../../runtime/values/types.js";
import { data, exported, prepared } from "../../typed/build.js";
import type { RuntimeName, Static } from "../../typed/expression.js";
import { INTEGRAL, typeRule } from "../../types/rules.js";
import type { FunctionDeclaration, ValueParameter } from "../declaration.js";
import { aggregateOf } from "./build.js";

const VECTOR = typeRule("an ARRAY<FLOAT>", (type) =>
  type.kind === "array" && type.element.kind === "float" ? type : undefined,
);

/** An aggregate whose result has the type of its argument. */
function folding(name: string, type: ValueParameter["type"], accumulator: Static): FunctionDeclaration {
  return {
    kind: "aggregate",
    names: [name],
    parameters: [{ name: "expr", type }],
    build: (operands) => aggregateOf(accumulator, operands, operands[0].type),
  };
}

const bitwise = (name: string, combine: RuntimeName): FunctionDeclaration =>
  folding(name, INTEGRAL, prepared("bitwiseAccumulator", exported(combine)));

export const elementwise: readonly FunctionDeclaration[] = [
  bitwise("bit_and", "bitAndLong"),
  bitwise("bit_or", "bitOrLong"),
  bitwise("bit_xor", "bitXorLong"),
  {
    kind: "aggregate",
    names: ["bitmap_construct_agg"],
    parameters: [{ name: "position", type: BIGINT }],
    build: (operands) => aggregateOf(exported("bitmapAccumulator"), operands, BINARY),
  },
  folding("bitmap_and_agg", BINARY, prepared("bitmapMergeAccumulator", data("and"))),
  folding("bitmap_or_agg", BINARY, prepared("bitmapMergeAccumulator", data("or"))),
  folding("vector_avg", VECTOR, prepared("vectorAccumulator", data("mean"))),
  folding("vector_sum", VECTOR, prepared("vectorAccumulator", data("sum"))),
];
