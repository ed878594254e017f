import { parseScaledNumber } from "../../values/decimal.js";
import {
  BIGINT,
  BOOLEAN,
  DATE,
  type DataType,
  DOUBLE,
  INT,
  STRING,
  type StructType,
  structType,
  TIMESTAMP,
} from "../../values/types.js";
import type { MapValue, Row, Value } from "../../values/value.js";
import { writeAtom } from "../atoms.js";
import {
  corruptRecordField,
  type DocumentOptions,
  failsFast,
  raiseMalformedRecord,
  withCorruptRecord,
} from "../options.js";
import { decimalTypeOf, readScalar } from "../scalars.js";
import { writeSchema } from "../schema.js";
import { joinLine, splitLine } from "./line.js";

/** Stricter than a cast for integers and booleans. NULL for text that is no value of the type. */
function readCell(cell: string, type: DataType, options: DocumentOptions, timeZone: string): Value {
  if (type.kind.endsWith("int") && cell !== cell.trim()) return null;
  if (type.kind === "boolean" && !/^(true|false)$/i.test(cell)) return null;
  return readScalar(type.kind === "decimal" ? cell.replaceAll(",", "") : cell, type, options, timeZone);
}

const isNullCell = (cell: string | undefined, options: DocumentOptions): cell is undefined =>
  !cell || cell === options.nullvalue;

export function fromCsv(line: string, type: StructType, options: DocumentOptions, timeZone: string): Row {
  const cells = splitLine(line, options);
  const corrupt = corruptRecordField(type, options);
  let isBad = cells.length !== type.fields.length - (corrupt < 0 ? 0 : 1);
  const row = type.fields.map((field, index) => {
    const cell = cells[corrupt >= 0 && index > corrupt ? index - 1 : index];
    if (index === corrupt || isNullCell(cell, options)) return null;
    const value = readCell(cell, field.type, options, timeZone);
    isBad ||= value === null;
    return value;
  });
  if (isBad && failsFast(options)) raiseMalformedRecord(line);
  return withCorruptRecord(row, corrupt, isBad ? line : null);
}

function inferCell(cell: string, options: DocumentOptions): DataType {
  const whole = /^[+-]?\d+$/.test(cell) ? parseScaledNumber(cell) : null;
  const isDate = options.dateformat !== undefined || /^\d{4}-\d\d-\d\d$/.test(cell);
  const candidates = [INT, BIGINT, whole && decimalTypeOf(whole), DOUBLE, isDate ? DATE : null, TIMESTAMP, BOOLEAN];
  return candidates.find((type) => type && readCell(cell, type, options, "UTC") !== null) ?? STRING;
}

export function schemaOfCsv(line: string, options: DocumentOptions): string {
  const types = splitLine(line, options).map((cell) => (isNullCell(cell, options) ? STRING : inferCell(cell, options)));
  return writeSchema(structType(types.map((type, index) => ({ name: `_c${index}`, type }))), "STRUCT");
}

function writeCell(value: Value, type: DataType, options: DocumentOptions, timeZone: string): string {
  // A NULL inside a collection is written as nothing, not even the space before it.
  const spaced = (part: Value, partType: DataType): string => {
    const text = part === null ? options.nullvalue : writeCell(part, partType, options, timeZone);
    return text === undefined ? "" : ` ${text}`;
  };
  const list = (parts: readonly string[]): string => parts.join(",").replace(/^ /, "");
  switch (type.kind) {
    case "array":
      return `[${list((value as Row).map((element) => spaced(element, type.element)))}]`;
    case "struct":
      return `{${list(type.fields.map((field, index) => spaced((value as Row)[index], field.type)))}}`;
    case "map": {
      const { keys, values } = value as MapValue;
      return `{${list(keys.map((key, index) => `${spaced(key, type.key)} ->${spaced(values[index], type.value)}`))}}`;
    }
    default:
      return writeAtom(value, type, options, timeZone);
  }
}

export function toCsv(row: Row, type: StructType, options: DocumentOptions, timeZone: string): string {
  const cells = row.map((value, index) =>
    value === null ? null : writeCell(value, type.fields[index].type, options, timeZone),
  );
  return joinLine(cells, options);
}
