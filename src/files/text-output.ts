// Result sets as lines of CSV and JSON, for files and for the terminal.

import { formatWithPattern } from "../../runtime/datetime/patterns/format.js";
import { toBase64 } from "../../runtime/functions/strings/base-encodings.js";
import { rowKeys } from "../../runtime/session/result.js";
import type { ResultSet } from "../../runtime/steps.js";
import { formatValue } from "../../runtime/values/format.js";
import type { DataType } from "../../runtime/values/types.js";
import type { Long, MapValue, Row, Value, Variant } from "../../runtime/values/value.js";
import { variantAsJson } from "../../runtime/variant/json.js";
import { isNested, isNumeric } from "../types/classes.js";

export interface TextStyle {
  readonly timeZone: string;
  readonly rawCsv?: boolean;
  readonly delimiter?: string;
  /** Makes text safe for where it goes, with the escapes of JSON. */
  readonly escape?: (text: string) => string;
}

/** A spreadsheet may skip white space before it looks for a formula, and takes the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** NULL is an empty field, and the empty string is `""`. */
export function* csvLines({ columns, rows }: ResultSet, style: TextStyle): Iterable<string> {
  const { delimiter = ",", escape: makeSafe = (text) => text } = style;
  // Other delimiters are quoted too, since a spreadsheet that split on one could find a formula behind it.
  const quoted = (text: string): string => (/^$|[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const guarded = (text: string): string => quoted(makeSafe(!style.rawCsv && FORMULA.test(text) ? `'${text}` : text));
  const field = (value: Value, type: DataType): string => {
    if (value === null) return "";
    if (isNested(type) || type.kind === "variant") return quoted(toJson(value, type, style));
    return isNumeric(type) ? formatValue(value, type, style.timeZone) : guarded(scalarText(value, type, style));
  };
  yield columns.map(({ name }) => guarded(name)).join(delimiter);
  for (const row of rows) yield row.map((cell, at) => field(cell, columns[at].type)).join(delimiter);
}

/** One object on each line. */
export function* jsonLines({ columns, rows }: ResultSet, style: TextStyle): Iterable<string> {
  const keys = rowKeys(columns.map(({ name }) => name)).map((key) => jsonString(key, style));
  for (const row of rows)
    yield jsonObject(
      keys,
      row.map((cell, at) => toJson(cell, columns[at].type, style)),
    );
}

export function* jsonArrayLines(resultSet: ResultSet, style: TextStyle): Iterable<string> {
  let left = resultSet.rows.length;
  if (left === 0) return yield "[]";
  yield "[";
  for (const line of jsonLines(resultSet, style)) yield `  ${line}${--left > 0 ? "," : ""}`;
  yield "]";
}

/** A TIMESTAMP carries its offset, so that it is read back as the same instant in any time zone. */
function scalarText(value: NonNullable<Value>, type: DataType, { timeZone }: TextStyle): string {
  if (type.kind === "binary") return toBase64(value as Uint8Array).replaceAll("\r\n", "");
  const text = formatValue(value, type, timeZone);
  return type.kind === "timestamp" ? text + formatWithPattern(value as Long, "XXXXX", timeZone) : text;
}

const escaped = (json: string, style: TextStyle): string => style.escape?.(json) ?? json;
const jsonString = (text: string, style: TextStyle): string => escaped(JSON.stringify(text), style);

const jsonObject = (keys: readonly string[], members: readonly string[]): string =>
  `{${keys.map((key, at) => `${key}: ${members[at]}`).join(", ")}}`;

/** Numbers keep all their digits, which they would lose on the way through `JSON.stringify`. */
function toJson(value: Value, type: DataType, style: TextStyle): string {
  if (value === null) return "null";
  switch (type.kind) {
    case "array":
      return `[${(value as Row).map((element) => toJson(element, type.element, style)).join(", ")}]`;
    case "struct": {
      const keys = rowKeys(type.fields.map(({ name }) => name)).map((key) => jsonString(key, style));
      return jsonObject(
        keys,
        type.fields.map((field, at) => toJson((value as Row)[at], field.type, style)),
      );
    }
    case "map": {
      const { keys, values } = value as MapValue;
      const names = keys.map((key) => jsonString(key === null ? "null" : scalarText(key, type.key, style), style));
      return jsonObject(
        names,
        values.map((member) => toJson(member, type.value, style)),
      );
    }
    case "variant":
      return escaped(variantAsJson(value as Variant, style.timeZone), style);
    default: {
      const text = scalarText(value, type, style);
      const isBare = type.kind === "boolean" || (isNumeric(type) && Number.isFinite(Number(value)));
      return isBare ? text : jsonString(text, style);
    }
  }
}
