// The arithmetic operators, where an operand is a date, a time or an interval.

import { MICROS_PER_DAY } from "../../../runtime/datetime/microseconds.js";
import {
  BIGINT,
  CALENDAR_INTERVAL,
  DATE,
  DAY_TO_SECOND,
  type DataType,
  DOUBLE,
  INT,
  TIMESTAMP,
  YEAR_TO_MONTH,
} from "../../../runtime/values/types.js";
import { call, data, literal } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { bitsOf, isDatetime, isFloating, isInterval, isNumeric, isTemporal } from "../../types/classes.js";
import { coerce } from "../../types/coercion.js";
import { tightestType } from "../../types/common-type.js";
import { decimalFormOf, unitLiteral } from "../../types/decimals.js";
import { bigintLiteral, convertDatetime, refuseTime, SESSION_ZONE, toLocal, zoneOf } from "../../types/local-time.js";
import { mismatch, sqlName } from "../../types/rules.js";

type TemporalOperator = "+" | "-" | "*" | "/" | "div" | "negative" | "abs";

const DAYS: DataType = { kind: "dayTime", start: "day", end: "day" };

/** `undefined` when no operand is temporal. */
export function temporalArithmetic(
  operator: TemporalOperator,
  operands: readonly Expression[],
  { ansi }: { readonly ansi: boolean },
): Expression | undefined {
  if (!operands.some(({ type }) => isTemporal(type))) return undefined;
  const result = applyOperator(operator, operands, ansi);
  if (result) return result;
  const types = operands.map(({ type }) => sqlName(type)).join(" and ");
  throw mismatch(`${operator === "negative" ? "-" : operator} does not apply to ${types}.`);
}

function applyOperator(
  operator: TemporalOperator,
  [left, right]: readonly Expression[],
  ansi: boolean,
): Expression | undefined {
  switch (operator) {
    case "+":
      return add(left, right, ansi) ?? add(right, left, ansi);
    case "-":
      return subtract(left, right, ansi);
    case "*":
      return scale(left, right, "*", ansi) ?? scale(right, left, "*", ansi);
    case "/":
      return scale(left, right, "/", ansi);
    case "div":
      return countIntervals(left, right, ansi);
    case "negative":
      return isInterval(left.type) ? negate(left, ansi) : undefined;
    case "abs":
      return isFielded(left.type) ? checked(call("absExact", [left], BIGINT), left.type) : undefined;
  }
}

const isFielded = ({ kind }: DataType): boolean => kind === "yearMonth" || kind === "dayTime";

/** Intervals of the two standard families never wrap around, whatever the ANSI mode. */
function checked(amount: Expression, type: DataType, hasTryForm = false): Expression {
  const operands = hasTryForm ? [amount, data("WITH_SUGGESTION")] : [amount];
  return call(type.kind === "yearMonth" ? "checkYearMonth" : "checkDayTime", operands, type);
}

function negate(interval: Expression, ansi: boolean): Expression {
  if (interval.type.kind === "interval") return call("negateCalendarInterval", [interval, data(ansi)], interval.type);
  return checked(call("negateExact", [interval], BIGINT), interval.type);
}

export const isDayCount = (type: DataType): boolean => bitsOf(type) > 0 && bitsOf(type) <= 32;

export function moveDate(date: Expression, operator: "+" | "-", days: Expression): Expression {
  return call(operator === "+" ? "addIntWrapping" : "subtractIntWrapping", [date, days], DATE);
}

function add(left: Expression, right: Expression, ansi: boolean): Expression | undefined {
  const combined = combineIntervals(left, "+", right, ansi);
  if (combined) return combined;
  if (isInterval(right.type)) return move(left, right, ansi);
  if (isDatetime(left.type) && right.type.kind === "void") return move(left, literal(null, DAY_TO_SECOND), ansi);
  return left.type.kind === "date" && isDayCount(right.type) ? moveDate(left, "+", right) : undefined;
}

function subtract(left: Expression, right: Expression, ansi: boolean): Expression | undefined {
  const combined = combineIntervals(left, "-", right, ansi);
  if (combined) return combined;
  if (isInterval(right.type)) return move(left, negate(right, ansi), ansi);
  return left.type.kind === "date" && isDayCount(right.type)
    ? moveDate(left, "-", right)
    : difference(left, right, ansi);
}

function combineIntervals(
  left: Expression,
  operator: "+" | "-",
  right: Expression,
  ansi: boolean,
): Expression | undefined {
  const type = tightestType(left.type, right.type, ansi);
  if (type === undefined || !isInterval(type)) return undefined;
  const [first, second] = [left, right].map((operand) => coerce(operand, type, ansi));
  if (type.kind === "interval") {
    return call("addCalendarIntervals", [first, operator === "+" ? second : negate(second, ansi), data(ansi)], type);
  }
  return checked(call(operator === "+" ? "addExact" : "subtractExact", [first, second], BIGINT), type, true);
}

/** Adds an interval to a point in time. Text is read as a TIMESTAMP, and the sum is text again. */
function move(point: Expression, interval: Expression, ansi: boolean): Expression | undefined {
  const { type } = point;
  const { kind } = interval.type;
  if (type.kind === "date") return moveDateByInterval(point, interval, ansi);
  if (type.kind === "string" && kind !== "yearMonth") {
    return coerce(moveTimestamp(coerce(point, TIMESTAMP, ansi), interval), type, ansi);
  }
  if (type.kind === "time" && kind === "dayTime") refuseTime();
  return isDatetime(type) ? moveTimestamp(point, interval) : undefined;
}

function moveDateByInterval(date: Expression, interval: Expression, ansi: boolean): Expression {
  const { type } = interval;
  if (type.kind === "yearMonth") return call("addMonthsToDate", [date, interval], DATE);
  if (type.kind !== "dayTime")
    return call("addCalendarIntervalToDate", [date, interval, SESSION_ZONE, data(ansi)], DATE);
  if (type.end === "day") return call("addDayIntervalToDate", [date, interval], DATE);
  return moveTimestamp(convertDatetime(date, TIMESTAMP), interval);
}

function moveTimestamp(timestamp: Expression, interval: Expression): Expression {
  const { kind } = interval.type;
  const implementation =
    kind === "yearMonth"
      ? "addMonthsToTimestamp"
      : kind === "dayTime"
        ? "addDayTimeToTimestamp"
        : "addCalendarIntervalToTimestamp";
  return call(implementation, [timestamp, interval, zoneOf(timestamp.type)], timestamp.type);
}

/** Timestamps are subtracted as clocks show them, so a day on which the clocks change still has 24 hours. */
function difference(left: Expression, right: Expression, ansi: boolean): Expression | undefined {
  const known = isTemporal(left.type) ? left.type : right.type;
  const readsText = ansi || (known.kind === "date" && left.type.kind === "string");
  const [end, start] = [left, right].map((operand) =>
    operand.type.kind === "void" || (operand.type.kind === "string" && readsText)
      ? coerce(operand, known, ansi)
      : operand,
  );
  if (end.type.kind === "time" && start.type.kind === "time") refuseTime();
  if (!isDatetime(end.type) || !isDatetime(start.type)) return undefined;
  if (end.type.kind === "date" && start.type.kind === "date") {
    return call("multiplyLong", [call("subtractInt", [end, start], INT), bigintLiteral(MICROS_PER_DAY)], DAYS);
  }
  return call("subtractLong", [toLocal(end), toLocal(start)], DAY_TO_SECOND);
}

function scale(interval: Expression, given: Expression, operator: "*" | "/", ansi: boolean): Expression | undefined {
  const untyped = given.type.kind === "string" || given.type.kind === "void";
  if (!isInterval(interval.type) || !(untyped || isNumeric(given.type))) return undefined;
  if (interval.type.kind === "interval")
    return scaleCalendarInterval(interval, coerce(given, DOUBLE, ansi), operator, ansi);
  const number = untyped ? coerce(given, DOUBLE, ansi) : given;
  const factor = operator === "/" ? call("nonZeroIntervalDivisor", [number], number.type) : number;
  const type = interval.type.kind === "yearMonth" ? YEAR_TO_MONTH : DAY_TO_SECOND;
  if (isFloating(factor.type)) {
    const amount = call("longToDouble", [interval], DOUBLE);
    const scaled = call(operator === "*" ? "multiplyDouble" : "divideDouble", [amount, factor], DOUBLE);
    return checked(call("roundInterval", [scaled], BIGINT), type, true);
  }
  const unit = unitLiteral(decimalFormOf(factor.type).scale);
  const fraction = operator === "*" ? [factor, unit] : [unit, factor];
  return checked(call("scaleInterval", [interval, ...fraction], BIGINT), type, true);
}

function scaleCalendarInterval(
  interval: Expression,
  factor: Expression,
  operator: "*" | "/",
  ansi: boolean,
): Expression {
  const divisor = ansi
    ? call("nonZeroIntervalDivisor", [factor], DOUBLE)
    : call("nullIfZero", [factor], DOUBLE, "introduce");
  const fraction = operator === "*" ? [factor, data(1)] : [data(1), divisor];
  return call("scaleCalendarInterval", [interval, ...fraction, data(ansi)], CALENDAR_INTERVAL);
}

function countIntervals(dividend: Expression, divisor: Expression, ansi: boolean): Expression | undefined {
  const type = tightestType(dividend.type, divisor.type, ansi);
  if (type === undefined || !isFielded(type)) return undefined;
  const unit = coerce(divisor, type, ansi);
  const nonZero = ansi ? call("nonZeroDivisor", [unit], type) : call("nullIfZero", [unit], type, "introduce");
  return call("wrapLong", [call("divideExact", [coerce(dividend, type, ansi), nonZero], BIGINT)], BIGINT);
}
