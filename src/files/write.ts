import type { Context } from "../../runtime/context.js";
import type { WriteOptions } from "../../runtime/host/file-options.js";
import type { ResultSet } from "../../runtime/steps.js";
import { invalidOption } from "../resolve/files/options.js";
import type { Activity } from "./activity.js";
import { csvLines, jsonArrayLines, jsonLines } from "./text-output.js";

type Format = NonNullable<WriteOptions["format"]>;

const PIECE_LENGTH = 1 << 18;
const TEXT_FORMATS = { csv: csvLines, jsonl: jsonLines, json: jsonArrayLines };

const BY_EXTENSION = new Map<string, Format>([
  ["csv", "csv"],
  ["tsv", "csv"],
  ["json", "json"],
  ["jsonl", "jsonl"],
  ["ndjson", "jsonl"],
  ["parquet", "parquet"],
]);

const extensionOf = (file: string): string => /\.(\w+?)(?:\.gz)?$/i.exec(file)?.[1].toLowerCase() ?? "";

export function outputFormat(file: string, given?: string): Format {
  const format = BY_EXTENSION.get(given ?? extensionOf(file));
  if (format) return format;
  const subject = given === undefined ? `The name ${file} must end in` : "The option format is one of";
  throw invalidOption(
    `${subject} ${["csv", "jsonl", "json", "parquet"].map((name) => (given ? name : `.${name}`)).join(", ")}.`,
  );
}

export async function writeFile(
  resultSet: ResultSet,
  file: string,
  options: WriteOptions,
  context: Context,
  activity: Activity,
): Promise<void> {
  const format = outputFormat(file, options.format);
  const style = {
    timeZone: context.timeZone,
    rawCsv: options.rawCsv,
    delimiter: extensionOf(file) === "tsv" ? "\t" : ",",
  };
  const pieces =
    format === "parquet"
      ? (await import("./parquet/write.js")).parquetPieces(resultSet)
      : textPieces(TEXT_FORMATS[format](resultSet, style));
  async function* paced(): AsyncGenerator<Uint8Array> {
    for (const [bytes, rowsDone] of pieces) {
      yield bytes;
      await activity.turn(context, `Writing ${file}`, Math.min(1, rowsDone / Math.max(1, resultSet.rows.length)));
    }
    context.checkpoint();
  }
  const { replaceFile } = await import("./disk.js");
  await activity.during(replaceFile(file, paced()));
}

function* textPieces(lines: Iterable<string>): Generator<[bytes: Uint8Array, rowsDone: number]> {
  const encoder = new TextEncoder();
  let [piece, count] = ["", 0];
  for (const line of lines) {
    piece += `${line}\n`;
    count++;
    if (piece.length < PIECE_LENGTH) continue;
    yield [encoder.encode(piece), count];
    piece = "";
  }
  yield [encoder.encode(piece), count];
}
