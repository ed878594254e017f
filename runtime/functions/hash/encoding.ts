// How `hash` and `xxhash64` see a value: as a series of little-endian byte strings, each hashed with the hash so far
// as its seed.

import type { DataType } from "../../values/types.js";
import { stringToBinary } from "../../values/utf8.js";
import type { CalendarInterval, Long, Value } from "../../values/value.js";

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function encode(length: number, write: (view: DataView) => void): Uint8Array {
  const bytes = new Uint8Array(length);
  write(viewOf(bytes));
  return bytes;
}

const intBytes = (value: number): Uint8Array => encode(4, (view) => view.setInt32(0, value, true));
const longBytes = (value: Long): Uint8Array => encode(8, (view) => view.setBigInt64(0, BigInt(value), true));

/** The fewest bytes of two's complement, most significant first. */
function bigIntegerBytes(value: bigint): Uint8Array {
  let length = 1;
  while (BigInt.asIntN(8 * length, value) !== value) length++;
  return Uint8Array.from({ length }, (_, index) =>
    Number(BigInt.asUintN(8, value >> BigInt(8 * (length - 1 - index)))),
  );
}

export function hashedParts(value: Value, type: DataType): Uint8Array[] {
  if (value === null) return [];
  switch (type.kind) {
    case "float":
      return [
        Number.isNaN(value)
          ? intBytes(0x7fc00000)
          : encode(4, (view) => view.setFloat32(0, (value as number) + 0, true)),
      ];
    case "double":
      return [
        Number.isNaN(value)
          ? longBytes(0x7ff8n << 48n)
          : encode(8, (view) => view.setFloat64(0, (value as number) + 0, true)),
      ];
    case "decimal":
      return [type.precision <= 18 ? longBytes(value as Long) : bigIntegerBytes(BigInt(value as Long))];
    case "bigint":
    case "timestamp":
    case "timestamp_ntz":
    case "dayTime":
      return [longBytes(value as Long)];
    case "time":
      return [longBytes(BigInt(value as Long) * 1000n)];
    case "interval": {
      const { months, days, microseconds } = value as CalendarInterval;
      return [longBytes(microseconds), intBytes(days), intBytes(months)];
    }
    case "string":
      return [stringToBinary(value as string)];
    case "binary":
      return [value as Uint8Array];
    case "array":
      return (value as readonly Value[]).flatMap((element) => hashedParts(element, type.element));
    case "struct":
      return type.fields.flatMap((field, index) => hashedParts((value as readonly Value[])[index], field.type));
    default:
      return [intBytes(Number(value))];
  }
}
