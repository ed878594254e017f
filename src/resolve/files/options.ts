import { isTimeZone } from "../../../runtime/datetime/zones.js";
import { type Condition, condition, INVALID_FILE_OPTION, NOT_IMPLEMENTED } from "../../../runtime/errors/index.js";
import type { ReadOptions } from "../../../runtime/host/file-options.js";
import { didYouMean } from "../../text/suggest.js";

interface Kind {
  readonly expected: string;
  /** `undefined` for text that is no such value. */
  read(text: string): unknown;
}

const choice = (...words: string[]): Kind => ({
  expected: `one of ${words.map((word) => `'${word}'`).join(", ")}`,
  read: (text) => words.find((word) => word === text.toLowerCase()),
});

const TEXT: Kind = { expected: "text", read: (text) => text };
const CHARACTER: Kind = { expected: "one character", read: (text) => (text.length <= 1 ? text : undefined) };
const COUNT: Kind = { expected: "a whole number", read: (text) => (/^\d+$/.test(text) ? Number(text) : undefined) };
const FLAG: Kind = {
  expected: "true or false",
  read: (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : undefined),
};

const KINDS: Readonly<Record<keyof ReadOptions, Kind>> = {
  format: { ...choice("csv", "json", "parquet", "arrow"), read: readFormat },
  schema: TEXT,
  schemaHints: TEXT,
  inferSchema: FLAG,
  ignoreExtraColumns: FLAG,
  mode: choice("failfast", "dropmalformed", "permissive"),
  pathGlobFilter: TEXT,
  encoding: { expected: "a name such as 'windows-1252'", read: readEncoding },
  header: FLAG,
  enforceSchema: FLAG,
  skipRows: COUNT,
  delimiter: {
    expected: "text with no quote or line break",
    read: (text) => (/^[^"\r\n]+$/.test(text) ? text.replaceAll("\\t", "\t") : undefined),
  },
  quote: CHARACTER,
  escape: CHARACTER,
  comment: TEXT,
  nullValue: TEXT,
  ignoreLeadingWhiteSpace: FLAG,
  ignoreTrailingWhiteSpace: FLAG,
  decimalSeparator: choice(".", ","),
  dateFormat: TEXT,
  timestampFormat: TEXT,
  timeZone: { expected: "a region or an offset", read: (text) => (isTimeZone(text) ? text : undefined) },
};

const NAMES = new Map<string, keyof ReadOptions>([
  ...(Object.keys(KINDS) as (keyof ReadOptions)[]).map((name) => [name.toLowerCase(), name] as const),
  ["sep", "delimiter"],
  ["charset", "encoding"],
  ["infercolumntypes", "inferSchema"],
  ["filenamepattern", "pathGlobFilter"],
]);

/** Spark needs to be told these, and here they are always so. */
const NEEDLESS = new Set(["multiline", "mergeschema", "recursivefilelookup", "compression", "samplingratio"]);
const OTHER_FORMATS = new Set(["avro", "binaryfile", "delta", "orc", "text", "xml"]);

export const invalidOption = (detail: string): Condition => condition(INVALID_FILE_OPTION, { detail });

/** Checks options whose names are in any letter case, and whose values may be given as text. */
export function readOptions(given: Iterable<readonly [string, unknown]>): ReadOptions {
  const options: Record<string, unknown> = {};
  for (const [written, value] of given) {
    const key = written.toLowerCase();
    if (value === undefined || NEEDLESS.has(key) || (key === "schemaevolutionmode" && value === "none")) continue;
    const name = NAMES.get(key);
    if (!name)
      throw invalidOption(`Files have no option \`${written}\` here.${didYouMean(written, Object.keys(KINDS))}`);
    options[name] = KINDS[name].read(String(value));
    if (options[name] === undefined)
      throw invalidOption(`The option ${name} takes ${KINDS[name].expected}, and this is '${value}'.`);
  }
  return options;
}

export const isFileFormat = (word: string): boolean =>
  /^(csv|json|parquet)$/i.test(word) || OTHER_FORMATS.has(word.toLowerCase());

function readFormat(text: string): string | undefined {
  const word = text.toLowerCase();
  if (OTHER_FORMATS.has(word)) throw condition(NOT_IMPLEMENTED, { feature: `reading files in the format ${word}` });
  return word === "jsonl" ? "json" : ["csv", "json", "parquet", "arrow"].find((known) => known === word);
}

function readEncoding(label: string): string | undefined {
  try {
    // Unlike the web, Java takes the byte order of plain UTF-16 from the file.
    return /^utf-?16$/i.test(label) ? "utf-16" : new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
