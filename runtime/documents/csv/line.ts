// One line of CSV, in Spark's dialect: a backslash escapes a quote, and a stray quote is kept as text.

import { type DocumentOptions, isOn } from "../options.js";

interface Dialect {
  readonly separator: string;
  readonly quote: string;
  readonly escaper: string;
}

function dialectOf(options: DocumentOptions): Dialect {
  const separator = (options.sep || options.delimiter || ",").replaceAll("\\t", "\t");
  return { separator, quote: options.quote ?? '"', escaper: options.escape ?? "\\" };
}

function trim(text: string, options: DocumentOptions, byDefault: boolean): string {
  const start = isOn(options, "ignoreleadingwhitespace", byDefault) ? text.trimStart() : text;
  return isOn(options, "ignoretrailingwhitespace", byDefault) ? start.trimEnd() : start;
}

function endOfCell(line: string, from: number, { separator }: Dialect): number {
  const end = line.indexOf(separator, from);
  return end < 0 ? line.length : end;
}

function readQuoted(line: string, start: number, dialect: Dialect): [cell: string, end: number] {
  const { quote, escaper } = dialect;
  let cell = "";
  for (let position = start + 1; position < line.length; position++) {
    const character = line[position];
    if (character === escaper && (line[position + 1] === quote || line[position + 1] === escaper)) {
      cell += line[++position];
    } else if (character === quote) {
      const end = endOfCell(line, position + 1, dialect);
      const rest = line.slice(position + 1, end);
      return [rest.trim() === "" ? cell : quote + cell + quote + rest, end];
    } else {
      cell += character;
    }
  }
  return [cell, line.length];
}

export function splitLine(line: string, options: DocumentOptions): string[] {
  const dialect = dialectOf(options);
  const cells: string[] = [];
  for (let start = 0; start <= line.length; ) {
    const plainEnd = endOfCell(line, start, dialect);
    const plain = trim(line.slice(start, plainEnd), options, false);
    const isQuoted = dialect.quote !== "" && plain.startsWith(dialect.quote);
    const [cell, end] = isQuoted ? readQuoted(line, line.indexOf(dialect.quote, start), dialect) : [plain, plainEnd];
    cells.push(cell);
    start = end + dialect.separator.length;
  }
  return cells;
}

export function joinLine(cells: readonly (string | null)[], options: DocumentOptions): string {
  const { separator, quote, escaper } = dialectOf(options);
  const write = (cell: string | null): string => {
    const text = cell === null ? (options.nullvalue ?? "") : trim(cell, options, true);
    if (cell !== null && text === "") return options.emptyvalue ?? '""';
    const needsQuotes =
      isOn(options, "quoteall") || text.includes(separator) || text.includes(quote) || /[\r\n]/.test(text);
    if (!needsQuotes || quote === "") return text;
    return (
      quote +
      Array.from(text, (character) => (character === quote || character === escaper ? escaper : "") + character).join(
        "",
      ) +
      quote
    );
  };
  return cells.map(write).join(separator);
}
