// Moves between the three types that hold a date, by way of local time: see runtime/datetime/zones.ts.

import { isTimeZone } from "../../runtime/datetime/zones.js";
import { condition, UNSUPPORTED_TIME_TYPE } from "../../runtime/errors/index.js";
import { BIGINT, DATE, type DataType, STRING, TIMESTAMP, TIMESTAMP_NTZ } from "../../runtime/values/types.js";
import type { Long } from "../../runtime/values/value.js";
import { CONTEXT, call, intLiteral, literal, stringLiteral } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";

export const SESSION_ZONE: Expression = call("sessionTimeZone", [CONTEXT], STRING);

/** The zone in which values of a type move: a TIMESTAMP_NTZ has no daylight saving. */
export const zoneOf = (type: DataType): Expression => (type.kind === "timestamp" ? SESSION_ZONE : stringLiteral("UTC"));

export const bigintLiteral = (value: Long): Expression => literal(value, BIGINT);

export function toLocal(operand: Expression, zone = SESSION_ZONE): Expression {
  if (operand.type.kind === "date") return call("atMidnight", [operand], TIMESTAMP_NTZ);
  return operand.type.kind === "timestamp" ? call("toLocalTime", [operand, zone], TIMESTAMP_NTZ) : operand;
}

export function fromLocal(local: Expression, to: DataType, zone = SESSION_ZONE): Expression {
  if (to.kind === "date") return call("datePart", [local], DATE);
  return to.kind === "timestamp" ? call("fromLocalTime", [local, zone], TIMESTAMP) : local;
}

export function convertDatetime(operand: Expression, to: DataType): Expression {
  return operand.type.kind === to.kind ? operand : fromLocal(toLocal(operand), to);
}

const DAYS_FROM_TODAY: Readonly<Record<string, number>> = { yesterday: -1, today: 0, tomorrow: 1 };

/** The value of `'epoch'`, `'now'`, `'today'` and their like, which only constant text may use. A zone is ignored. */
export function namedDatetime(text: string, to: DataType, clock: () => Expression): Expression | undefined {
  const [, written = "", zone] = /^([a-z]+)\s*(.*)$/i.exec(text.trim()) ?? [];
  const word = written.toLowerCase();
  if (zone && (word === "now" || !isTimeZone(zone))) return undefined;
  if (word === "epoch") return literal(0, to);
  if (word === "now") return convertDatetime(clock(), to);
  if (!Object.hasOwn(DAYS_FROM_TODAY, word)) return undefined;
  const offset = intLiteral(DAYS_FROM_TODAY[word]);
  return convertDatetime(call("addInt", [convertDatetime(clock(), DATE), offset], DATE), to);
}

/** Spark 4.3 ships with most of TIME turned off. */
export function refuseTime(): never {
  throw condition(UNSUPPORTED_TIME_TYPE, {});
}
