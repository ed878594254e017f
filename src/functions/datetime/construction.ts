// Functions that make a date, a timestamp or an interval from its fields.

import {
  CALENDAR_INTERVAL,
  DATE,
  DAY_TO_SECOND,
  decimalType,
  TIMESTAMP_NTZ,
  YEAR_TO_MONTH,
} from "../../../runtime/values/types.js";
import { call, intLiteral, literal } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { fromLocal, toLocal } from "../../types/local-time.js";
import { typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration, ValueParameter } from "../declaration.js";
import { guarded, integer, optional, text, timestampTypeOf } from "./parameters.js";

const SECONDS = decimalType(18, 6);

const count = (name: string): ValueParameter => ({ ...integer(name), default: intLiteral(0) });
const seconds: ValueParameter = { name: "secs", type: SECONDS, default: literal(0, SECONDS) };

const DATE_FIELDS = ["year", "month", "day"].map(integer);
const TIMESTAMP_FIELDS = [...DATE_FIELDS, integer("hour"), integer("min"), { name: "sec", type: decimalType(16, 6) }];
const ZONE = optional(text("timezone"));

/** Beside a TIME, nothing is cast to DATE. */
const DAY: ValueParameter = {
  name: "date",
  type: typeRule("a DATE", ({ kind }) => (kind === "date" || kind === "void" ? DATE : undefined)),
};

const TIME: ValueParameter = {
  name: "time",
  type: typeRule("a TIME", (type) =>
    type.kind === "time" ? type : type.kind === "void" ? { kind: "time", precision: 6 } : undefined,
  ),
};

/** A zone that does not exist raises even in the `try_` forms. */
function fromFields(operands: readonly Expression[], site: CallSite): Expression {
  const local = guarded(operands.slice(0, 6), site, (fields) => call("makeLocalTimestamp", fields, TIMESTAMP_NTZ));
  return fromLocal(local, timestampTypeOf(site), operands[6]);
}

function fromDateAndTime([day, time, zone]: readonly Expression[], site: CallSite): Expression {
  const local = time ? call("addElapsedTime", [toLocal(day), time], TIMESTAMP_NTZ) : toLocal(day);
  return fromLocal(local, timestampTypeOf(site), zone);
}

const withTry = (...names: string[]): string[] => names.flatMap((name) => [name, `try_${name}`]);

export const constructionFunctions: readonly FunctionDeclaration[] = [
  {
    names: ["make_date"],
    parameters: DATE_FIELDS,
    build: (operands, site) => guarded(operands, site, (fields) => call("makeDate", fields, DATE)),
  },
  {
    names: withTry("make_timestamp", "make_timestamp_ltz"),
    parameters: [...TIMESTAMP_FIELDS, ZONE],
    build: fromFields,
  },
  { names: withTry("make_timestamp_ntz"), parameters: TIMESTAMP_FIELDS, build: fromFields },
  { names: withTry("make_timestamp"), parameters: [DAY, optional(TIME), ZONE], build: fromDateAndTime },
  { names: withTry("make_timestamp_ltz"), parameters: [DAY, TIME, ZONE], build: fromDateAndTime },
  { names: withTry("make_timestamp_ntz"), parameters: [DAY, TIME], build: fromDateAndTime },
  {
    names: withTry("make_interval"),
    parameters: [...["years", "months", "weeks", "days", "hours", "mins"].map(count), seconds],
    build: (operands, site) =>
      guarded(operands, site, (fields) => call("makeCalendarInterval", fields, CALENDAR_INTERVAL)),
  },
  {
    names: ["make_dt_interval"],
    parameters: [...["days", "hours", "mins"].map(count), seconds],
    returns: DAY_TO_SECOND,
    implementation: "makeDayTime",
  },
  {
    names: ["make_ym_interval"],
    parameters: ["years", "months"].map(count),
    returns: YEAR_TO_MONTH,
    implementation: "makeYearMonth",
  },
];
