// What JSON, CSV and XML have in common: their options, and the text of dates and times.

import { formatTemporal } from "../datetime/format.js";
import { atMidnight, datePart } from "../datetime/microseconds.js";
import { parseDate, parseLocalTimestamp, parseTimestamp } from "../datetime/parse.js";
import { parseCalendarInterval, stringToDayTime, stringToYearMonth } from "../datetime/parse-interval.js";
import { formatWithPattern } from "../datetime/patterns/format.js";
import { parseWithPattern } from "../datetime/patterns/parse.js";
import { Condition, condition, MALFORMED_RECORD_IN_PARSING } from "../errors/index.js";
import type { DataType, StructType } from "../values/types.js";
import type { Long, Row, Value } from "../values/value.js";

/** The names are in lower case. */
export type DocumentOptions = Readonly<Partial<Record<string, string>>>;

export function isOn(options: DocumentOptions, name: string, byDefault = false): boolean {
  return options[name] === undefined ? byDefault : options[name].toLowerCase() === "true";
}

export function raiseMalformedRecord(text: string): never {
  const badRecord = text.length > 200 ? `${text.slice(0, 200)}…` : text;
  throw condition(MALFORMED_RECORD_IN_PARSING, { badRecord }, "WITHOUT_SUGGESTION");
}

export const failsFast = (options: DocumentOptions): boolean => options.mode?.toUpperCase() === "FAILFAST";

/** The position of the field that takes the whole text of a bad record, or -1. */
export function corruptRecordField(type: StructType, options: DocumentOptions): number {
  return type.fields.findIndex(({ name }) => name === (options.columnnameofcorruptrecord ?? "_corrupt_record"));
}

export function withCorruptRecord(row: Row, position: number, text: string | null): Row {
  return position < 0 ? row : row.map((value, index) => (index === position ? text : value));
}

function parseInterval(text: string, type: DataType): Value {
  try {
    if (type.kind === "yearMonth") return stringToYearMonth(text, type);
    return type.kind === "dayTime" ? stringToDayTime(text, type) : null;
  } catch (raised) {
    if (raised instanceof Condition) return null;
    throw raised;
  }
}

/** NULL for text that is no value of the type. */
export function readTemporal(text: string, type: DataType, options: DocumentOptions, sessionZone: string): Value {
  const zone = options.timezone ?? sessionZone;
  switch (type.kind) {
    case "date": {
      if (options.dateformat === undefined) return parseDate(text);
      const local = parseWithPattern(text, options.dateformat);
      return local === null ? null : datePart(local);
    }
    case "timestamp":
      return options.timestampformat
        ? parseWithPattern(text, options.timestampformat, zone)
        : parseTimestamp(text, zone);
    case "timestamp_ntz":
      return options.timestampntzformat
        ? parseWithPattern(text, options.timestampntzformat)
        : parseLocalTimestamp(text);
    case "interval":
      return parseCalendarInterval(text);
    default:
      return parseInterval(text, type);
  }
}

export function writeTemporal(value: Value, type: DataType, options: DocumentOptions, sessionZone: string): string {
  const zone = options.timezone ?? sessionZone;
  switch (type.kind) {
    case "date":
      return formatWithPattern(atMidnight(value as number), options.dateformat ?? "yyyy-MM-dd", "UTC");
    case "timestamp":
      return formatWithPattern(value as Long, options.timestampformat ?? "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", zone);
    case "timestamp_ntz":
      return formatWithPattern(value as Long, options.timestampntzformat ?? "yyyy-MM-dd'T'HH:mm:ss.SSS", "UTC");
    default:
      return formatTemporal(value, type, zone);
  }
}
