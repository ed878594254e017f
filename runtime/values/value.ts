import type { DataType } from "./types.js";

/**
 * A whole number of any size: a `number` while it is a safe integer, and a `bigint` only beyond. It is never -0.
 * Each value thus has one form, and `===`, `<` and Map keys all work.
 */
export type Long = number | bigint;

/**
 * A SQL value. Values are immutable, and do not carry their type.
 *
 * | Type | Form |
 * |---|---|
 * | TINYINT, SMALLINT, INT, FLOAT, DOUBLE | `number` |
 * | BIGINT; DECIMAL, times ten to its scale | `Long` |
 * | DATE, in days since 1970; year-month interval, in months | `number` |
 * | TIMESTAMP and TIMESTAMP_NTZ since 1970, TIME since midnight, day-time interval | `Long` microseconds |
 * | ARRAY; STRUCT, by position | `readonly Value[]` |
 */
export type Value =
  null | boolean | number | bigint | string | Uint8Array | readonly Value[] | MapValue | CalendarInterval | Variant;

export type Row = readonly Value[];

/** Entries in the order they were put in. */
export interface MapValue {
  readonly keys: readonly Value[];
  readonly values: readonly Value[];
}

export interface CalendarInterval {
  readonly months: number;
  readonly days: number;
  readonly microseconds: Long;
}

/** The one kind of value that carries its type. An object is a MAP from STRING to VARIANT, an array holds VARIANTs. */
export interface Variant {
  readonly type: DataType;
  readonly value: Value;
}

export function toLong(value: bigint): Long {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}
