import { condition, NOT_IMPLEMENTED } from "../../runtime/errors/index.js";
import type { ReadOptions } from "../../runtime/host/file-options.js";
import { limitExceeded } from "../../runtime/limits.js";
import type { InputFile } from "../resolve/files/request.js";
import { type ColumnarFile, readColumnar } from "./columnar.js";
import { asDamage, unreadable } from "./failures.js";
import type { Reading } from "./reading.js";

export type Format = NonNullable<ReadOptions["format"]>;

/** Each loads its library when it is first called. */
export const READERS: Readonly<Record<Format, (reading: Reading) => Promise<void>>> = {
  csv: async (reading) => (await import("./csv/read.js")).readCsv(reading),
  json: async (reading) => (await import("./json/read.js")).readJsonFiles(reading),
  parquet: async (reading) =>
    readColumnar(reading, { name: "Parquet", open: (await import("./parquet/read.js")).openParquet }),
  arrow: (reading) => readColumnar(reading, { name: "Arrow", open: openArrow }),
};

async function openArrow(bytes: Uint8Array): Promise<ColumnarFile> {
  const { readArrow } = await import("./arrow.js");
  const { fields, batches } = await readArrow(bytes).catch((raised) => {
    if (!/compression codec/.test(raised.message)) throw raised;
    throw condition(NOT_IMPLEMENTED, {
      feature: "Arrow with LZ4 or Zstandard inside. Write it uncompressed, or as Parquet",
    });
  });
  return {
    fields,
    groups: batches.map(({ rowCount, columns }) => ({
      rowCount,
      copy(column, cells, first) {
        for (let row = 0; row < rowCount; row++) cells.set(first + row, columns[column](row));
      },
    })),
  };
}

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 256));

const REFUSED: readonly [mark: string, what: string][] = [
  ["PK\x03\x04", "a ZIP archive or an Excel workbook. Unpack it, or save it as CSV"],
  ["\xd0\xcf\x11\xe0", "an old Excel workbook. Save it as CSV"],
  ["\x28\xb5\x2f\xfd", "compressed with Zstandard. Unpack it, or use gzip"],
  ["\xfd7zXZ", "compressed with xz. Unpack it, or use gzip"],
  ["BZh91AY", "compressed with bzip2. Unpack it, or use gzip"],
  ["Obj\x01", "Avro, which sqlpsm does not read"],
];

/** Binary formats are known by their first bytes. Text goes by the option, then the extension, then its first character. */
export function formatOf(bytes: Uint8Array, file: string, given: Format | undefined): Format {
  const start = startOf(bytes);
  const refused = REFUSED.find(([mark]) => start.startsWith(mark));
  if (refused) throw unreadable({ file }, `This is ${refused[1]}.`);
  const isArrow = start.startsWith("ARROW1\0\0") || start.startsWith("\xff\xff\xff\xff");
  const marked = start.startsWith("PAR1\x15") ? "parquet" : isArrow ? "arrow" : undefined;
  if (marked && given && marked !== given)
    throw unreadable({ file }, `The format of this file is ${marked}, and not ${given}.`);
  const extension = /\.(\w+?)(?:\.gz)?$/i.exec(file)?.[1].toLowerCase() ?? "";
  const opensJson = /^[^!-~]*(?:\[\s*)?[{\]]/.test(start.replaceAll("\0", ""));
  return (
    marked ??
    given ??
    BY_EXTENSION.get(extension) ??
    (start.startsWith("PAR1") ? "parquet" : opensJson ? "json" : "csv")
  );
}

const BY_EXTENSION = new Map<string, Format>([
  ["csv", "csv"],
  ["tsv", "csv"],
  ["json", "json"],
  ["jsonl", "json"],
  ["ndjson", "json"],
  ["parquet", "parquet"],
  ["arrow", "arrow"],
]);

/** The contents of a file, unpacked if it is in gzip. */
export async function contentsOf(file: InputFile, maximum: number): Promise<Uint8Array> {
  const bytes = await file.bytes();
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const pieces: Uint8Array[] = [];
  let length = 0;
  try {
    const reader = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
    for (let step = await reader.read(); !step.done && length <= maximum; step = await reader.read()) {
      pieces.push(step.value);
      length += step.value.length;
    }
    await reader.cancel();
  } catch (raised) {
    throw asDamage(raised, file.name, "gzip");
  }
  if (length > maximum) throw limitExceeded({ on: "the bytes of an unpacked file (memoryLimit)", maximum });
  return new Uint8Array(await new Blob(pieces as BlobPart[]).arrayBuffer());
}
