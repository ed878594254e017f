import { BIGINT, BINARY, BOOLEAN, INT, TINYINT } from "../../runtime/values/types.js";
import { call, data } from "../typed/build.js";
import { bitsOf, isIntegral } from "../types/classes.js";
import { coerce } from "../types/coercion.js";
import { widerType } from "../types/common-type.js";
import { INTEGRAL, oneOf, typeRule } from "../types/rules.js";
import type { BuiltFunction, Family } from "./declaration.js";
import { cannotApply, TWO_OPERANDS } from "./operators/operands.js";

const bitwise = (name: string, verb: "bitAnd" | "bitOr" | "bitXor"): BuiltFunction => ({
  names: [name],
  parameters: TWO_OPERANDS,
  build([left, right], { ansi }) {
    const common = widerType(left.type, right.type, ansi);
    const type = common?.kind === "void" ? INT : common;
    if (type === undefined || !isIntegral(type)) throw cannotApply(name, left, right);
    const operands = [coerce(left, type, ansi), coerce(right, type, ansi)];
    return call(type.kind === "bigint" ? `${verb}Long` : `${verb}Int`, operands, type);
  },
});

const shift = (names: string[], verb: "shiftLeft" | "shiftRight" | "shiftRightUnsigned"): BuiltFunction => ({
  names,
  parameters: [
    { name: "value", type: oneOf(INT, BIGINT) },
    { name: "count", type: INT },
  ],
  build: ([value, count]) =>
    call(value.type.kind === "bigint" ? `${verb}Long` : `${verb}Int`, [value, count], value.type),
});

const COUNTABLE = typeRule("an integer or BOOLEAN", (type, ansi) =>
  type.kind === "boolean" ? BOOLEAN : INTEGRAL.target(type, ansi),
);

export const bit: Family = {
  title: "Bits",
  functions: [
    bitwise("&", "bitAnd"),
    bitwise("|", "bitOr"),
    bitwise("^", "bitXor"),
    {
      names: ["~"],
      parameters: [{ name: "value", type: INTEGRAL }],
      build: ([value]) => call(value.type.kind === "bigint" ? "bitNotLong" : "bitNotInt", [value], value.type),
    },
    shift(["<<", "shiftleft"], "shiftLeft"),
    shift([">>", "shiftright"], "shiftRight"),
    shift([">>>", "shiftrightunsigned"], "shiftRightUnsigned"),
    {
      names: ["bit_count"],
      parameters: [{ name: "value", type: COUNTABLE }],
      build: ([value]) =>
        value.type.kind === "boolean" ? call("booleanToInt", [value], INT) : call("countBits", [value], INT),
    },
    {
      names: ["bit_get", "getbit"],
      parameters: [
        { name: "value", type: INTEGRAL },
        { name: "position", type: INT },
      ],
      build: ([value, position]) => call("getBit", [value, position, data(bitsOf(value.type))], TINYINT),
    },
    {
      names: ["bitmap_bit_position"],
      parameters: [{ name: "value", type: BIGINT }],
      returns: BIGINT,
      implementation: "bitmapBitPosition",
    },
    {
      names: ["bitmap_bucket_number"],
      parameters: [{ name: "value", type: BIGINT }],
      returns: BIGINT,
      implementation: "bitmapBucketNumber",
    },
    {
      names: ["bitmap_count"],
      parameters: [{ name: "bitmap", type: BINARY }],
      returns: BIGINT,
      implementation: "bitmapCount",
    },
  ],
};
