import { rowKeys } from "../../runtime/session/result.js";
import type { ResultSet } from "../../runtime/steps.js";
import { formatValue } from "../../runtime/values/format.js";
import type { DataType } from "../../runtime/values/types.js";
import type { MapValue, Row, Value } from "../../runtime/values/value.js";
import { isNumeric } from "../types/classes.js";
import { printable, widthOf } from "./terminal.js";

/** Gives the lines that show a result set. */
export type Format = (resultSet: ResultSet, timeZone: string) => Iterable<string>;

export const FORMATS = { table: tableLines, csv: csvLines, json: jsonLines } satisfies Record<string, Format>;

function* tableLines({ columns, rows }: ResultSet, timeZone: string): Iterable<string> {
  const header = columns.map(({ name }) => printable(name));
  const body = rows.map((row) =>
    row.map((cell, at) => (cell === null ? "NULL" : printable(formatValue(cell, columns[at].type, timeZone)))),
  );
  const widths = header.map((name, at) =>
    body.reduce((widest, cells) => Math.max(widest, widthOf(cells[at])), widthOf(name)),
  );
  const line = (cells: readonly string[]): string => {
    const aligned = cells.map((cell, at) => {
      const padding = " ".repeat(widths[at] - widthOf(cell));
      if (isNumeric(columns[at].type)) return padding + cell;
      return at === cells.length - 1 ? cell : cell + padding;
    });
    return ` ${aligned.join(" | ")}`;
  };
  yield line(header);
  yield widths.map((width) => "-".repeat(width + 2)).join("+");
  for (const cells of body) yield line(cells);
  yield `(${rows.length} ${rows.length === 1 ? "row" : "rows"})`;
}

/** NULL is an empty field, and the empty string is `""`. */
function* csvLines({ columns, rows }: ResultSet, timeZone: string): Iterable<string> {
  const field = (value: string): string => {
    const text = process.stdout.isTTY ? printable(value) : value;
    return /^$|[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  yield columns.map(({ name }) => field(name)).join(",");
  for (const row of rows)
    yield row.map((cell, at) => (cell === null ? "" : field(formatValue(cell, columns[at].type, timeZone)))).join(",");
}

function* jsonLines({ columns, rows }: ResultSet, timeZone: string): Iterable<string> {
  if (rows.length === 0) return yield "[]";
  const keys = rowKeys(columns.map(({ name }) => name));
  yield "[";
  for (const [index, row] of rows.entries()) {
    const members = row.map((cell, at) => toJson(cell, columns[at].type, timeZone));
    yield `  ${jsonObject(keys, members)}${index < rows.length - 1 ? "," : ""}`;
  }
  yield "]";
}

const jsonString = (text: string): string => printable(JSON.stringify(text));

const jsonObject = (keys: readonly string[], members: readonly string[]): string =>
  `{${keys.map((key, at) => `${jsonString(key)}: ${members[at]}`).join(", ")}}`;

/** Numbers keep all their digits, which they would lose on the way through `JSON.stringify`. */
function toJson(value: Value, type: DataType, timeZone: string): string {
  if (value === null) return "null";
  switch (type.kind) {
    case "array":
      return `[${(value as Row).map((element) => toJson(element, type.element, timeZone)).join(", ")}]`;
    case "struct": {
      const members = type.fields.map((field, at) => toJson((value as Row)[at], field.type, timeZone));
      return jsonObject(rowKeys(type.fields.map(({ name }) => name)), members);
    }
    case "map": {
      const { keys, values } = value as MapValue;
      const names = keys.map((key) => (key === null ? "null" : formatValue(key, type.key, timeZone)));
      return jsonObject(
        names,
        values.map((member) => toJson(member, type.value, timeZone)),
      );
    }
    case "binary":
      return jsonString(Buffer.from(value as Uint8Array).toString("base64"));
    default: {
      const text = formatValue(value, type, timeZone);
      const isBare = type.kind === "boolean" || (isNumeric(type) && Number.isFinite(Number(value)));
      return isBare ? text : jsonString(text);
    }
  }
}
