// Columns that come from a file's path: a folder named `year=2026`, and `_metadata`.

import { BIGINT, STRING, structType, TIMESTAMP } from "../../runtime/values/types.js";
import type { Value } from "../../runtime/values/value.js";
import { type InputFile, METADATA_COLUMN, nameKey } from "../resolve/files/request.js";
import { malformed } from "./failures.js";
import { fill, type Reading } from "./reading.js";
import { Choice, complaintAbout, inferredSpellings, spellingsOf } from "./spellings/choice.js";

const NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

const METADATA_TYPE = structType([
  { name: "file_path", type: STRING },
  { name: "file_name", type: STRING },
  { name: "file_size", type: BIGINT },
  { name: "file_modification_time", type: TIMESTAMP },
]);

/** Spark escapes only ASCII, and other writers any UTF-8. */
function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split("%"), (digits) => Number.parseInt(digits, 16))),
  );
}

function partitionsOf({ folders }: InputFile): { name: string; text: string }[] {
  return folders.flatMap((folder) => {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(folder) ?? [];
    return name === undefined ? [] : { name: unescaped(name), text: unescaped(text) };
  });
}

export const partitionNames = (file: InputFile): string[] => partitionsOf(file).map(({ name }) => nameKey(name));

/** A column that the files have themselves keeps their values. */
export function addPartitionColumns(reading: Reading): void {
  const partitions = reading.files.map(partitionsOf);
  for (const { name } of partitions.flat()) {
    if (!reading.wants(name) || reading.positionOf(name) !== undefined) continue;
    const texts = partitions.map((own) => own.find((other) => nameKey(other.name) === nameKey(name))?.text);
    const type = reading.knownColumn(name)?.type;
    const options = { decimalSeparator: "." } as const;
    const choice = new Choice(
      type
        ? spellingsOf(type, options, reading.timeZone).slice(0, 1)
        : inferredSpellings(options, reading.timeZone).filter(({ rival }) => !rival),
    );
    const values = readAll(texts, choice, name, reading.files);
    fillByFile(reading, reading.column({ name, type: choice.spelling.type }), values);
  }
}

function readAll(
  texts: readonly (string | undefined)[],
  choice: Choice,
  columnName: string,
  files: readonly InputFile[],
): Value[] {
  const values: Value[] = [];
  for (const [at, text] of texts.entries()) {
    const spot = { file: files[at].name, columnName };
    const isNull = !text || text === NULL_PARTITION;
    values.push(isNull ? null : choice.read(text, () => spot));
    if (isNull || values[at] !== null) continue;
    if (choice.moveOnFor(text)) return readAll(texts, choice, columnName, files);
    throw malformed(spot, complaintAbout(text, choice.spelling.type));
  }
  return values;
}

export function addMetadataColumn(reading: Reading): number {
  const position = reading.column({ name: METADATA_COLUMN, type: METADATA_TYPE });
  const describe = ({ path, size, modified }: InputFile): Value => [
    `file:${path}`,
    path.replace(/.*[\\/]/s, ""),
    size,
    Math.floor(modified) * 1000,
  ];
  fillByFile(reading, position, reading.files.map(describe));
  return position;
}

function fillByFile({ table, starts }: Reading, position: number, values: readonly Value[]): void {
  for (const [at, start] of starts.entries())
    fill(table.columns[position], start, starts[at + 1] ?? table.length, values[at]);
}
