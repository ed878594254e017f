// The fields of dates, timestamps and intervals.

import { unitsOf } from "../../../runtime/datetime/format.js";
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE } from "../../../runtime/datetime/microseconds.js";
import { condition, INVALID_EXTRACT_FIELD, NON_FOLDABLE_ARGUMENT } from "../../../runtime/errors/index.js";
import {
  BIGINT,
  DATE,
  type DataType,
  DOUBLE,
  decimalType,
  INT,
  STRING,
  TINYINT,
} from "../../../runtime/values/types.js";
import { call, data, literal, share } from "../../typed/build.js";
import type { Expression, RuntimeName } from "../../typed/expression.js";
import { isInterval } from "../../types/classes.js";
import { coerce } from "../../types/coercion.js";
import { bigintLiteral, refuseTime, toLocal } from "../../types/local-time.js";
import { ANY, mismatch, sqlName, targetOf } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { ANY_TIMESTAMP, date } from "./parameters.js";

const SECONDS = decimalType(8, 6);

interface ExtractedField {
  readonly names: readonly string[];
  readonly ofDate?: RuntimeName;
  readonly ofTime?: RuntimeName;
  /** The total that an interval's field is cut from, the size of its unit, and how many fill the next one. */
  readonly ofInterval?: readonly [total: "months" | "microseconds", unit: number, modulus?: number];
  /** Of an interval's field, and of a timestamp's if it is no integer. */
  readonly type?: DataType;
}

const FIELDS: readonly ExtractedField[] = [
  { names: ["year", "y", "years", "yr", "yrs"], ofDate: "yearOf", ofInterval: ["months", 12] },
  { names: ["yearofweek"], ofDate: "yearOfWeek" },
  { names: ["quarter", "qtr"], ofDate: "quarterOf" },
  { names: ["month", "mon", "mons", "months"], ofDate: "monthOf", ofInterval: ["months", 1, 12], type: TINYINT },
  { names: ["week", "w", "weeks"], ofDate: "weekOfYear" },
  { names: ["day", "d", "days"], ofDate: "dayOfMonth", ofInterval: ["microseconds", MICROS_PER_DAY] },
  { names: ["dayofweek", "dow"], ofDate: "dayOfWeek" },
  { names: ["dayofweek_iso", "dow_iso"], ofDate: "isoDayOfWeek" },
  { names: ["doy"], ofDate: "dayOfYear" },
  {
    names: ["hour", "h", "hours", "hr", "hrs"],
    ofTime: "hourOf",
    ofInterval: ["microseconds", MICROS_PER_HOUR, 24],
    type: TINYINT,
  },
  {
    names: ["minute", "m", "min", "mins", "minutes"],
    ofTime: "minuteOf",
    ofInterval: ["microseconds", MICROS_PER_MINUTE, 60],
    type: TINYINT,
  },
  {
    names: ["second", "s", "sec", "seconds", "secs"],
    ofTime: "microsOfMinute",
    ofInterval: ["microseconds", 1, MICROS_PER_MINUTE],
    type: SECONDS,
  },
];

function sourceAs(source: Expression, wanted: Parameters<typeof targetOf>[1], site: CallSite): Expression {
  if (source.type.kind === "time") refuseTime();
  const target = targetOf(source.type, wanted, site.ansi);
  if (target) return coerce(source, target, site.ansi);
  throw mismatch(`${site.name} needs a date or a timestamp, and this is ${sqlName(source.type)}.`);
}

const timeField = (implementation: RuntimeName, source: Expression, type: DataType, site: CallSite): Expression =>
  call(implementation, [toLocal(sourceAs(source, ANY_TIMESTAMP, site))], type);

function datetimeField(
  { ofDate, ofTime, type }: ExtractedField,
  source: Expression,
  site: CallSite,
): Expression | undefined {
  if (ofTime) return timeField(ofTime, source, type === SECONDS ? type : INT, site);
  return ofDate && call(ofDate, [sourceAs(source, DATE, site)], INT);
}

/** A standard interval has only the fields that its type names. */
function hasField(type: DataType, name: string): boolean {
  if (type.kind === "yearMonth") return type.start === name || type.end === name;
  return type.kind === "dayTime" && unitsOf(type).some((unit) => unit === name);
}

function intervalField({ names, ofInterval, type = INT }: ExtractedField, source: Expression): Expression | undefined {
  if (ofInterval === undefined) return undefined;
  const [total, unit, modulus] = ofInterval;
  const cut = (amount: Expression): Expression => {
    const count = call("divideExact", [amount, bigintLiteral(unit)], BIGINT);
    const field = modulus ? call("remainderExact", [count, bigintLiteral(modulus)], BIGINT) : count;
    return call("longToDouble", [field], type);
  };
  if (source.type.kind !== "interval") return hasField(source.type, names[0]) ? cut(source) : undefined;
  const part = (interval: Expression, name: string): Expression =>
    call("calendarIntervalPart", [interval, data(name)], BIGINT);
  if (unit !== MICROS_PER_DAY) return cut(part(source, total));
  return share(source, (interval) =>
    call("addInt", [cut(part(interval, total)), call("longToDouble", [part(interval, "days")], INT)], INT),
  );
}

function extract([name, source]: readonly Expression[], site: CallSite): Expression {
  const written = site.constant(name);
  if (written === undefined) throw condition(NON_FOLDABLE_ARGUMENT, { paramName: "field", funcName: site.name });
  if (written === null) return literal(null, DOUBLE);
  const field = FIELDS.find(({ names }) => names.includes(String(written).toLowerCase()));
  const result = field && (isInterval(source.type) ? intervalField(field, source) : datetimeField(field, source, site));
  if (result) return result;
  throw condition(INVALID_EXTRACT_FIELD, { field: String(written), type: sqlName(source.type) });
}

function ofDate(names: readonly string[], implementation: RuntimeName, returns = INT): FunctionDeclaration {
  return { names, parameters: [date()], returns, implementation };
}

function ofTime(name: string, implementation: RuntimeName): FunctionDeclaration {
  return {
    names: [name],
    parameters: [{ name: "timestamp", type: ANY }],
    build: ([source], site) => timeField(implementation, source, INT, site),
  };
}

export const fieldFunctions: readonly FunctionDeclaration[] = [
  ofDate(["year"], "yearOf"),
  ofDate(["quarter"], "quarterOf"),
  ofDate(["month"], "monthOf"),
  ofDate(["monthname"], "shortMonthName", STRING),
  ofDate(["weekofyear"], "weekOfYear"),
  ofDate(["day", "dayofmonth"], "dayOfMonth"),
  ofDate(["dayofyear"], "dayOfYear"),
  ofDate(["dayofweek"], "dayOfWeek"),
  ofDate(["weekday"], "weekdayOf"),
  ofDate(["dayname"], "shortDayName", STRING),
  ofDate(["last_day"], "lastDayOfMonth", DATE),
  ofTime("hour", "hourOf"),
  ofTime("minute", "minuteOf"),
  ofTime("second", "secondOf"),
  {
    names: ["extract", "date_part", "datepart"],
    parameters: [
      { name: "field", type: ANY },
      { name: "source", type: ANY },
    ],
    build: extract,
  },
];
