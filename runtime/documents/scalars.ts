import { parseBoolean, parseDecimal, parseDouble, parseInteger, parseLong } from "../casts/strings.js";
import { digitCount, MAXIMUM_PRECISION, type ScaledNumber } from "../values/decimal.js";
import { type DataType, type DecimalType, decimalType } from "../values/types.js";
import { stringToBinary } from "../values/utf8.js";
import type { Value } from "../values/value.js";
import { type DocumentOptions, readTemporal } from "./options.js";

/** `try_cast` from STRING, for a type that is known only when running. */
export function readScalar(text: string, type: DataType, options: DocumentOptions, timeZone: string): Value {
  switch (type.kind) {
    case "string":
      return text;
    case "binary":
      return stringToBinary(text);
    case "boolean":
      return parseBoolean(text);
    case "tinyint":
      return parseInteger(text, 8);
    case "smallint":
      return parseInteger(text, 16);
    case "int":
      return parseInteger(text, 32);
    case "bigint":
      return parseLong(text);
    case "float": {
      const double = parseDouble(text);
      return double && Math.fround(double);
    }
    case "double":
      return parseDouble(text);
    case "decimal":
      return parseDecimal(text, type.precision, type.scale);
    default:
      return readTemporal(text, type, options, timeZone);
  }
}

/** The narrowest DECIMAL that holds a number, if one does. */
export function decimalTypeOf({ unscaled, scale }: ScaledNumber): DecimalType | undefined {
  const precision = Math.max(digitCount(unscaled), scale);
  return scale >= 0 && precision <= MAXIMUM_PRECISION ? decimalType(precision, scale) : undefined;
}
