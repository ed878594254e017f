// Casts from and to dates, times and intervals.

import { MICROS_PER_SECOND, UNIT_MICROS } from "../../runtime/datetime/microseconds.js";
import { parseDate } from "../../runtime/datetime/parse.js";
import {
  BIGINT,
  type DataType,
  type DayTimeIntervalType,
  decimalType,
  TIMESTAMP,
  type YearMonthIntervalType,
} from "../../runtime/values/types.js";
import { attempt, call, data, literal, retype, share } from "../typed/build.js";
import type { Expression, RuntimeName } from "../typed/expression.js";
import { isDatetime, isFloating, isIntegral, isNumeric } from "./classes.js";
import { decimalFormOf, unitLiteral } from "./decimals.js";
import { bigintLiteral, convertDatetime, namedDatetime, refuseTime, SESSION_ZONE, toLocal } from "./local-time.js";
import { sqlName } from "./rules.js";
import { type CastMode, scalarCast } from "./scalar-casts.js";

type FieldedInterval = YearMonthIntervalType | DayTimeIntervalType;

const isFielded = (type: DataType): type is FieldedInterval => type.kind === "yearMonth" || type.kind === "dayTime";
const isExact = (type: DataType): boolean => isIntegral(type) || type.kind === "decimal";

/** The months or microseconds in the last field. */
const lastUnitOf = ({ end }: FieldedInterval): number => (end === "year" ? 12 : end === "month" ? 1 : UNIT_MICROS[end]);

/** Microseconds are a DECIMAL number of seconds as they stand. */
const asSeconds = (micros: Expression): Expression => retype(micros, decimalType(19, 6));

export function temporalCast(operand: Expression, to: DataType, mode: CastMode): Expression | undefined {
  const from = operand.type;
  if (to.kind === "time") return from.kind === "time" || from.kind === "string" ? refuseTime() : undefined;
  if (to.kind === "string") return toText(operand, to);
  if (from.kind === "string" && !isFielded(to)) return fromText(operand, to, mode);
  if (mode !== "try") return convert(operand, to, mode);
  if (convert(operand, to, "ansi") === undefined) return undefined;
  return share(operand, (value) => attempt(convert(value, to, "ansi") as Expression));
}

function convert(operand: Expression, to: DataType, mode: CastMode): Expression | undefined {
  const from = operand.type;
  if (isDatetime(from) && isDatetime(to)) return convertDatetime(operand, to);
  if (isFielded(to)) return toInterval(operand, to);
  if (isFielded(from)) return isExact(to) ? intervalToNumber(operand, from, to, mode) : undefined;
  if (to.kind === "timestamp") return numberToTimestamp(operand, mode);
  if (from.kind === "timestamp" || from.kind === "time") {
    if (isNumeric(to)) return secondsToNumber(operand, to, mode);
    return to.kind === "boolean" && mode === "legacy" ? call("numberToBoolean", [operand], to) : undefined;
  }
  const givesNull = from.kind === "date" && mode === "legacy" && (isNumeric(to) || to.kind === "boolean");
  return givesNull ? literal(null, to) : undefined;
}

function toText(operand: Expression, to: DataType): Expression {
  switch (operand.type.kind) {
    case "date":
      return call("formatDate", [operand], to);
    case "time":
      return call("formatTime", [operand], to);
    case "yearMonth":
      return call("formatYearMonth", [operand, data(operand.type)], to);
    case "dayTime":
      return call("formatDayTime", [operand, data(operand.type)], to);
    case "interval":
      return call("formatCalendarInterval", [operand], to);
    default:
      return call("formatLocalTimestamp", [toLocal(operand)], to);
  }
}

const WALL_CLOCK: Expression = { ...call("wallClock", [], TIMESTAMP), volatile: true };

function fromText(text: Expression, to: DataType, mode: CastMode): Expression {
  if (text.kind === "literal" && typeof text.value === "string" && isDatetime(to)) {
    const named = namedDatetime(text.value, to, () => WALL_CLOCK);
    if (named) return named;
    const date = to.kind === "date" ? parseDate(text.value) : null;
    if (date !== null) return literal(date, to);
  }
  const read = (raising: RuntimeName, lenient: RuntimeName, ...rest: Expression[]): Expression =>
    mode === "ansi" ? call(raising, [text, ...rest], to) : call(lenient, [text, ...rest], to, "introduce");
  switch (to.kind) {
    case "date":
      return read("stringToDate", "parseDate");
    case "timestamp":
      return read("stringToTimestamp", "parseTimestamp", SESSION_ZONE);
    case "timestamp_ntz":
      return read("stringToLocalTimestamp", "parseLocalTimestamp");
    default:
      return call("parseCalendarInterval", [text], to, "introduce");
  }
}

function secondsToNumber(micros: Expression, to: DataType, mode: CastMode): Expression | undefined {
  if (!isIntegral(to)) return scalarCast(asSeconds(micros), to, mode);
  const seconds = call("wholeUnits", [micros, bigintLiteral(MICROS_PER_SECOND)], BIGINT);
  return scalarCast(seconds, to, mode === "ansi" ? mode : "try");
}

function numberToTimestamp(operand: Expression, mode: CastMode): Expression | undefined {
  const from = operand.type;
  if (isIntegral(from)) return call("wholeSecondsToTimestamp", [operand], TIMESTAMP);
  if (isFloating(from)) {
    return mode === "ansi"
      ? call("doubleToTimestamp", [operand], TIMESTAMP)
      : call("doubleToTimestampLoosely", [operand], TIMESTAMP, "introduce");
  }
  if (from.kind === "decimal") {
    const scaled = call("multiplyExact", [operand, bigintLiteral(MICROS_PER_SECOND)], BIGINT);
    return call("wrapLong", [call("divideExact", [scaled, unitLiteral(from.scale)], BIGINT)], TIMESTAMP);
  }
  return from.kind === "boolean" && mode === "legacy" ? call("booleanToInt", [operand], TIMESTAMP) : undefined;
}

function toInterval(operand: Expression, to: FieldedInterval): Expression | undefined {
  const from = operand.type;
  const unit = lastUnitOf(to);
  if (from.kind === "string") {
    return to.kind === "yearMonth"
      ? call("stringToYearMonth", [operand, data(to)], to)
      : call("stringToDayTime", [operand, data(to)], to);
  }
  if (from.kind === to.kind) {
    if (to.end === "second" || unit <= lastUnitOf(from)) return retype(operand, to);
    const truncated = call("truncateInterval", [operand, data(unit)], BIGINT);
    return to.kind === "yearMonth" ? call("checkYearMonth", [truncated], to) : retype(truncated, to);
  }
  if (!isExact(from)) return undefined;
  // A fraction of the last field is kept, though it does not print.
  const scaled = call("multiplyExact", [operand, data(unit)], BIGINT);
  const count = call("rescaleDecimal", [scaled, data(decimalFormOf(from).scale), data(0)], BIGINT);
  const rest = [sqlName(from), sqlName(to)].map(data);
  return call(to.kind === "yearMonth" ? "countToYearMonth" : "countToDayTime", [count, ...rest], to);
}

/** Counts the last field. An integer that overflows raises even with ANSI mode off. */
function intervalToNumber(
  operand: Expression,
  from: FieldedInterval,
  to: DataType,
  mode: CastMode,
): Expression | undefined {
  const count = call("divideExact", [operand, bigintLiteral(lastUnitOf(from))], BIGINT);
  if (to.kind !== "decimal") return scalarCast(count, to, "ansi");
  return scalarCast(from.end === "second" ? asSeconds(operand) : count, to, mode === "legacy" ? "ansi" : mode);
}
