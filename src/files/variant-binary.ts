import { condition, NOT_IMPLEMENTED } from "../../runtime/errors/index.js";
import {
  BIGINT,
  BINARY,
  BOOLEAN,
  DATE,
  DOUBLE,
  FLOAT,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
} from "../../runtime/values/types.js";
import { binaryToString } from "../../runtime/values/utf8.js";
import { type Long, toLong, type Variant } from "../../runtime/values/value.js";
import { VARIANT_NULL, variantArray, variantDecimal, variantObject } from "../../runtime/variant/build.js";

/** Reads a VARIANT in the binary encoding that Spark and Parquet share. `metadata` lists the keys of its objects. */
export function decodeVariant(value: Uint8Array, metadata: Uint8Array): Variant {
  const width = (metadata[0] >> 6) + 1;
  const count = unsignedAt(metadata, 1, width);
  const texts = metadata.subarray(1 + (count + 2) * width);
  const offset = (index: number): number => unsignedAt(metadata, 1 + (index + 1) * width, width);
  return decode(value, (id) => binaryToString(texts.subarray(offset(id), offset(id + 1))));
}

/** The two low bits of the first byte say what follows, and the other six how it is laid out. */
function decode(bytes: Uint8Array, keyOf: (id: number) => string): Variant {
  const [layout, body] = [bytes[0] >> 2, bytes.subarray(1)];
  switch (bytes[0] & 3) {
    case 0:
      return decodePrimitive(layout, body);
    case 1:
      return { type: STRING, value: binaryToString(body.subarray(0, layout)) };
    case 2: {
      const members = membersOf(body, layout & 16 ? 4 : 1, ((layout >> 2) & 3) + 1, (layout & 3) + 1);
      return variantObject(members.map(([id, member]) => [keyOf(id), decode(member, keyOf)])) as Variant;
    }
    default:
      return variantArray(
        membersOf(body, layout & 4 ? 4 : 1, 0, (layout & 3) + 1).map(([, member]) => decode(member, keyOf)),
      );
  }
}

/** A count, the ids of the keys, one offset more than there are members, and then the members. */
function membersOf(body: Uint8Array, countWidth: number, idWidth: number, offsetWidth: number): [number, Uint8Array][] {
  const length = unsignedAt(body, 0, countWidth);
  const offsets = countWidth + length * idWidth;
  const members = offsets + (length + 1) * offsetWidth;
  return Array.from({ length }, (_, index) => [
    unsignedAt(body, countWidth + index * idWidth, idWidth),
    body.subarray(members + unsignedAt(body, offsets + index * offsetWidth, offsetWidth)),
  ]);
}

function decodePrimitive(code: number, body: Uint8Array): Variant {
  const view = new DataView(body.buffer, body.byteOffset, body.byteLength);
  const counted = (): Uint8Array => body.subarray(4, 4 + unsignedAt(body, 0, 4));
  switch (code) {
    case 0:
      return VARIANT_NULL;
    case 1:
    case 2:
      return { type: BOOLEAN, value: code === 1 };
    case 3:
    case 4:
    case 5:
    case 6:
      return { type: BIGINT, value: signedAt(body, 0, 1 << (code - 3)) };
    case 7:
      return { type: DOUBLE, value: view.getFloat64(0, true) };
    case 8:
    case 9:
    case 10:
      return variantDecimal({ unscaled: signedAt(body, 1, 4 << (code - 8)), scale: body[0] }) as Variant;
    case 11:
      return { type: DATE, value: signedAt(body, 0, 4) };
    case 12:
    case 13:
      return { type: code === 12 ? TIMESTAMP : TIMESTAMP_NTZ, value: signedAt(body, 0, 8) };
    case 14:
      return { type: FLOAT, value: view.getFloat32(0, true) };
    case 15:
      return { type: BINARY, value: new Uint8Array(counted()) };
    case 16:
      return { type: STRING, value: binaryToString(counted()) };
    default:
      throw condition(NOT_IMPLEMENTED, { feature: `a VARIANT that holds a value of the primitive type ${code}` });
  }
}

function unsignedAt(bytes: Uint8Array, start: number, width: number): number {
  return bytes.subarray(start, start + width).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

function signedAt(bytes: Uint8Array, start: number, width: number): Long {
  const bits = bytes.subarray(start, start + width).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return toLong(BigInt.asIntN(8 * width, bits));
}
