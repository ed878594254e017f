import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { ByteWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import { serializeTCompactProtocol, ThriftStruct } from "hyparquet-writer/src/thrift.js";
import { sqlType } from "../../../runtime/catalog/sql-text.js";
import { condition, NOT_IMPLEMENTED } from "../../../runtime/errors/index.js";
import { rowKeys } from "../../../runtime/session/result.js";
import type { ResultSet } from "../../../runtime/steps.js";
import type { DataType, DecimalType, Field } from "../../../runtime/values/types.js";
import { stringToBinary } from "../../../runtime/values/utf8.js";
import type { Long, MapValue, Row, Value, Variant } from "../../../runtime/values/value.js";
import { SPARK_SCHEMA_KEY, sparkSchemaOf } from "./spark-schema.js";
import { encodeVariant } from "./variant.js";

const ROWS_IN_GROUP = 100_000;
const THRIFT_BYTE = 3;

/** How a type is stored: its elements of the schema, in order, and what the writer takes for a value. */
interface Storing {
  readonly elements: readonly SchemaElement[];
  convert(value: Value): unknown;
}

type Annotation = Omit<SchemaElement, "name">;

const same = (value: Value): unknown => value;
const big = (value: Value): unknown => BigInt(value as Long);
const micros = (isAdjustedToUTC: boolean): Annotation => ({
  type: "INT64",
  logical_type: { type: "TIMESTAMP", isAdjustedToUTC, unit: "MICROS" },
});
const TEXT: Annotation = { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } };

const SCALARS: Partial<Record<DataType["kind"], Annotation>> = {
  void: TEXT,
  boolean: { type: "BOOLEAN" },
  tinyint: { type: "INT32", converted_type: "INT_8" },
  smallint: { type: "INT32", converted_type: "INT_16" },
  int: { type: "INT32" },
  bigint: { type: "INT64" },
  float: { type: "FLOAT" },
  double: { type: "DOUBLE" },
  string: TEXT,
  binary: { type: "BYTE_ARRAY" },
  date: { type: "INT32", converted_type: "DATE" },
  time: { type: "INT64", logical_type: { type: "TIME", isAdjustedToUTC: false, unit: "MICROS" } },
  timestamp: micros(true),
  timestamp_ntz: micros(false),
  yearMonth: { type: "INT32" },
  dayTime: { type: "INT64" },
};

/** The last piece has all the bytes. The others let the caller take a turn. */
export function* parquetPieces({ columns, rows }: ResultSet): Generator<[bytes: Uint8Array, rowsDone: number]> {
  const fields = uniquelyNamed(columns);
  const storings = fields.map(({ name, type }) => storingOf(name, type));
  const elements = storings.flatMap((storing) => storing.elements);
  const unmarked = elements.map((element) => (isVariant(element) ? { ...element, logical_type: undefined } : element));
  const root = { name: "schema", num_children: fields.length };
  const bytes = new ByteWriter();
  const kvMetadata = [{ key: SPARK_SCHEMA_KEY, value: sparkSchemaOf(fields) }];
  const writer = new ParquetWriter({ writer: bytes, schema: [root, ...unmarked], kvMetadata, statistics: false });
  for (let start = 0; start < rows.length; start += ROWS_IN_GROUP) {
    const group = rows.slice(start, start + ROWS_IN_GROUP);
    const columnData = fields.map(({ name }, at) => ({
      name,
      data: group.map((row) => storings[at].convert(row[at])),
    }));
    writer.write({ columnData, rowGroupSize: ROWS_IN_GROUP });
    yield [new Uint8Array(0), start + group.length];
  }
  writer.finish();
  if (elements.some(isVariant)) markVariants(bytes, [root, ...elements]);
  yield [new Uint8Array(bytes.getBuffer()), rows.length];
}

const isVariant = (element: SchemaElement): boolean => element.logical_type?.type === "VARIANT";

/**
 * Writes the footer again, with the mark on each VARIANT. Had the writer known of them, it would have encoded them
 * itself, with doubles for decimals, and left out the version of the encoding, which Spark insists on.
 */
function markVariants(bytes: ByteWriter, schema: readonly SchemaElement[]): void {
  const start = bytes.offset - 8 - bytes.view.getUint32(bytes.offset - 8, true);
  const footer = deserializeTCompactProtocol({
    view: new DataView(bytes.buffer.slice(start, bytes.offset)),
    offset: 0,
  });
  const version = new ThriftStruct([[1, THRIFT_BYTE, 1]]);
  for (const [at, element] of schema.entries())
    if (isVariant(element)) footer.field_2[at].field_10 = { field_16: version };
  bytes.offset = bytes.index = start;
  serializeTCompactProtocol(bytes, footer);
  bytes.appendUint32(bytes.offset - start);
  bytes.appendBytes(stringToBinary("PAR1"));
}

function uniquelyNamed(fields: readonly Field[]): Field[] {
  return rowKeys(fields.map(({ name }) => name)).map((name, at) => ({ name, type: fields[at].type }));
}

function storingOf(name: string, type: DataType, repetition_type: "OPTIONAL" | "REQUIRED" = "OPTIONAL"): Storing {
  const store = (own: Annotation, convert: Storing["convert"], inner: readonly SchemaElement[] = []): Storing => ({
    elements: [{ name, repetition_type, ...own }, ...inner],
    convert: (value) => (value === null ? null : convert(value)),
  });
  switch (type.kind) {
    case "decimal":
      return store(decimalAnnotation(type), big);
    case "array": {
      const element = storingOf("element", type.element);
      const inner = [{ name: "list", repetition_type: "REPEATED", num_children: 1 } as const, ...element.elements];
      return store({ converted_type: "LIST", num_children: 1 }, (value) => (value as Row).map(element.convert), inner);
    }
    case "map": {
      const [key, member] = [storingOf("key", type.key, "REQUIRED"), storingOf("value", type.value)];
      const entries = ({ keys, values }: MapValue): unknown =>
        keys.map((each, at) => ({ key: key.convert(each), value: member.convert(values[at]) }));
      const entry = { name: "key_value", repetition_type: "REPEATED", num_children: 2 } as const;
      return store({ converted_type: "MAP", num_children: 1 }, (value) => entries(value as MapValue), [
        entry,
        ...key.elements,
        ...member.elements,
      ]);
    }
    case "struct": {
      if (type.fields.length === 0) break;
      const fields = uniquelyNamed(type.fields);
      const parts = fields.map((field) => storingOf(field.name, field.type));
      const object = (value: Value): unknown =>
        Object.fromEntries(fields.map((field, at) => [field.name, parts[at].convert((value as Row)[at])]));
      return store(
        { num_children: fields.length },
        object,
        parts.flatMap((part) => part.elements),
      );
    }
    case "variant": {
      const inner = ["metadata", "value"].map(
        (part) => ({ name: part, type: "BYTE_ARRAY", repetition_type: "REQUIRED" }) as const,
      );
      return store(
        { logical_type: { type: "VARIANT" }, num_children: 2 },
        (value) => encodeVariant(value as Variant),
        inner,
      );
    }
    default: {
      const annotation = SCALARS[type.kind];
      if (annotation) return store(annotation, annotation.type === "INT64" ? big : same);
    }
  }
  throw condition(NOT_IMPLEMENTED, { feature: `writing ${sqlType(type)} to Parquet` });
}

function decimalAnnotation({ precision, scale }: DecimalType): Annotation {
  const stored: Annotation =
    precision > 18 ? { type: "FIXED_LEN_BYTE_ARRAY", type_length: 16 } : { type: precision > 9 ? "INT64" : "INT32" };
  return { ...stored, converted_type: "DECIMAL", precision, scale };
}
