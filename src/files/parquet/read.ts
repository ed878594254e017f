import { type Compressors, type FileMetaData, parquetMetadata, parquetSchema } from "hyparquet";
import type { Cells, ColumnarFile, RowGroup } from "../columnar.js";
import { type Part, partAt } from "./assembly.js";
import { Cursor, type Leaf, type Page, pagesOf } from "./pages.js";
import { SPARK_SCHEMA_KEY, withIntervals } from "./spark-schema.js";

export async function openParquet(bytes: Uint8Array): Promise<ColumnarFile> {
  const metadata = parquetMetadata(footerOf(bytes), { geoparquet: false });
  if (metadata.schema.slice(1).some(({ name }) => name === undefined)) throw new Error("a column has no name");
  const root = parquetSchema(metadata);
  const parts = root.children.map((child) => partAt([root, child]));
  const leaves = parts.flatMap((part) => part.leaves);
  const compressors = await compressorsFor(metadata);
  const groups = metadata.row_groups.map(({ num_rows, columns }): RowGroup => {
    const pages = (leaf: Leaf): Generator<Page> => {
      const chunk = columns[leaves.indexOf(leaf)].meta_data;
      if (!chunk) throw new Error("a column is encrypted, or is in another file");
      return pagesOf(bytes, chunk, leaf, compressors);
    };
    const rowCount = Number(num_rows);
    if (!(rowCount >= 0)) throw new Error("a count of rows is wrong");
    return { rowCount, copy: (column, cells, first) => copyPart(parts[column], pages, cells, first, first + rowCount) };
  });
  const fields = parts.map(({ type }, at) => ({ name: root.children[at].element.name, type }));
  const sparkSchema = metadata.key_value_metadata?.find(({ key }) => key === SPARK_SCHEMA_KEY)?.value;
  return { fields: withIntervals(fields, sparkSchema), groups };
}

/** A file ends in its metadata, the length of that, and four letters. */
function footerOf(bytes: Uint8Array): ArrayBuffer {
  const length = new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(bytes.length - 8, true);
  return new Uint8Array(bytes.subarray(Math.max(0, bytes.length - length - 8))).buffer;
}

/** hyparquet has a Snappy of its own, which is slower, and serves where WebAssembly is forbidden. */
async function compressorsFor({ row_groups }: FileMetaData): Promise<Compressors | undefined> {
  const codecs = row_groups.flatMap(({ columns }) => columns.map(({ meta_data }) => meta_data?.codec));
  try {
    return (await import("hyparquet-compressors")).compressors;
  } catch (raised) {
    if (codecs.every((codec) => codec === "UNCOMPRESSED" || codec === "SNAPPY")) return undefined;
    throw raised;
  }
}

function copyPart(part: Part, pages: (leaf: Leaf) => Generator<Page>, cells: Cells, first: number, end: number): void {
  const [leaf] = part.leaves;
  if (part.type === leaf.type) {
    let row = first;
    for (const page of pages(leaf)) {
      if (row + page.count <= end) copyPage(page, leaf.present, cells, row);
      row += page.count;
    }
    if (row !== end) throw new Error("a column has the wrong length");
    return;
  }
  const cursors = new Map(part.leaves.map((each) => [each, new Cursor(pages(each), each.present)]));
  const read = part.reader((each) => cursors.get(each) as Cursor);
  for (let row = first; row < end; row++) cells.set(row, read());
}

function copyPage({ count, definitions, values }: Page, present: number, cells: Cells, first: number): void {
  if (values.length === count) for (let at = 0; at < count; at++) cells.set(first + at, values[at]);
  else
    for (let at = 0, next = 0; at < count; at++)
      cells.set(first + at, definitions[at] === present ? values[next++] : null);
}
