import { condition, SEED_EXPRESSION_IS_UNFOLDABLE } from "../../runtime/errors/index.js";
import { BIGINT, type DataType, DOUBLE, INT, STRING } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import { CONTEXT, call, data } from "../typed/build.js";
import type { Argument, Expression, RuntimeName } from "../typed/expression.js";
import { cast } from "../types/cast.js";
import { isIntegral } from "../types/classes.js";
import { coerce, commonType } from "../types/coercion.js";
import { ANY_ARRAY, mismatch, NUMERIC, typeRule } from "../types/rules.js";
import type { CallSite, Family, Parameter } from "./declaration.js";

const SEED: Parameter = {
  name: "seed",
  type: typeRule("INT or BIGINT", ({ kind }) => (["int", "bigint", "void"].includes(kind) ? BIGINT : undefined)),
  optional: true,
};

/** The key of this call's `Context.callState`. Asking for the clock has the statement start it, which resets that. */
function stateKey(site: CallSite): string {
  site.clock();
  return `${site.name} at ${site.modifiers.position}`;
}

const volatileCall = (implementation: RuntimeName, operands: readonly Argument[], type: DataType): Expression => ({
  ...call(implementation, operands, type),
  volatile: true,
});

function draw(
  implementation: RuntimeName,
  type: DataType,
  site: CallSite,
  seed: Expression | undefined,
  ...others: Argument[]
): Expression {
  if (seed === undefined) return volatileCall(implementation, [CONTEXT, data(""), data(null), ...others], type);
  const value = site.constant(seed);
  if (value === undefined) throw condition(SEED_EXPRESSION_IS_UNFOLDABLE, { functionName: site.name });
  return volatileCall(
    implementation,
    [CONTEXT, data(`${stateKey(site)} from ${value}`), data(value ?? 0), ...others],
    type,
  );
}

function requireConstant(operand: Expression, site: CallSite): Value {
  const value = site.constant(operand);
  if (value === undefined) throw mismatch(`The arguments of ${site.name} must be constants.`, "NON_FOLDABLE_INPUT");
  return value;
}

function uniform(operands: readonly Expression[], site: CallSite): Expression {
  for (const operand of operands) requireConstant(operand, site);
  const [least, greatest, seed] = operands;
  const [start, end] = [coerce(least, DOUBLE, site.ansi), coerce(greatest, DOUBLE, site.ansi)];
  const offset = site.apply("*", site.apply("-", end, start), draw("randomDouble", DOUBLE, site, seed));
  const types = [least.type, greatest.type];
  const deciding = types.every(isIntegral) ? types : types.filter((type) => !isIntegral(type));
  return cast(site.apply("+", start, offset), commonType(deciding, false) ?? DOUBLE, "ansi");
}

function randomString(operands: readonly Expression[], site: CallSite): Expression {
  const [length] = operands.map((operand) => Number(requireConstant(operand, site)));
  if (length < 0) throw mismatch("The length of randstr cannot be negative.", "VALUE_OUT_OF_RANGE");
  return draw("randomString", STRING, site, operands[1], data(length));
}

export const random: Family = {
  title: "Random values and identifiers",
  functions: [
    {
      names: ["rand", "random"],
      parameters: [SEED],
      build: ([seed], site) => draw("randomDouble", DOUBLE, site, seed),
    },
    { names: ["randn"], parameters: [SEED], build: ([seed], site) => draw("randomGaussian", DOUBLE, site, seed) },
    {
      names: ["uniform"],
      parameters: [{ name: "min", type: NUMERIC }, { name: "max", type: NUMERIC }, SEED],
      build: uniform,
    },
    { names: ["randstr"], parameters: [{ name: "length", type: INT }, SEED], build: randomString },
    {
      names: ["uuid"],
      parameters: [SEED],
      build: ([seed], site) => draw("randomUuid", STRING, site, seed),
    },
    {
      names: ["shuffle"],
      parameters: [{ name: "array", type: ANY_ARRAY }, SEED],
      build: ([array, seed], site) => draw("shuffleArray", array.type, site, seed, array),
    },
    {
      names: ["monotonically_increasing_id"],
      parameters: [],
      build: (_, site) => volatileCall("nextRowId", [CONTEXT, data(stateKey(site))], BIGINT),
    },
  ],
};
