import type { ResultSet } from "../../runtime/steps.js";
import { formatValue } from "../../runtime/values/format.js";
import { csvLines, jsonArrayLines, type TextStyle } from "../files/text-output.js";
import { isNumeric } from "../types/classes.js";
import { printable, widthOf } from "./terminal.js";

/** Gives the lines that show a result set. */
export type Format = (resultSet: ResultSet, style: TextStyle) => Iterable<string>;

export const FORMATS = {
  table: tableLines,
  csv: (resultSet, style) => csvLines(resultSet, { ...style, escape: process.stdout.isTTY ? printable : undefined }),
  json: (resultSet, style) => jsonArrayLines(resultSet, { ...style, escape: printable }),
} satisfies Record<string, Format>;

function* tableLines({ columns, rows }: ResultSet, { timeZone }: TextStyle): Iterable<string> {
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
