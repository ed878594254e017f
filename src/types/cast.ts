import { type DataType, sameType, withoutLimits } from "../../runtime/values/types.js";
import {
  CONTEXT,
  call,
  choose,
  construct,
  data,
  field,
  isNull,
  literal,
  reference,
  retype,
  share,
} from "../typed/build.js";
import type { Expression, Lambda } from "../typed/expression.js";
import { containsType, isNested, isTemporal, partsOf } from "./classes.js";
import { castMayGiveNull } from "./common-type.js";
import { mismatch, sqlName } from "./rules.js";
import { type CastMode, scalarCast } from "./scalar-casts.js";
import { temporalCast } from "./temporal-casts.js";
import { variantCast } from "./variant-casts.js";

export type { CastMode };

/** CHAR and VARCHAR count as STRING here: see `enforceLimits`. */
export function cast(operand: Expression, to: DataType, mode: CastMode): Expression {
  const result = convert(operand, withoutLimits(to), mode);
  if (result) return result;
  const refusal = `${sqlName(operand.type)} cannot be cast to ${sqlName(to)}`;
  throw mode === "ansi" && canCast(operand.type, to, "legacy")
    ? mismatch(`${refusal} in ANSI mode.`, "CAST_WITH_CONF_SUGGESTION")
    : mismatch(`${refusal}.`, "CAST_WITHOUT_SUGGESTION");
}

export function canCast(from: DataType, to: DataType, mode: CastMode): boolean {
  return convert(reference({ name: "value", type: from }), withoutLimits(to), mode) !== undefined;
}

function convert(given: Expression, to: DataType, mode: CastMode): Expression | undefined {
  const operand = given.kind === "literal" && given.written ? literal(given.value, given.type) : given;
  const from = operand.type;
  if (from.kind === "void" || sameType(from, to)) return from === to ? operand : retype(operand, to);
  const result = convertValue(operand, to, mode);
  return result && operand.kind === "literal" && operand.value === null ? literal(null, to) : result;
}

function convertValue(given: Expression, to: DataType, mode: CastMode): Expression | undefined {
  const from = given.type;
  // A NULL is only checked for whether its type can be cast.
  const operand = given.kind === "literal" && given.value === null ? reference({ name: "value", type: from }) : given;
  if (from.kind === "variant" || to.kind === "variant") return variantCast(operand, to, mode);
  if (isNested(from) && to.kind === "string") {
    return call("nestedToString", [CONTEXT, operand, data(from), data(mode !== "legacy")], to);
  }
  if (isNested(from) || isNested(to)) {
    if (from.kind !== to.kind || partsOf(from).length !== partsOf(to).length) return undefined;
    if (from.kind === "map" && to.kind === "map" && mode !== "ansi" && castMayGiveNull(from.key, to.key))
      return undefined;
    return convertParts(operand, to, (part, type) => convert(part, type, mode));
  }
  return isTemporal(from) || isTemporal(to) ? temporalCast(operand, to, mode) : scalarCast(operand, to, mode);
}

/** Rebuilds an array, a map or a struct from its converted parts. */
export function convertParts(
  operand: Expression,
  to: DataType,
  convertPart: (part: Expression, type: DataType) => Expression | undefined,
): Expression | undefined {
  const targets = partsOf(to);
  const type = withoutLimits(to);
  const conversions: Lambda[] = [];
  for (const [index, partType] of partsOf(operand.type).entries()) {
    const column = { name: "element", type: partType };
    const body = convertPart(reference(column), targets[index]);
    if (body === undefined) return undefined;
    conversions.push({ kind: "lambda", parameters: [column], body });
  }
  if (conversions.every(({ body }) => body.kind === "column")) return retype(operand, type);
  if (to.kind !== "struct")
    return call(to.kind === "map" ? "castEntries" : "castElements", [operand, ...conversions], type);
  return share(operand, (struct) => {
    const fields = conversions.map(
      ({ parameters: [column], body }, index): Expression =>
        body.kind === "column"
          ? retype(field(struct, index), body.type)
          : { kind: "let", type: body.type, column, value: field(struct, index), body },
    );
    return choose(isNull(struct), literal(null, type), construct(fields, type));
  });
}

/** Pads and checks the CHAR and VARCHAR parts of a value that already has the declared type, limits aside. */
export function enforceLimits(operand: Expression, declared: DataType): Expression {
  if (!containsType(declared, (type) => type.kind === "string" && type.limit !== undefined)) return operand;
  if (declared.kind === "string" && declared.limit) {
    const { kind, length } = declared.limit;
    return call(kind === "char" ? "fitChar" : "fitVarchar", [operand, data(length)], operand.type);
  }
  return convertParts(operand, declared, enforceLimits) ?? operand;
}
