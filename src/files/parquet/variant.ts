import { BIGINT, type DataType, type StructType } from "../../../runtime/values/types.js";
import { stringToBinary } from "../../../runtime/values/utf8.js";
import type { Long, Row, Value, Variant } from "../../../runtime/values/value.js";
import {
  elementsOf,
  entriesOf,
  VARIANT_NULL,
  type VariantEntry,
  variantArray,
  variantDecimal,
  variantObject,
} from "../../../runtime/variant/build.js";
import { isIntegral } from "../../types/classes.js";
import { decodeVariant } from "../variant-binary.js";

function memberOf(row: Row, { fields }: StructType, name: string): [Value, DataType | undefined] {
  const at = fields.findIndex((field) => field.name === name);
  return [row[at] ?? null, fields[at]?.type];
}

/** A writer may move any part of a VARIANT out of its binary `value`, into columns under `typed_value`. */
export function unshred(stored: Row, type: StructType): Variant {
  const metadata = memberOf(stored, type, "metadata")[0] as Uint8Array;
  const join = (row: Value, rowType: DataType): Variant | undefined => {
    if (row === null) return undefined;
    const [binary] = memberOf(row as Row, rowType as StructType, "value");
    const [typed, typedType] = memberOf(row as Row, rowType as StructType, "typed_value");
    const rest = binary === null ? undefined : decodeVariant(binary as Uint8Array, metadata);
    if (typed === null || typedType === undefined) return rest;
    switch (typedType.kind) {
      case "array":
        return variantArray((typed as Row).map((element) => join(element, typedType.element) ?? VARIANT_NULL));
      case "struct": {
        const entries = typedType.fields.flatMap((field, at): VariantEntry[] => {
          const member = join((typed as Row)[at], field.type);
          return member ? [[field.name, member]] : [];
        });
        return variantObject([...entries, ...((rest && entriesOf(rest)) ?? [])]);
      }
      case "decimal":
        return variantDecimal({ unscaled: typed as Long, scale: typedType.scale });
      default:
        return { type: isIntegral(typedType) ? BIGINT : typedType, value: typed };
    }
  };
  return join(stored, type) ?? VARIANT_NULL;
}

type Bytes = readonly number[];

const littleEndian = (value: Long, width: number): Bytes =>
  Array.from({ length: width }, (_, at) => Number((BigInt(value) >> BigInt(8 * at)) & 0xffn));

const word = (value: number): Bytes => [value & 0xff, (value >> 8) & 0xff, (value >> 16) & 0xff, value >>> 24];
const counted = (bytes: Uint8Array): Bytes => [...word(bytes.length), ...bytes];

/** Where each item starts, where the last ends, and the items. */
function withOffsets(items: readonly Bytes[]): Bytes {
  let end = 0;
  const offsets = items.flatMap(({ length }) => {
    end += length;
    return word(end);
  });
  return [...word(0), ...offsets, ...items.flat()];
}

/** The binary encoding, with four bytes for every count and offset. Parquet's compression takes the slack out. */
export function encodeVariant(variant: Variant): { metadata: Uint8Array; value: Uint8Array } {
  const keys = new Map<string, number>();
  const idOf = (key: string): Bytes => word(keys.get(key) ?? keys.set(key, keys.size).size - 1);
  const encode = (part: Variant): Bytes => {
    const elements = elementsOf(part);
    if (elements) return [0b0001_1111, ...word(elements.length), ...withOffsets(elements.map(encode))];
    const entries = entriesOf(part);
    if (!entries) return encodePrimitive(part);
    const ids = entries.flatMap(([key]) => idOf(key));
    return [0b0111_1110, ...word(entries.length), ...ids, ...withOffsets(entries.map(([, member]) => encode(member)))];
  };
  const value = Uint8Array.from(encode(variant));
  const texts = [...keys.keys()].map((key) => [...stringToBinary(key)]);
  return { metadata: Uint8Array.from([0b1100_0001, ...word(keys.size), ...withOffsets(texts)]), value };
}

function encodePrimitive({ type, value }: Variant): Bytes {
  const coded = (code: number, body: Iterable<number> = []): Bytes => [code << 2, ...body];
  switch (type.kind) {
    case "void":
      return coded(0);
    case "boolean":
      return coded(value ? 1 : 2);
    case "double":
      return coded(7, new Uint8Array(Float64Array.of(value as number).buffer));
    case "decimal": {
      const size = type.precision <= 9 ? 0 : type.precision <= 18 ? 1 : 2;
      return coded(8 + size, [type.scale, ...littleEndian(value as Long, 4 << size)]);
    }
    case "date":
      return coded(11, littleEndian(value as number, 4));
    case "timestamp":
    case "timestamp_ntz":
      return coded(type.kind === "timestamp" ? 12 : 13, littleEndian(value as Long, 8));
    case "float":
      return coded(14, new Uint8Array(Float32Array.of(value as number).buffer));
    case "binary":
      return coded(15, counted(value as Uint8Array));
    case "string":
      return coded(16, counted(stringToBinary(value as string)));
    default:
      return coded(6, littleEndian(value as Long, 8));
  }
}
