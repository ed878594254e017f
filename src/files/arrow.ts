import type * as Arrow from "@uwdata/flechette";
import { condition, NOT_IMPLEMENTED } from "../../runtime/errors/index.js";
import { MAXIMUM_PRECISION } from "../../runtime/values/decimal.js";
import * as types from "../../runtime/values/types.js";
import { binaryToString } from "../../runtime/values/utf8.js";
import { type Long, toLong, type Value } from "../../runtime/values/value.js";
import { decodeVariant } from "./variant-binary.js";

export type ColumnReader = (row: number) => Value;

export interface ArrowTable {
  readonly fields: readonly types.Field[];
  readonly batches: readonly { readonly rowCount: number; readonly columns: readonly ColumnReader[] }[];
}

/** Reads Arrow IPC, as a stream or a file. Each value is converted when it is asked for. */
export async function readArrow(bytes: Uint8Array | Uint8Array[]): Promise<ArrowTable> {
  const { tableFromIPC, Type } = await import("@uwdata/flechette");
  const table = tableFromIPC(Array.isArray(bytes) ? bytes.map(aligned) : aligned(bytes), {
    useBigInt: true,
    useBigIntTimestamp: true,
    useDecimalInt: true,
  });
  const mappings = table.schema.fields.map(({ type }) => mappingOf(type, Type));
  const columns = table.children.map(({ data }) => data as unknown as Batch[]);
  return {
    fields: table.schema.fields.map(({ name }, at) => ({ name, type: mappings[at].type })),
    batches: (columns[0] ?? []).map(({ length }, index) => ({
      rowCount: length,
      columns: mappings.map((mapping, at) => readerOf(mapping, columns[at][index])),
    })),
  };
}

/** The columns are read in place, as typed arrays. */
const aligned = (bytes: Uint8Array): Uint8Array => (bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes));

/** One stretch of a column, as flechette holds it. */
interface Batch {
  readonly length: number;
  readonly nullCount: number;
  readonly values: Uint8Array;
  readonly offsets: Int32Array | BigInt64Array;
  readonly children: readonly Batch[];
  readonly dictionary: { readonly data: readonly Batch[] };
  isValid(row: number): boolean;
  value<Raw>(row: number): Raw;
}

/** The SQL type for an Arrow type, and the way to read the values that are not NULL. */
interface Mapping {
  readonly type: types.DataType;
  read(batch: Batch): ColumnReader;
}

type TypeIds = typeof Arrow.Type;

function readerOf({ type, read }: Mapping, batch: Batch): ColumnReader {
  const present = read(batch);
  return batch.nullCount > 0 && type.kind !== "void" ? (row) => (batch.isValid(row) ? present(row) : null) : present;
}

function scalar<Raw>(type: types.DataType, convert: (raw: Raw) => Value): Mapping {
  return { type, read: (batch) => (row) => convert(batch.value(row)) };
}

const same = (raw: Value): Value => raw;
const whole = (raw: Long): Long => (typeof raw === "bigint" ? toLong(raw) : raw);

/** By width. An unsigned number takes the next type up. */
const INTEGERS = [types.TINYINT, types.SMALLINT, types.INT, types.BIGINT, types.decimalType(20, 0)];
const MILLISECONDS_PER_DAY = 86_400_000;

function mappingOf(type: Arrow.DataType, Type: TypeIds): Mapping {
  switch (type.typeId) {
    case Type.Null:
      return scalar(types.VOID, same);
    case Type.Bool:
      return scalar(types.BOOLEAN, same);
    case Type.Int:
      return scalar(INTEGERS[Math.log2(type.bitWidth / 8) + (type.signed ? 0 : 1)], whole);
    case Type.Float:
      return scalar(type.precision === 2 ? types.DOUBLE : types.FLOAT, same);
    case Type.Decimal:
      if (type.precision > MAXIMUM_PRECISION || type.scale < 0) break;
      return scalar(types.decimalType(type.precision, type.scale), whole);
    case Type.Utf8:
    case Type.LargeUtf8:
      return { type: types.STRING, read: readStrings };
    case Type.Utf8View:
      return scalar(types.STRING, same);
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return scalar(types.BINARY, (raw: Uint8Array) => new Uint8Array(raw));
    case Type.Date:
      return scalar(types.DATE, (raw: number) => Math.floor(raw / MILLISECONDS_PER_DAY));
    case Type.Time:
      return scalar({ kind: "time", precision: 6 }, microsecondsFrom(type.unit));
    case Type.Timestamp:
      return scalar(type.timezone ? types.TIMESTAMP : types.TIMESTAMP_NTZ, microsecondsFrom(type.unit));
    case Type.Duration:
      return scalar(types.DAY_TO_SECOND, microsecondsFrom(type.unit));
    case Type.Interval:
      if (type.unit === 1) break;
      return type.unit === 0
        ? scalar(types.YEAR_TO_MONTH, same)
        : { type: types.CALENDAR_INTERVAL, read: readIntervals };
    case Type.List:
    case Type.LargeList:
      return list(mappingOf(type.children[0].type, Type));
    case Type.FixedSizeList:
      return list(mappingOf(type.children[0].type, Type), type.stride);
    case Type.Map: {
      const [key, value] = (type.children[0].type as Arrow.StructType).children;
      return map(mappingOf(key.type, Type), mappingOf(value.type, Type));
    }
    case Type.Struct:
      return isVariant(type) ? variant(type) : struct(type, Type);
    case Type.Dictionary:
      return dictionary(mappingOf(type.dictionary, Type));
  }
  const name = Object.entries(Type).find(([, id]) => id === type.typeId)?.[0];
  throw condition(NOT_IMPLEMENTED, { feature: `this form of the Arrow type ${name}` });
}

/** Arrow numbers its units from seconds to nanoseconds. What is finer than a microsecond is rounded down. */
export function microsecondsFrom(unit: number): (raw: Long) => Long {
  if (unit === 3) return (raw) => toLong((BigInt(raw) - (raw < 0 ? 999n : 0n)) / 1000n);
  const factor = 1000n ** BigInt(2 - unit);
  return (raw) => toLong(BigInt(raw) * factor);
}

/** flechette's own decoder would drop a byte order mark from the start of a value. */
function readStrings({ values, offsets }: Batch): ColumnReader {
  return (row) => binaryToString(values.subarray(Number(offsets[row]), Number(offsets[row + 1])));
}

/** Months, days, and more nanoseconds than a number holds. */
function readIntervals({ values }: Batch): ColumnReader {
  const view = new DataView(values.buffer, values.byteOffset, values.byteLength);
  return (row) => ({
    months: view.getInt32(16 * row, true),
    days: view.getInt32(16 * row + 4, true),
    microseconds: toLong(view.getBigInt64(16 * row + 8, true) / 1000n),
  });
}

function elementsAt({ offsets }: Batch, row: number, element: ColumnReader, stride?: number): Value[] {
  const start = stride === undefined ? Number(offsets[row]) : row * stride;
  return Array.from({ length: stride ?? Number(offsets[row + 1]) - start }, (_, index) => element(start + index));
}

function list(element: Mapping, stride?: number): Mapping {
  return {
    type: types.arrayType(element.type),
    read(batch) {
      const elements = readerOf(element, batch.children[0]);
      return (row) => elementsAt(batch, row, elements, stride);
    },
  };
}

function map(key: Mapping, value: Mapping): Mapping {
  return {
    type: types.mapType(key.type, value.type),
    read(batch) {
      const [keys, values] = [key, value].map((part, at) => readerOf(part, batch.children[0].children[at]));
      return (row) => ({ keys: elementsAt(batch, row, keys), values: elementsAt(batch, row, values) });
    },
  };
}

function struct({ children }: Arrow.StructType, Type: TypeIds): Mapping {
  const parts = children.map(({ type }) => mappingOf(type, Type));
  return {
    type: types.structType(children.map(({ name }, at) => ({ name, type: parts[at].type }))),
    read(batch) {
      const fields = parts.map((part, at) => readerOf(part, batch.children[at]));
      return (row) => fields.map((field) => field(row));
    },
  };
}

/** Spark writes a VARIANT as a struct of two binary fields, and marks one of them. */
function isVariant({ children }: Arrow.StructType): boolean {
  return children.some(({ name, metadata }) => name === "metadata" && metadata?.get("variant") === "true");
}

function variant({ children }: Arrow.StructType): Mapping {
  const positions = ["value", "metadata"].map((wanted) => children.findIndex(({ name }) => name === wanted));
  return {
    type: types.VARIANT,
    read(batch) {
      const [value, metadata] = positions.map((at) => batch.children[at]);
      return (row) => decodeVariant(value.value(row), metadata.value(row));
    },
  };
}

function dictionary(entry: Mapping): Mapping {
  return {
    type: entry.type,
    read({ dictionary: { data }, values: keys }) {
      const entries = data.flatMap((part) => {
        const read = readerOf(entry, part);
        return Array.from({ length: part.length }, (_, row) => read(row));
      });
      return (row) => entries[Number(keys[row])];
    },
  };
}
