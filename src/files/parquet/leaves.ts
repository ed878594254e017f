import type { DecodedArray, SchemaElement } from "hyparquet";
import { parseFloat16 } from "hyparquet/src/convert.js";
import { MICROS_PER_DAY } from "../../../runtime/datetime/microseconds.js";
import { condition, NOT_IMPLEMENTED } from "../../../runtime/errors/index.js";
import { MAXIMUM_PRECISION } from "../../../runtime/values/decimal.js";
import * as types from "../../../runtime/values/types.js";
import { binaryToString } from "../../../runtime/values/utf8.js";
import { type Long, toLong, type Value } from "../../../runtime/values/value.js";
import { microsecondsFrom } from "../arrow.js";

/** The SQL type of a column that holds no others, and the way from the values of one of its pages to SQL values. */
export interface LeafMapping {
  readonly type: types.DataType;
  convert(page: DecodedArray): ArrayLike<Value>;
  /** A faster way for a page in the plain encoding. */
  readPlain?(bytes: Uint8Array, count: number): ArrayLike<Value>;
}

const UNITS = ["SECONDS", "MILLIS", "MICROS", "NANOS"];
const INTEGERS = [types.TINYINT, types.SMALLINT, types.INT, types.BIGINT, types.decimalType(20, 0)];
const JULIAN_DAY_OF_1970 = 2_440_588n;

const asIs = (type: types.DataType): LeafMapping => ({ type, convert: (page) => page as ArrayLike<Value> });

function each<Raw>(type: types.DataType, convert: (raw: Raw) => Value): LeafMapping {
  return { type, convert: (page) => Array.from(page as ArrayLike<Raw>, convert) };
}

export function leafMapping(element: SchemaElement): LeafMapping {
  const { type, logical_type: logical } = element;
  // Older writers have only the converted type, whose name ends in its unit or its width.
  const [, annotation, detail] = /^(\w*?)(?:_(MILLIS|MICROS|\d+))?$/.exec(element.converted_type ?? "") ?? [];
  const name = logical?.type ?? annotation;
  if (name === "DECIMAL") return decimal(element);
  if (name === "TIMESTAMP" || name === "TIME") {
    const { unit, isAdjustedToUTC } = logical && "unit" in logical ? logical : { unit: detail, isAdjustedToUTC: true };
    const timestamp = isAdjustedToUTC ? types.TIMESTAMP : types.TIMESTAMP_NTZ;
    const result: types.DataType = name === "TIME" ? { kind: "time", precision: 6 } : timestamp;
    return unit === "MICROS" ? { type: result, convert: longs } : each(result, microsecondsFrom(UNITS.indexOf(unit)));
  }
  switch (type) {
    case "BOOLEAN":
      return asIs(types.BOOLEAN);
    case "FLOAT":
      return asIs(types.FLOAT);
    case "DOUBLE":
      return asIs(types.DOUBLE);
    case "INT96":
      return each(types.TIMESTAMP, fromInt96);
    case "INT32":
    case "INT64": {
      if (name === "DATE") return asIs(types.DATE);
      const bits = logical?.type === "INTEGER" ? logical.bitWidth : Number(detail ?? type.slice(3));
      return integer(bits, logical?.type === "INTEGER" ? logical.isSigned : annotation !== "UINT");
    }
    default:
      return bytes(name);
  }
}

/** An unsigned number takes the next type up. */
function integer(bits: number, isSigned: boolean): LeafMapping {
  const type = INTEGERS[Math.log2(bits / 8) + (isSigned ? 0 : 1)];
  if (isSigned) return bits === 64 ? { type, convert: longs } : asIs(type);
  return bits === 64
    ? each(type, (raw: bigint) => toLong(BigInt.asUintN(64, raw)))
    : each(type, (raw: number) => raw >>> 0);
}

function decimal({ type, logical_type: logical, ...element }: SchemaElement): LeafMapping {
  const { precision = 0, scale = 0 } = logical?.type === "DECIMAL" ? logical : element;
  if (precision > MAXIMUM_PRECISION) throw condition(NOT_IMPLEMENTED, { feature: `a DECIMAL of ${precision} digits` });
  const result = types.decimalType(precision, scale);
  return type === "INT32"
    ? asIs(result)
    : type === "INT64"
      ? { type: result, convert: longs }
      : each(result, bigEndian);
}

function bytes(annotation: string): LeafMapping {
  switch (annotation) {
    case "STRING":
    case "UTF8":
    case "ENUM":
    case "JSON":
      return { ...each(types.STRING, binaryToString), readPlain: plainStrings };
    case "UUID":
      return each(types.STRING, uuid);
    case "FLOAT16":
      return each(types.FLOAT, (raw: Uint8Array) => parseFloat16(raw) ?? null);
    case "INTERVAL":
      return each(types.CALENDAR_INTERVAL, interval);
    default:
      return each(types.BINARY, (raw: Uint8Array) => new Uint8Array(raw));
  }
}

/** Reads each number as two halves, since a bigint costs an allocation. */
function longs(page: DecodedArray): ArrayLike<Long> {
  if (!(page instanceof BigInt64Array)) return Array.from(page as ArrayLike<Long>, (raw) => toLong(BigInt(raw)));
  const halves = new Int32Array(page.buffer, page.byteOffset, 2 * page.length);
  const numbers = new Float64Array(page.length);
  for (let at = 0; at < page.length; at++) {
    const number = halves[2 * at + 1] * 2 ** 32 + (halves[2 * at] >>> 0);
    if (!Number.isSafeInteger(number)) return Array.from(page, toLong);
    numbers[at] = number;
  }
  return numbers;
}

function bigEndian(raw: Uint8Array): Long {
  let number = (raw[0] << 24) >> 24;
  for (let at = 1; at < raw.length; at++) number = number * 256 + raw[at];
  if (Math.abs(number) < 2 ** 52) return number;
  return toLong(
    BigInt.asIntN(
      8 * raw.length,
      raw.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
    ),
  );
}

/** A Julian day, and the nanoseconds within it. */
function fromInt96(raw: bigint): Long {
  return toLong(((raw >> 64n) - JULIAN_DAY_OF_1970) * BigInt(MICROS_PER_DAY) + BigInt.asUintN(64, raw) / 1000n);
}

/** Each string follows its length. With the lengths blanked out, a page of ASCII is decoded in one call. */
function plainStrings(page: Uint8Array, count: number): string[] {
  const bytes = new Uint8Array(page);
  const view = new DataView(bytes.buffer);
  const starts = new Uint32Array(count + 1);
  for (let at = 0; at < count; at++) {
    starts[at + 1] = starts[at] + 4 + view.getUint32(starts[at], true);
    if (starts[at + 1] > bytes.length) throw new Error("a string runs past its page");
    view.setUint32(starts[at], 0);
  }
  const text = binaryToString(bytes);
  const strings = new Array<string>(count);
  for (let at = 0; at < count; at++) {
    const start = starts[at] + 4;
    strings[at] =
      text.length === bytes.length
        ? text.slice(start, starts[at + 1])
        : binaryToString(bytes.subarray(start, starts[at + 1]));
  }
  return strings;
}

function uuid(raw: Uint8Array): string {
  const digits = Array.from(raw, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function interval(raw: Uint8Array): Value {
  const view = new DataView(raw.buffer, raw.byteOffset, raw.byteLength);
  return { months: view.getInt32(0, true), days: view.getInt32(4, true), microseconds: 1000 * view.getUint32(8, true) };
}
