// hyparquet decodes the pages. Its own assembly of rows is not used: it rounds decimals, and makes strings of map keys.

import { parquetHeader } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import { readRleBitPackedHybrid } from "hyparquet/src/encoding.js";
import { getMaxRepetitionLevel } from "hyparquet/src/schema.js";
import type {
  ColumnDecoder,
  ColumnMetaData,
  Compressors,
  DataPageHeader,
  DataReader,
  Encoding,
  PageHeader,
  SchemaTree,
} from "hyparquet/src/types.js";
import type { Value } from "../../../runtime/values/value.js";
import type { LeafMapping } from "./leaves.js";

/** A column that holds no others, as the file stores it. */
export interface Leaf extends LeafMapping {
  /** From the root of the schema. */
  readonly path: SchemaTree[];
  /** The definition level of a value that is not NULL. */
  readonly present: number;
}

export interface Page {
  /** Of entries, which include the NULLs and the empty collections. */
  readonly count: number;
  /** Either is empty where all its levels are the same: `present`, and 0. */
  readonly definitions: ArrayLike<number>;
  readonly repetitions: ArrayLike<number>;
  readonly values: ArrayLike<Value>;
}

const readerOver = (bytes: Uint8Array): DataReader => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength),
  offset: 0,
});

export function* pagesOf(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  leaf: Leaf,
  compressors?: Compressors,
): Generator<Page> {
  const { codec, type, data_page_offset: dataStart, dictionary_page_offset: dictionaryStart } = chunk;
  const start = Number(dictionaryStart && dictionaryStart < dataStart ? dictionaryStart : dataStart);
  const stored = bytes.subarray(start, start + Number(chunk.total_compressed_size));
  const reader = readerOver(stored);
  const { element } = leaf.path[leaf.path.length - 1];
  const column = { pathInSchema: chunk.path_in_schema, schemaPath: leaf.path, element, type };
  const decoder = new PageDecoder(leaf, { ...column, codec, compressors, parsers: DEFAULT_PARSERS });
  for (let left = Number(chunk.num_values); left > 0; ) {
    const header = parquetHeader(reader);
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    if (!(count >= 0 && count <= left && header.compressed_page_size >= 0)) throw new Error("a page has a wrong size");
    const body = stored.subarray(reader.offset, reader.offset + header.compressed_page_size);
    reader.offset += body.length;
    left -= count;
    const page = decoder.decode(header, body);
    if (page) yield page;
  }
}

/** The usual encodings take a shorter way here than hyparquet's, which makes an object of every string's bytes. */
class PageDecoder {
  private dictionary: ArrayLike<Value> = [];

  constructor(
    private readonly leaf: Leaf,
    private readonly column: ColumnDecoder,
  ) {}

  decode(header: PageHeader, body: Uint8Array): Page | undefined {
    const { data_page_header: first, data_page_header_v2: second, dictionary_page_header: entries } = header;
    if (second) {
      const { definitionLevels = [], repetitionLevels, dataPage } = readDataPageV2(body, header, this.column);
      const isCoded = second.encoding.endsWith("_DICTIONARY");
      const values = isCoded ? lookUp(dataPage as number[], this.dictionary) : this.leaf.convert(dataPage);
      return { count: second.num_values, definitions: definitionLevels, repetitions: repetitionLevels, values };
    }
    const bytes = decompressPage(body, header.uncompressed_page_size, this.column.codec, this.column.compressors);
    if (entries) this.dictionary = this.values(bytes, "PLAIN", entries.num_values);
    if (!first) return undefined;
    const reader = readerOver(bytes);
    const count = first.num_values;
    const repetitions = levels(reader, getMaxRepetitionLevel(this.leaf.path), count);
    const definitions = levels(reader, this.leaf.present, count);
    let present = count;
    for (let at = 0; at < definitions.length; at++) if (definitions[at] !== this.leaf.present) present--;
    return {
      count,
      definitions,
      repetitions,
      values: this.values(bytes.subarray(reader.offset), first.encoding, present),
    };
  }

  private values(bytes: Uint8Array, encoding: Encoding, count: number): ArrayLike<Value> {
    if (count === 0) return [];
    if (encoding === "PLAIN" && this.leaf.readPlain) return this.leaf.readPlain(bytes, count);
    if (encoding.endsWith("_DICTIONARY")) {
      const codes = new Int32Array(count);
      if (bytes[0] > 0) readRleBitPackedHybrid(readerOver(bytes.subarray(1)), bytes[0], codes, bytes.length - 1);
      return lookUp(codes, this.dictionary);
    }
    // With no path, hyparquet expects no levels.
    const header = { num_values: count, encoding } as DataPageHeader;
    return this.leaf.convert(readDataPage(bytes, header, { ...this.column, schemaPath: [] }).dataPage);
  }
}

function levels(reader: DataReader, maximum: number, count: number): ArrayLike<number> {
  if (maximum === 0) return [];
  const found = new Int32Array(count);
  readRleBitPackedHybrid(reader, 32 - Math.clz32(maximum), found);
  return found;
}

function lookUp(codes: ArrayLike<number>, dictionary: ArrayLike<Value>): Value[] {
  const values = new Array<Value>(codes.length);
  for (let at = 0; at < codes.length; at++) {
    if (codes[at] >>> 0 >= dictionary.length) throw new Error("a value is missing from its dictionary");
    values[at] = dictionary[codes[at]];
  }
  return values;
}

/** Walks the entries of one leaf. Past the last, the repetition level is 0. */
export class Cursor {
  private page: Page = { count: 0, definitions: [], repetitions: [], values: [] };
  private entry = 0;
  private valueIndex = 0;

  constructor(
    private readonly pages: Iterator<Page>,
    private readonly present: number,
  ) {
    this.turnPage();
  }

  get definition(): number {
    return this.page.definitions[this.entry] ?? this.present;
  }

  get repetition(): number {
    return this.page.repetitions[this.entry] ?? 0;
  }

  next(): Value {
    if (this.entry >= this.page.count) throw new Error("a column ends early");
    const value = this.definition === this.present ? this.page.values[this.valueIndex++] : null;
    if (++this.entry === this.page.count) this.turnPage();
    return value;
  }

  private turnPage(): void {
    for (let step = this.pages.next(); !step.done; step = this.pages.next()) {
      if (step.value.count === 0) continue;
      [this.page, this.entry, this.valueIndex] = [step.value, 0, 0];
      return;
    }
  }
}
