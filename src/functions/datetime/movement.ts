// Functions that move a date or a timestamp, or measure between two.

import { parseInteger } from "../../../runtime/casts/strings.js";
import { UNIT_MICROS } from "../../../runtime/datetime/microseconds.js";
import {
  condition,
  INVALID_PARAMETER_VALUE,
  SECOND_FUNCTION_ARGUMENT_NOT_INTEGER,
} from "../../../runtime/errors/index.js";
import { BIGINT, BOOLEAN, DATE, DOUBLE, INT, STRING, TIMESTAMP, TIMESTAMP_NTZ } from "../../../runtime/values/types.js";
import type { Long } from "../../../runtime/values/value.js";
import { call, literal, TRUE } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { coerce } from "../../types/coercion.js";
import { bigintLiteral, fromLocal, SESSION_ZONE, toLocal, zoneOf } from "../../types/local-time.js";
import { ANY, ANY_DAY_TIME, ANY_YEAR_MONTH, mismatch, oneOf, sqlName, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { isDayCount, moveDate } from "./arithmetic.js";
import { ANY_TIMESTAMP, date, integer, text, timestamp } from "./parameters.js";

/** With ANSI mode off, text counts days only if it is a constant. */
function dayCount(days: Expression, site: CallSite): Expression {
  const { kind } = days.type;
  if (isDayCount(days.type) || kind === "void" || (kind === "string" && site.ansi)) return coerce(days, INT, site.ansi);
  const written = kind === "string" ? site.constant(days) : undefined;
  if (written === undefined)
    throw mismatch(`The days of ${site.name} must be an INT, and this is ${sqlName(days.type)}.`);
  const count = written === null ? null : parseInteger(written as string, 32);
  if (count !== null || written === null) return literal(count, INT);
  throw condition(SECOND_FUNCTION_ARGUMENT_NOT_INTEGER, { functionName: site.name });
}

function moveByDays(names: readonly string[], operator: "+" | "-"): FunctionDeclaration {
  return {
    names,
    parameters: [date("start_date"), { name: "num_days", type: ANY }],
    build: ([start, days], site) => moveDate(start, operator, dayCount(days, site)),
  };
}

const UNIT_MONTHS: Readonly<Record<string, number>> = { year: 12, quarter: 3, month: 1 };

function unitOf(operand: Expression, site: CallSite): { readonly months: number } | { readonly micros: number } {
  const written = String(site.constant(operand));
  const unit = written.toLowerCase().replace(/^dayofyear$/, "day");
  if (Object.hasOwn(UNIT_MONTHS, unit)) return { months: UNIT_MONTHS[unit] };
  if (Object.hasOwn(UNIT_MICROS, unit)) return { micros: UNIT_MICROS[unit as keyof typeof UNIT_MICROS] };
  const detail = `${site.name} has no unit ${written}. The units go from MICROSECOND to YEAR.`;
  throw condition(INVALID_PARAMETER_VALUE, { detail }, "DATETIME_UNIT");
}

function addUnits([written, quantity, start]: readonly Expression[], site: CallSite): Expression {
  const unit = unitOf(written, site);
  const { type } = start;
  const amount = call("multiplyExact", [quantity, bigintLiteral("months" in unit ? unit.months : unit.micros)], BIGINT);
  if ("months" in unit) return call("addMonthsToTimestamp", [start, amount, zoneOf(type)], type);
  if (unit.micros < UNIT_MICROS.day) return call("addElapsedTime", [start, amount], type);
  return call("addDayTimeToTimestamp", [start, amount, zoneOf(type)], type);
}

function countUnits([written, start, end]: readonly Expression[], site: CallSite): Expression {
  const unit = unitOf(written, site);
  const [amount, size] =
    "months" in unit
      ? [call("wholeMonthsBetween", [toLocal(start), toLocal(end)], BIGINT), unit.months]
      : [call("subtractExact", [toLocal(end), toLocal(start)], BIGINT), unit.micros];
  return call("checkLong", [call("divideExact", [amount, bigintLiteral(size)], BIGINT)], BIGINT);
}

const truncationUnit = (name: Expression): Expression => call("truncationUnit", [name], STRING, "introduce");

const EXACT_TIMESTAMP = typeRule("a timestamp", (type) =>
  type.kind === "timestamp" || type.kind === "timestamp_ntz" ? type : type.kind === "void" ? TIMESTAMP : undefined,
);

function timeBucket([size, point, given]: readonly Expression[], site: CallSite): Expression {
  const { type } = point;
  const width = site.constant(size);
  if (width === undefined || (given && site.constant(given) === undefined)) {
    throw mismatch("The size and the origin of time_bucket must be constants.", "NON_FOLDABLE_INPUT");
  }
  if (width !== null && (width as Long) <= 0)
    throw mismatch("The size of a bucket must be positive.", "VALUE_OUT_OF_RANGE");
  const origin = given ?? fromLocal(literal(0, TIMESTAMP_NTZ), type);
  if (origin.type.kind !== type.kind && !(origin.kind === "literal" && origin.value === null)) {
    throw mismatch(`The origin of time_bucket must be a ${sqlName(type)} too.`);
  }
  return size.type.kind === "yearMonth"
    ? call("yearMonthBucket", [size, point, origin, zoneOf(type)], type)
    : call("dayTimeBucket", [size, point, origin, zoneOf(type)], type);
}

export const movementFunctions: readonly FunctionDeclaration[] = [
  moveByDays(["date_add", "dateadd"], "+"),
  moveByDays(["date_sub"], "-"),
  {
    names: ["add_months"],
    parameters: [date("start_date"), integer("num_months")],
    returns: DATE,
    implementation: "addMonthsToDate",
  },
  {
    names: ["datediff", "date_diff"],
    parameters: [date("end_date"), date("start_date")],
    returns: INT,
    implementation: "subtractIntWrapping",
  },
  {
    names: ["months_between"],
    parameters: [timestamp("end"), timestamp("start"), { name: "round_off", type: BOOLEAN, default: TRUE }],
    build: (operands) => call("monthsBetween", [...operands, SESSION_ZONE], DOUBLE),
  },
  {
    names: ["next_day"],
    parameters: [date("start_date"), text("day_of_week")],
    build: ([start, name], { ansi }) => {
      const weekday = ansi ? call("stringToWeekday", [name], INT) : call("parseWeekday", [name], INT, "introduce");
      return call("nextWeekday", [start, weekday], DATE);
    },
  },
  {
    names: ["timestampadd"],
    parameters: [text("unit"), { name: "quantity", type: BIGINT }, { name: "timestamp", type: ANY_TIMESTAMP }],
    build: addUnits,
  },
  { names: ["timestampdiff"], parameters: [text("unit"), timestamp("start"), timestamp("end")], build: countUnits },
  {
    names: ["trunc"],
    parameters: [date(), text("unit")],
    build: ([day, unit]) => call("truncateDate", [day, truncationUnit(unit)], DATE, "introduce"),
  },
  {
    names: ["date_trunc"],
    parameters: [text("unit"), timestamp()],
    build: ([unit, point]) => call("truncateTimestamp", [truncationUnit(unit), point, SESSION_ZONE], TIMESTAMP),
  },
  {
    names: ["time_bucket"],
    parameters: [
      { name: "size", type: oneOf(ANY_DAY_TIME, ANY_YEAR_MONTH) },
      { name: "timestamp", type: EXACT_TIMESTAMP },
      { name: "origin", type: EXACT_TIMESTAMP, optional: true },
    ],
    build: timeBucket,
  },
  {
    names: ["from_utc_timestamp"],
    parameters: [timestamp(), text("timezone")],
    returns: TIMESTAMP,
    implementation: "toLocalTime",
  },
  {
    names: ["to_utc_timestamp"],
    parameters: [timestamp(), text("timezone")],
    returns: TIMESTAMP,
    implementation: "fromLocalTime",
  },
  {
    names: ["convert_timezone"],
    parameters: [text("target_zone"), { name: "timestamp", type: TIMESTAMP_NTZ }],
    build: ([target, local]) => toLocal(fromLocal(local, TIMESTAMP), target),
  },
  {
    names: ["convert_timezone"],
    parameters: [text("source_zone"), text("target_zone"), { name: "timestamp", type: TIMESTAMP_NTZ }],
    build: ([source, target, local]) => toLocal(fromLocal(local, TIMESTAMP, source), target),
  },
];
