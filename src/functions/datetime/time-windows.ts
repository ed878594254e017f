// `window` and `session_window`. What they do in GROUP BY is in src/resolve/query/time-windows.ts.

import { atTime } from "../../../runtime/datetime/microseconds.js";
import { parseCalendarInterval } from "../../../runtime/datetime/parse-interval.js";
import { CANNOT_PARSE_INTERVAL, condition } from "../../../runtime/errors/index.js";
import { absExact } from "../../../runtime/values/long.js";
import { arrayType, CALENDAR_INTERVAL, type DataType, STRING, structType } from "../../../runtime/values/types.js";
import type { Long } from "../../../runtime/values/value.js";
import { call, field, share } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { bigintLiteral } from "../../types/local-time.js";
import { ANY_DAY_TIME, mismatch, oneOf, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { ANY_TIMESTAMP, optional, text } from "./parameters.js";

function windows(time: DataType, site: CallSite, rows: (type: DataType) => Expression): Expression {
  const span = structType(["start", "end"].map((name) => ({ name, type: time })));
  const type = structType([{ name: site.name, type: span }]);
  return { kind: "generator", type, rows: rows(arrayType(type)), outer: false };
}

function lengthOf(operand: Expression, site: CallSite): Long {
  const written = site.constant(operand);
  if (typeof written !== "string") throw mismatch("The lengths of a window must be constants.", "NON_FOLDABLE_INPUT");
  const interval = parseCalendarInterval(written);
  if (interval?.months !== 0) throw condition(CANNOT_PARSE_INTERVAL, { intervalString: written });
  return atTime(interval.days, interval.microseconds);
}

function window([time, ...lengths]: readonly Expression[], site: CallSite): Expression {
  const [duration, slide = duration, offset = 0] = lengths.map((length) => lengthOf(length, site));
  if (duration <= 0 || slide <= 0) throw mismatch("The lengths of a window must be positive.", "VALUE_OUT_OF_RANGE");
  if (slide > duration || absExact(offset) >= slide) {
    const detail = "A window slides by no more than its duration, and its offset is less than the slide.";
    throw mismatch(detail, "PARAMETER_CONSTRAINT_VIOLATION");
  }
  return windows(time.type, site, (type) =>
    call("windowsAround", [time, ...[duration, slide, offset].map(bigintLiteral)], type),
  );
}

function sessionWindow([time, gap]: readonly Expression[], site: CallSite): Expression {
  const interval = gap.type.kind === "string" ? cast(gap, CALENDAR_INTERVAL, "ansi") : gap;
  return windows(time.type, site, (type) =>
    share(time, (start) => call("sessionBetween", [start, site.apply("+", start, interval)], type)),
  );
}

const TIME = { name: "time", type: ANY_TIMESTAMP };

const SPAN = typeRule("a window", (type) =>
  type.kind === "struct" && type.fields[1]?.name === "end" && type.fields[1].type.kind.startsWith("timestamp")
    ? type
    : undefined,
);

export const timeWindowFunctions: readonly FunctionDeclaration[] = [
  {
    names: ["window"],
    kind: "generator",
    parameters: [TIME, text("duration"), optional(text("slide")), optional(text("offset"))],
    build: window,
  },
  {
    names: ["session_window"],
    kind: "generator",
    parameters: [TIME, { name: "gap", type: oneOf(STRING, CALENDAR_INTERVAL, ANY_DAY_TIME) }],
    build: sessionWindow,
  },
  {
    names: ["window_time"],
    parameters: [{ name: "window", type: SPAN }],
    build: ([span]) => call("addElapsedTime", [field(span, 1), bigintLiteral(-1)], field(span, 1).type),
  },
];
