// hyparquet decodes the pages. Its own assembly of rows is not used: it rounds decimals, and makes strings of map keys.

import { parquetHeader } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage } from "hyparquet/src/datapage.js";
import { getMaxRepetitionLevel } from "hyparquet/src/schema.js";
import type {
  ColumnDecoder,
  ColumnMetaData,
  Compressors,
  DataPageHeader,
  Encoding,
  PageHeader,
  SchemaTree,
} from "hyparquet/src/types.js";
import type { Value } from "../../../runtime/values/value.js";
import type { LeafMapping } from "./leaves.js";
import { readerOver, readRuns } from "./runs.js";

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
  /** Either is empty where all its levels are 0. */
  readonly definitions: ArrayLike<number>;
  readonly repetitions: ArrayLike<number>;
  readonly values: ArrayLike<Value>;
}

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
    const { codec, compressors } = this.column;
    if (second) {
      // In the second version, the levels stand before what is compressed.
      const middle = second.repetition_levels_byte_length;
      const end = middle + second.definition_levels_byte_length;
      const size = header.uncompressed_page_size - end;
      const rest = decompressPage(
        body.subarray(end),
        size,
        second.is_compressed === false || size === 0 ? "UNCOMPRESSED" : codec,
        compressors,
      );
      return this.page(second, body.subarray(0, middle), body.subarray(middle, end), rest);
    }
    const bytes = decompressPage(body, header.uncompressed_page_size, codec, compressors);
    if (entries) this.dictionary = this.values(bytes, "PLAIN", entries.num_values);
    if (!first) return undefined;
    const [repetitions, afterwards] = splitLevels(bytes, getMaxRepetitionLevel(this.leaf.path));
    return this.page(first, repetitions, ...splitLevels(afterwards, this.leaf.present));
  }

  private page(
    { num_values: count, encoding }: Pick<DataPageHeader, "num_values" | "encoding">,
    repetitionBytes: Uint8Array,
    definitionBytes: Uint8Array,
    valueBytes: Uint8Array,
  ): Page {
    const repetitions = levels(repetitionBytes, getMaxRepetitionLevel(this.leaf.path), count);
    const definitions = levels(definitionBytes, this.leaf.present, count);
    let present = count;
    for (let at = 0; at < definitions.length; at++) if (definitions[at] !== this.leaf.present) present--;
    return { count, definitions, repetitions, values: this.values(valueBytes, encoding, present) };
  }

  private values(bytes: Uint8Array, encoding: Encoding, count: number): ArrayLike<Value> {
    if (count === 0) return [];
    if (encoding === "PLAIN" && count > 8 * bytes.length) throw new Error("a page is too short for its values");
    if (encoding === "PLAIN" && this.leaf.readPlain) return this.leaf.readPlain(bytes, count);
    if (encoding === "RLE" && this.leaf.type.kind === "boolean")
      return Array.from(readRuns(bytes.subarray(4), 1, count), Boolean);
    if (encoding === "RLE" || encoding.endsWith("_DICTIONARY"))
      return lookUp(readRuns(bytes.subarray(1), bytes[0], count), this.dictionary);
    // With no path, hyparquet expects no levels.
    const header = { num_values: count, encoding } as DataPageHeader;
    return this.leaf.convert(readDataPage(bytes, header, { ...this.column, schemaPath: [] }).dataPage);
  }
}

/** Levels follow their length in bytes, and are left out where they could only be 0. */
function splitLevels(bytes: Uint8Array, maximum: number): [levels: Uint8Array, rest: Uint8Array] {
  const end = maximum === 0 ? 0 : 4 + readerOver(bytes).view.getUint32(0, true);
  return [bytes.subarray(4, end), bytes.subarray(end)];
}

const levels = (bytes: Uint8Array, maximum: number, count: number): ArrayLike<number> =>
  maximum === 0 ? [] : readRuns(bytes, 32 - Math.clz32(maximum), count);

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
