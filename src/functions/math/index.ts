import { BIGINT, BINARY, DOUBLE, INT, STRING } from "../../../runtime/values/types.js";
import { call, data, literal } from "../../typed/build.js";
import type { Expression, NullRule, RuntimeName } from "../../typed/expression.js";
import { ANY_DAY_TIME, ANY_YEAR_MONTH, mismatch, oneOf } from "../../types/rules.js";
import type { DirectFunction, Family } from "../declaration.js";
import { roundingFunctions } from "./rounding.js";

function ofDoubles(
  names: string[],
  implementation: RuntimeName,
  parameters = ["value"],
  nulls?: NullRule,
): DirectFunction {
  return {
    names,
    parameters: parameters.map((name) => ({ name, type: DOUBLE })),
    returns: DOUBLE,
    implementation,
    nulls,
  };
}

const logarithm = (names: string[], implementation: RuntimeName, parameters = ["value"]): DirectFunction =>
  ofDoubles(names, implementation, parameters, "introduce");

const QUANTITY = oneOf(DOUBLE, ANY_YEAR_MONTH, ANY_DAY_TIME);

function widthBucket(operands: readonly Expression[]): Expression {
  const [value, ...bounds] = operands.slice(0, 3);
  if (bounds.some(({ type }) => type.kind !== value.type.kind)) {
    throw mismatch("The value and the bounds of width_bucket must be all numbers, or all intervals of one kind.");
  }
  return call("widthBucket", operands, BIGINT, "introduce");
}

const HEXADECIMAL_OF = { bigint: "longToHexadecimal", binary: "binaryToHexadecimal" } as const;

export const math: Family = {
  title: "Mathematics",
  functions: [
    ...roundingFunctions,
    { names: ["e"], parameters: [], build: () => literal(Math.E, DOUBLE) },
    { names: ["pi"], parameters: [], build: () => literal(Math.PI, DOUBLE) },
    ofDoubles(["sqrt"], "squareRoot"),
    ofDoubles(["cbrt"], "cubeRoot"),
    ofDoubles(["exp"], "exponential"),
    ofDoubles(["expm1"], "exponentialMinusOne"),
    ofDoubles(["pow", "power"], "raiseToPower", ["base", "exponent"]),
    ofDoubles(["hypot"], "hypotenuse", ["x", "y"]),
    ofDoubles(["rint"], "roundHalfEven"),
    logarithm(["ln", "log"], "naturalLogarithm"),
    logarithm(["log"], "logarithmToBase", ["base", "value"]),
    logarithm(["log10"], "commonLogarithm"),
    logarithm(["log2"], "binaryLogarithm"),
    logarithm(["log1p"], "logarithmOfOnePlus"),
    ofDoubles(["sin"], "sine"),
    ofDoubles(["cos"], "cosine"),
    ofDoubles(["tan"], "tangent"),
    ofDoubles(["cot"], "cotangent"),
    ofDoubles(["sec"], "secant"),
    ofDoubles(["csc"], "cosecant"),
    ofDoubles(["asin"], "arcSine"),
    ofDoubles(["acos"], "arcCosine"),
    ofDoubles(["atan"], "arcTangent"),
    ofDoubles(["atan2"], "angleOfPoint", ["y", "x"]),
    ofDoubles(["sinh"], "hyperbolicSine"),
    ofDoubles(["cosh"], "hyperbolicCosine"),
    ofDoubles(["tanh"], "hyperbolicTangent"),
    ofDoubles(["asinh"], "inverseHyperbolicSine"),
    ofDoubles(["acosh"], "inverseHyperbolicCosine"),
    ofDoubles(["atanh"], "inverseHyperbolicTangent"),
    ofDoubles(["degrees"], "radiansToDegrees"),
    ofDoubles(["radians"], "degreesToRadians"),
    {
      names: ["sign", "signum"],
      parameters: [{ name: "value", type: QUANTITY }],
      returns: DOUBLE,
      implementation: "signOf",
    },
    {
      names: ["factorial"],
      parameters: [{ name: "value", type: INT }],
      returns: BIGINT,
      implementation: "factorialOf",
      nulls: "introduce",
    },
    {
      names: ["width_bucket"],
      parameters: [
        { name: "value", type: QUANTITY },
        { name: "first bound", type: QUANTITY },
        { name: "last bound", type: QUANTITY },
        { name: "buckets", type: BIGINT },
      ],
      build: widthBucket,
    },
    {
      names: ["bin"],
      parameters: [{ name: "value", type: BIGINT }],
      returns: STRING,
      implementation: "longToBinaryDigits",
    },
    {
      names: ["hex"],
      parameters: [{ name: "value", type: oneOf(BIGINT, BINARY, STRING) }],
      build([value]) {
        const { kind } = value.type;
        return call(
          kind === "bigint" || kind === "binary" ? HEXADECIMAL_OF[kind] : "stringToHexadecimal",
          [value],
          STRING,
        );
      },
    },
    {
      names: ["unhex"],
      parameters: [{ name: "digits", type: STRING }],
      returns: BINARY,
      implementation: "parseHexadecimal",
      nulls: "introduce",
    },
    {
      names: ["conv"],
      parameters: [
        { name: "digits", type: STRING },
        { name: "from base", type: INT },
        { name: "to base", type: INT },
      ],
      build: (operands, { ansi }) => call("convertBase", [...operands, data(ansi)], STRING, "introduce"),
    },
  ],
};
