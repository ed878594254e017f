import { JsonReader } from "../../../runtime/documents/json/read.js";
import { type Json, JsonObject } from "../../../runtime/documents/json/tree.js";
import { STRING } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { type InputFile, nameKey } from "../../resolve/files/request.js";
import { malformed, type Spot } from "../failures.js";
import { partitionNames } from "../partitions.js";
import { NULL_REFUSED, type Reading } from "../reading.js";
import { countLines, decodePieces } from "../text.js";
import { Shape } from "./shape.js";
import { decoderFor, FILE_DIALECT, Misfit, membersOf } from "./values.js";

const RECORDS_PER_TURN = 1024;

interface Visitor {
  record(object: JsonObject, spot: (key?: string) => Spot): void;
  broken(spot: () => Spot, detail: string): void;
}

/** Reads objects that follow one another, on lines of their own or not, and arrays of objects. */
export async function readJsonFiles(reading: Reading): Promise<void> {
  const { options, timeZone, request } = reading;
  const inPath = new Set(reading.files.flatMap(partitionNames));
  const found = request.exact ? request.known.filter(({ name }) => !inPath.has(nameKey(name))) : await survey(reading);
  const wanted = found.filter(({ name }) => reading.wants(name));
  const positions = wanted.map((field) => reading.column(field));
  const columns = wanted.map((field) => reading.knownColumn(field.name) ?? { notNull: false, ...field });
  const decoders = columns.map(({ type }) => decoderFor(type, options, timeZone));
  const members = membersOf(columns);
  const visitor: Visitor = {
    broken: (spot, detail) => reading.reject(reading.append(1, []), spot, detail),
    record(object, spot) {
      const row = reading.append(1, positions);
      const attempt = <Result>(work: () => Result, key?: string): Result | null => {
        try {
          return work();
        } catch (raised) {
          if (!(raised instanceof Misfit)) throw raised;
          reading.reject(row, () => spot(key), raised.detail);
          return null;
        }
      };
      for (const [at, member] of (attempt(() => members(object)) ?? columns.map(() => null)).entries()) {
        const { name, notNull } = columns[at];
        const value: Value = attempt(() => decoders[at](member), name);
        if (value === null && notNull) throw malformed(spot(name), NULL_REFUSED);
        reading.table.columns[positions[at]].set(row, value);
      }
    },
  };
  for (const file of reading.files) {
    reading.startFile();
    await visit(file, reading, visitor);
  }
}

async function survey(reading: Reading): Promise<Shape["fields"]> {
  const shape = new Shape();
  const broken: Visitor["broken"] = (spot, detail) => reading.reject(0, spot, detail);
  for (const file of reading.files) {
    reading.startFile();
    await visit(file, reading, { record: (object) => shape.add(object), broken });
  }
  reading.restart();
  return shape.fields.map((field) => (reading.options.inferSchema === false ? { ...field, type: STRING } : field));
}

async function visit(file: InputFile, reading: Reading, visitor: Visitor): Promise<void> {
  const pieces = decodePieces(await file.bytes(), file.name, reading.options.encoding);
  const text = Array.from(pieces, (piece) => piece.text).join("");
  const reader = new JsonReader(text, FILE_DIALECT);
  const spotAt = (offset: number, columnName?: string): Spot => ({
    file: file.name,
    line: countLines(text, offset) + 1,
    column: offset - text.slice(0, offset).lastIndexOf("\n"),
    columnName,
  });
  let count = 0;
  for (const [json, start] of valuesIn(reader)) {
    const end = Math.min(reader.position, text.length);
    const offsetOf = (key: string | undefined): number =>
      start + (key === undefined ? 0 : Math.max(0, text.slice(start, end).indexOf(JSON.stringify(key))));
    if (json instanceof JsonObject) visitor.record(json, (key) => spotAt(offsetOf(key), key));
    else if (json !== undefined) visitor.broken(() => spotAt(start), "A row must be a JSON object, and this is not.");
    else {
      visitor.broken(
        () => spotAt(end),
        end < text.length ? "This is not valid JSON." : "The file ends in the middle of a value.",
      );
      reader.position = text.indexOf("\n", start) + 1 || text.length;
    }
    if (++count % RECORDS_PER_TURN === 0) await reading.turn(end / text.length);
  }
}

/** The outermost values and the elements of outermost arrays, each with its offset. Bad text gives `undefined`. */
function* valuesIn(reader: JsonReader): Generator<[Json | undefined, number]> {
  const next = (): [Json | undefined, number] => {
    reader.peek();
    const start = reader.position;
    return [reader.value(0), start];
  };
  while (reader.peek() !== undefined) {
    if (!reader.skip("[")) yield next();
    else if (!reader.skip("]")) {
      do yield next();
      while (reader.skip(","));
      if (!reader.skip("]")) yield [undefined, reader.position];
    }
  }
}
