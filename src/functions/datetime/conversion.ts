// Dates and timestamps from and to text, and counts since 1970.

import { MICROS_PER_SECOND } from "../../../runtime/datetime/microseconds.js";
import { BIGINT, DATE, type DataType, INT, STRING, TIMESTAMP, TIMESTAMP_NTZ } from "../../../runtime/values/types.js";
import { call, data, retype, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { isDatetime, isFloating, isNumeric } from "../../types/classes.js";
import { coerce } from "../../types/coercion.js";
import { decimalFormOf } from "../../types/decimals.js";
import { bigintLiteral, convertDatetime, SESSION_ZONE } from "../../types/local-time.js";
import { INTEGRAL, NUMERIC, oneOf, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration, ValueParameter } from "../declaration.js";
import { DEFAULT_PATTERN, date, integer, optional, raises, text } from "./parameters.js";

const TEXT_OR_DATETIME = oneOf(STRING, DATE, TIMESTAMP, TIMESTAMP_NTZ);
const ONLY_TEXT_OR_DATETIME = typeRule("a STRING, a DATE or a timestamp", (type) =>
  isDatetime(type) || type.kind === "string" ? type : type.kind === "void" ? STRING : undefined,
);
const ONLY_NUMBER = typeRule("a number", (type) =>
  isNumeric(type) ? type : type.kind === "void" ? BIGINT : undefined,
);
const SOURCE: ValueParameter = { name: "value", type: TEXT_OR_DATETIME };

/** A value that is a date or a timestamp already does not need the pattern. */
function read([value, pattern]: readonly Expression[], to: DataType, site: CallSite): Expression {
  if (isDatetime(value.type)) return convertDatetime(value, to);
  if (pattern === undefined) return cast(value, to, raises(site) ? "ansi" : site.ansi ? "try" : "legacy");
  const type = to.kind === "date" ? TIMESTAMP : to;
  const operands = [coerce(value, STRING, site.ansi), pattern, ...(type.kind === "timestamp" ? [SESSION_ZONE] : [])];
  const parsed = raises(site)
    ? call("readWithPattern", operands, type)
    : call("parseWithPattern", operands, type, "introduce");
  return convertDatetime(parsed, to);
}

const write = (instant: Expression, pattern: Expression, zone = SESSION_ZONE): Expression =>
  call("formatWithPattern", [instant, pattern, zone], STRING);

/** Rounds towards zero, unlike `unix_seconds`. */
const inSeconds = (instant: Expression): Expression =>
  call("divideExact", [instant, bigintLiteral(MICROS_PER_SECOND)], BIGINT);

function toUnixTime(operands: readonly Expression[], site: CallSite): Expression {
  return inSeconds(operands[0].type.kind === "timestamp_ntz" ? operands[0] : read(operands, TIMESTAMP, site));
}

const INSTANT = typeRule("a TIMESTAMP", (type) =>
  type.kind === "timestamp" || type.kind === "void" ? TIMESTAMP : undefined,
);

function toCount(name: string, unit: number): FunctionDeclaration {
  return {
    names: [name],
    parameters: [{ name: "timestamp", type: INSTANT }],
    build: ([instant]) =>
      unit === 1 ? retype(instant, BIGINT) : call("wholeUnits", [instant, bigintLiteral(unit)], BIGINT),
  };
}

const fromCount = (count: Expression, unit: number): Expression =>
  call("countToTimestamp", [count, data(unit)], TIMESTAMP);

function fromSeconds([seconds]: readonly Expression[]): Expression {
  if (isFloating(seconds.type)) return call("doubleToTimestampLoosely", [seconds], TIMESTAMP, "introduce");
  if (seconds.type.kind !== "decimal") return fromCount(seconds, MICROS_PER_SECOND);
  return call("decimalSecondsToTimestamp", [seconds, data(decimalFormOf(seconds.type).scale)], TIMESTAMP);
}

const TIMESTAMP_OR_TIME = typeRule("a TIMESTAMP", (type) =>
  type.kind === "time"
    ? type
    : isDatetime(type) || type.kind === "string" || type.kind === "void"
      ? TIMESTAMP
      : undefined,
);

export const conversionFunctions: readonly FunctionDeclaration[] = [
  {
    names: ["to_date", "try_to_date"],
    parameters: [SOURCE, optional(text("format"))],
    build: (operands, site) => read(operands, DATE, site),
  },
  {
    names: ["to_timestamp", "to_timestamp_ltz", "try_to_timestamp"],
    parameters: [{ name: "value", type: oneOf(TEXT_OR_DATETIME, NUMERIC) }, optional(text("format"))],
    build: (operands, site) => read(operands, TIMESTAMP, site),
  },
  {
    names: ["to_timestamp_ntz"],
    parameters: [SOURCE, optional(text("format"))],
    build: (operands, site) => read(operands, TIMESTAMP_NTZ, site),
  },
  { names: ["unix_timestamp"], parameters: [], build: (_, site) => inSeconds(site.clock()) },
  {
    names: ["unix_timestamp", "to_unix_timestamp"],
    parameters: [{ name: "value", type: ONLY_TEXT_OR_DATETIME }, DEFAULT_PATTERN],
    build: toUnixTime,
  },
  {
    names: ["date_format"],
    parameters: [{ name: "timestamp", type: TIMESTAMP_OR_TIME }, text("format")],
    build: ([value, pattern]) =>
      write(value, pattern, value.type.kind === "time" ? stringLiteral("UTC") : SESSION_ZONE),
  },
  {
    names: ["from_unixtime"],
    parameters: [{ name: "unix_time", type: BIGINT }, DEFAULT_PATTERN],
    build: ([seconds, pattern]) => write(fromCount(seconds, MICROS_PER_SECOND), pattern),
  },
  { names: ["unix_date"], parameters: [date()], build: ([day]) => retype(day, INT) },
  { names: ["date_from_unix_date"], parameters: [integer("days")], build: ([days]) => retype(days, DATE) },
  toCount("unix_seconds", MICROS_PER_SECOND),
  toCount("unix_millis", 1000),
  toCount("unix_micros", 1),
  { names: ["timestamp_seconds"], parameters: [{ name: "seconds", type: ONLY_NUMBER }], build: fromSeconds },
  {
    names: ["timestamp_millis"],
    parameters: [{ name: "milliseconds", type: INTEGRAL }],
    build: ([count]) => fromCount(count, 1000),
  },
  {
    names: ["timestamp_micros"],
    parameters: [{ name: "microseconds", type: INTEGRAL }],
    build: ([count]) => retype(count, TIMESTAMP),
  },
];
