import { type Condition, condition, INVALID_SQL_SYNTAX } from "../../../runtime/errors/index.js";
import type { DataType } from "../../../runtime/values/types.js";
import { applyBuiltin } from "../../functions/apply.js";
import type * as syntax from "../../syntax/index.js";
import { literal } from "../../typed/build.js";
import type { Expression, FrameBound, WindowCall } from "../../typed/expression.js";
import type { SortKey } from "../../typed/plan.js";
import { canCast } from "../../types/cast.js";
import { isDatetime, isInterval, isNumeric } from "../../types/classes.js";
import { coerce } from "../../types/coercion.js";
import { mismatch, sqlName } from "../../types/rules.js";
import type { Environment } from "../environment.js";
import type { Resolver } from "../resolver.js";

const UNBOUNDED: FrameBound = { kind: "unbounded" };
const PEERS: FrameBound = { kind: "peers" };

export function resolveFrame(
  frame: syntax.Frame | undefined,
  order: readonly SortKey[],
  resolver: Resolver,
): WindowCall["frame"] {
  if (frame === undefined) return { start: UNBOUNDED, end: order.length > 0 ? PEERS : UNBOUNDED };
  const { environment } = resolver;
  if (isUnbounded(frame.start, "following") || isUnbounded(frame.end, "preceding")) {
    throw backwards("SPECIFIED_WINDOW_FRAME_INVALID_BOUND");
  }
  if (frame.unit === "range" && order.length === 0 && !(isUnbounded(frame.start) && isUnbounded(frame.end))) {
    throw mismatch("A RANGE frame with a bound needs an ORDER BY.", "RANGE_FRAME_WITHOUT_ORDER");
  }
  const written = [frame.start, frame.end];
  const offsets = written.map((bound) => {
    const offset = signedOffsetOf(bound, resolver);
    return offset && (frame.unit === "rows" ? rowsOffset(offset) : rangeOffset(offset, order, environment));
  });
  const [lower, upper] = offsets;
  if (lower && upper && environment.constant(applyBuiltin(">", [lower, upper], environment))) {
    throw backwards("SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON");
  }
  const [start, end] = offsets.map((offset, index): FrameBound => {
    if (isUnbounded(written[index])) return UNBOUNDED;
    if (frame.unit === "rows") return { kind: "rows", offset: offset ? Number(environment.constant(offset)) : 0 };
    return offset ? valueBound(order[0], offset, environment) : PEERS;
  });
  return { start, end };
}

export function isUnbounded(bound: syntax.FrameBound, side?: "preceding" | "following"): boolean {
  return bound.kind !== "current" && bound.offset === undefined && bound.kind === (side ?? bound.kind);
}

const backwards = (subcondition: string): Condition => mismatch("The frame ends before it starts.", subcondition);

function signedOffsetOf(bound: syntax.FrameBound, resolver: Resolver): Expression | undefined {
  if (bound.kind === "current" || bound.offset === undefined) return undefined;
  const { environment } = resolver;
  const offset = resolver.expression(bound.offset);
  const value = isDatetime(offset.type) ? undefined : environment.constant(offset);
  if (value === undefined || value === null) {
    const detail = "The bound of a frame must be a constant number or interval.";
    throw condition(INVALID_SQL_SYNTAX, { detail }, "INVALID_WINDOW_FRAME_BOUND").at(bound.offset.span);
  }
  const constant = literal(value, offset.type);
  return bound.kind === "preceding" ? applyBuiltin("negative", [constant], environment) : constant;
}

function rowsOffset(offset: Expression): Expression {
  if (offset.type.kind === "int") return offset;
  const detail = `The bound of a ROWS frame must be INT, and this is ${sqlName(offset.type)}.`;
  throw mismatch(detail, "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE");
}

/** The offset in a type that can be added to the sort key. */
function rangeOffset(offset: Expression, order: readonly SortKey[], { ansi }: Environment): Expression {
  if (order.length > 1) {
    throw mismatch("A RANGE frame with an offset needs an ORDER BY of one key.", "RANGE_FRAME_MULTI_ORDER");
  }
  const { type } = order[0].value;
  if (isNumeric(type) && !isInterval(offset.type) && canCast(offset.type, type, "ansi"))
    return coerce(offset, type, ansi);
  if (measures(offset.type, type)) return offset;
  const detail = `A RANGE frame cannot step by ${sqlName(offset.type)} along a key of type ${sqlName(type)}.`;
  const unaccepted = type.kind === "string" || type.kind === "boolean";
  throw mismatch(detail, unaccepted ? "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE" : "RANGE_FRAME_INVALID_TYPE");
}

function measures(offset: DataType, key: DataType): boolean {
  if (key.kind === "date") {
    return offset.kind === "int" || offset.kind === "yearMonth" || (offset.kind === "dayTime" && offset.end === "day");
  }
  if (key.kind === "time") return offset.kind === "dayTime";
  return isDatetime(key) ? isInterval(offset) : isInterval(key) && offset.kind === key.kind;
}

function valueBound({ value, descending }: SortKey, offset: Expression, environment: Environment): FrameBound {
  const boundary = applyBuiltin(descending ? "-" : "+", [value, offset], environment);
  return { kind: "value", key: coerce(value, boundary.type, environment.ansi), boundary };
}
