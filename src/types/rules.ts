import { type Condition, condition, DATATYPE_MISMATCH } from "../../runtime/errors/index.js";
import {
  arrayType,
  BOOLEAN,
  DAY_TO_SECOND,
  type DataType,
  DOUBLE,
  INT,
  mapType,
  sameType,
  typeName,
  VOID,
  YEAR_TO_MONTH,
} from "../../runtime/values/types.js";
import { isIntegral, isNumeric } from "./classes.js";
import { implicitTarget } from "./common-type.js";
import { decimalFormOf } from "./decimals.js";
import { isOrderable } from "./ordering.js";

/** A set of types, with the one that each argument is cast to. */
export interface TypeRule {
  readonly kind: "rule";
  /** As a message would say it: "a number". */
  readonly description: string;
  /** The type to cast to, or `undefined` to refuse the argument. */
  target(type: DataType, ansi: boolean): DataType | undefined;
}

export const mismatch = (detail: string, subcondition = "UNEXPECTED_INPUT_TYPE"): Condition =>
  condition(DATATYPE_MISMATCH, { detail }, subcondition);

/** A type as a message names it. */
export const sqlName = (type: DataType): string => typeName(type).toUpperCase();

export const describeExpected = (expected: DataType | TypeRule): string =>
  expected.kind === "rule" ? expected.description : sqlName(expected);

export const targetOf = (from: DataType, expected: DataType | TypeRule, ansi: boolean): DataType | undefined =>
  expected.kind === "rule" ? expected.target(from, ansi) : implicitTarget(from, expected, ansi);

export const typeRule = (description: string, target: TypeRule["target"]): TypeRule => ({
  kind: "rule",
  description,
  target,
});

/** Takes the types of one kind as they are, and an untyped NULL as `forNull`. */
const kindRule = (description: string, kind: DataType["kind"], forNull?: DataType): TypeRule =>
  typeRule(description, (type) => (type.kind === kind ? type : type.kind === "void" ? forNull : undefined));

const isUntyped = (type: DataType): boolean => type.kind === "void" || type.kind === "string";

export const ANY = typeRule("any type", (type) => type);
export const ORDERABLE = typeRule("a type with an order", (type) => (isOrderable(type) ? type : undefined));
export const NUMERIC = typeRule("a number", (type) => (isNumeric(type) ? type : isUntyped(type) ? DOUBLE : undefined));

export const INTEGRAL = typeRule("an integer", (type) =>
  isIntegral(type) ? type : type.kind === "void" ? INT : undefined,
);

export const ANY_DECIMAL = typeRule("a DECIMAL", (type) =>
  isNumeric(type) || isUntyped(type) ? decimalFormOf(type) : undefined,
);

/** Unlike a BOOLEAN parameter, it takes no string. */
export const CONDITION = kindRule("BOOLEAN", "boolean", BOOLEAN);

export const ANY_ARRAY = kindRule("an array", "array", arrayType(VOID));
export const ANY_MAP = kindRule("a map", "map", mapType(VOID, VOID));
export const ANY_YEAR_MONTH = kindRule("a year-month interval", "yearMonth", YEAR_TO_MONTH);
export const ANY_DAY_TIME = kindRule("a day-time interval", "dayTime", DAY_TO_SECOND);

/** An argument that one of the choices takes as it is stays so. Any other goes to the first choice that can cast it. */
export function oneOf(...choices: readonly (DataType | TypeRule)[]): TypeRule {
  return typeRule(choices.map(describeExpected).join(" or "), (type, ansi) => {
    const targets = choices.flatMap((choice) => targetOf(type, choice, ansi) ?? []);
    return targets.find((target) => sameType(target, type)) ?? targets[0];
  });
}
