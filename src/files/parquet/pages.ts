// hyparquet decodes the pages. Its own assembly of rows is not used: it rounds decimals, and makes strings of map keys.

import type { ColumnMetaData, Compressors, SchemaTree } from "hyparquet";
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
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
  readonly definitions: readonly number[];
  readonly repetitions: readonly number[];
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
  const reader = { view: new DataView(stored.buffer, stored.byteOffset, stored.byteLength), offset: 0 };
  const { element } = leaf.path[leaf.path.length - 1];
  const decoder = {
    pathInSchema: chunk.path_in_schema,
    schemaPath: leaf.path,
    parsers: DEFAULT_PARSERS,
    element,
    type,
    codec,
    compressors,
  };
  let dictionary: ArrayLike<Value> = [];
  for (let left = Number(chunk.num_values); left > 0; ) {
    const header = parquetHeader(reader);
    const own = header.data_page_header ?? header.data_page_header_v2;
    if (!own) {
      dictionary = leaf.convert(readPage(reader, header, decoder, undefined, undefined, 0).data ?? []);
      continue;
    }
    if (!(own.num_values >= 0 && own.num_values <= left && header.compressed_page_size >= 0))
      throw new Error("a page has a wrong size");
    const body = stored.subarray(reader.offset, reader.offset + header.compressed_page_size);
    reader.offset += body.length;
    const { definitionLevels, repetitionLevels, dataPage } = header.data_page_header
      ? readDataPage(
          decompressPage(body, header.uncompressed_page_size, codec, compressors),
          header.data_page_header,
          decoder,
        )
      : readDataPageV2(body, header, decoder);
    const values = own.encoding.endsWith("_DICTIONARY")
      ? lookUp(dataPage as ArrayLike<number>, dictionary)
      : leaf.convert(dataPage);
    left -= own.num_values;
    yield { count: own.num_values, definitions: definitionLevels ?? [], repetitions: repetitionLevels, values };
  }
}

function lookUp(codes: ArrayLike<number>, dictionary: ArrayLike<Value>): Value[] {
  const values = new Array<Value>(codes.length);
  for (let at = 0; at < codes.length; at++) {
    if (!(codes[at] < dictionary.length)) throw new Error("a value is missing from its dictionary");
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
