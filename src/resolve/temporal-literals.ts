import { checkDayTime } from "../../runtime/datetime/intervals.js";
import { atTime } from "../../runtime/datetime/microseconds.js";
import {
  parseDate,
  parseLocalTimestamp,
  parseTime,
  parseTimestamp,
  readTimestamp,
} from "../../runtime/datetime/parse.js";
import {
  type IntervalUnitName,
  readUnitList,
  stringToDayTime,
  stringToYearMonth,
  type UnitList,
} from "../../runtime/datetime/parse-interval.js";
import {
  type Condition,
  condition,
  INVALID_INTERVAL_FORMAT,
  INVALID_TYPED_LITERAL,
  NOT_IMPLEMENTED,
} from "../../runtime/errors/index.js";
import { DATE, type DataType, type DayTimeUnit, TIMESTAMP, TIMESTAMP_NTZ } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import type { Surroundings } from "../functions/declaration.js";
import type { IntervalLiteral, IntervalUnit, IntervalValue, TypedLiteral } from "../syntax/expression.js";
import { call, literal, stringLiteral } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";
import { fromLocal, namedDatetime, SESSION_ZONE } from "../types/local-time.js";

export function resolveTemporalLiteral(node: TypedLiteral | IntervalLiteral, surroundings: Surroundings): Expression {
  if (node.kind === "interval") return resolveInterval(node);
  const resolved = resolveDatetime(node, surroundings);
  if (resolved === undefined) throw invalidLiteral(node.text, node.type);
  return resolved;
}

const invalidLiteral = (text: string, type: string): Condition =>
  condition(INVALID_TYPED_LITERAL, { value: `'${text}'`, valueType: type.toUpperCase() });

const literalIfValid = (value: Value, type: DataType): Expression | undefined =>
  value === null ? undefined : literal(value, type);

/** Spark keeps the nanoseconds of a literal, so dropping them would give other answers. */
function resolveTime(text: string): Expression | undefined {
  const time = literalIfValid(parseTime(text), { kind: "time", precision: 6 });
  if (time && /\.\d{6,8}[1-9]/.test(text)) throw condition(NOT_IMPLEMENTED, { feature: "a TIME with nanoseconds" });
  return time;
}

function resolveDatetime({ type: name, text }: TypedLiteral, surroundings: Surroundings): Expression | undefined {
  if (name === "time") return resolveTime(text);
  const type = name === "date" ? DATE : name === "timestamp_ntz" ? TIMESTAMP_NTZ : TIMESTAMP;
  const named = namedDatetime(text, type, () => surroundings.clock());
  if (named) return named;
  if (type === DATE) return literalIfValid(parseDate(text), type);
  if (type === TIMESTAMP_NTZ) return literalIfValid(parseLocalTimestamp(text), type);

  const written = readTimestamp(text);
  const instant = parseTimestamp(text, "UTC");
  if (written === null || instant === null) return undefined;
  if (written.date === undefined) {
    return { ...call("stringToTimestamp", [stringLiteral(text), SESSION_ZONE], type), volatile: true };
  }
  // Text with no zone is read in the zone that the session has when the statement runs.
  return written.timeZone === undefined ? fromLocal(literal(instant, TIMESTAMP_NTZ), type) : literal(instant, type);
}

function signedText({ text, negated }: IntervalValue): string {
  return !negated ? text : text.startsWith("-") ? text.slice(1) : `-${text}`;
}

const invalidInterval = (detail: string, subcondition: string): Condition =>
  condition(INVALID_INTERVAL_FORMAT, { detail }, subcondition);

function resolveInterval({ form }: IntervalLiteral): Expression {
  if (form.kind === "range") return resolveRange(form.value, form.from, form.to);
  const text =
    form.kind === "text" ? form.text : form.parts.map((part) => `${signedText(part)} ${part.unit}`).join(" ");
  const list = readUnitList(text);
  if (typeof list === "string" && form.kind === "text") throw invalidLiteral(text, "interval");
  if (typeof list === "string" || (form.kind === "parts" && list.units.length !== form.parts.length)) {
    const detail = `'${text}' is no interval. Each unit takes one number, which is whole except for seconds.`;
    throw invalidInterval(detail, typeof list === "string" ? list : "INVALID_VALUE");
  }
  return resolveUnitList(list);
}

const DAY_TIME_FIELDS: readonly DayTimeUnit[] = ["day", "hour", "minute", "second"];

const fieldOf = (unit: IntervalUnitName): string =>
  unit === "week" ? "day" : unit.endsWith("second") ? "second" : unit;

/** The type spans the units that are written. */
function resolveUnitList({ interval, units }: UnitList): Expression {
  const written = new Set(units.map(fieldOf));
  const yearMonth = (["year", "month"] as const).filter((unit) => written.has(unit));
  const dayTime = DAY_TIME_FIELDS.filter((unit) => written.has(unit));
  if (dayTime.length === 0) {
    return literal(interval.months, { kind: "yearMonth", start: yearMonth[0], end: yearMonth[yearMonth.length - 1] });
  }
  if (yearMonth.length > 0) {
    const detail =
      "One interval cannot mix years or months with days or times. Add two intervals, or use make_interval.";
    throw invalidInterval(detail, "INVALID_UNIT");
  }
  const micros = checkDayTime(atTime(interval.days, interval.microseconds));
  return literal(micros, { kind: "dayTime", start: dayTime[0], end: dayTime[dayTime.length - 1] });
}

function resolveRange(value: IntervalValue, from: IntervalUnit, to: IntervalUnit): Expression {
  if (!value.quoted) throw invalidInterval("Put the value of an interval with TO in quotes.", "INVALID_VALUE");
  if (from === "year" && to === "month") {
    const type = { kind: "yearMonth", start: from, end: to } as const;
    return literal(stringToYearMonth(signedText(value), type), type);
  }
  const [start, end] = [from, to].map((unit) => DAY_TIME_FIELDS.indexOf(unit as DayTimeUnit));
  if (start < 0 || start >= end) {
    throw invalidInterval(`There is no interval from ${from} to ${to}.`, "UNSUPPORTED_FROM_TO_EXPRESSION");
  }
  const type = { kind: "dayTime", start: DAY_TIME_FIELDS[start], end: DAY_TIME_FIELDS[end] } as const;
  return literal(stringToDayTime(signedText(value), type), type);
}
