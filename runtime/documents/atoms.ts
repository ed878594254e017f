import { formatValue } from "../values/format.js";
import type { DataType } from "../values/types.js";
import type { Value } from "../values/value.js";
import { type DocumentOptions, writeTemporal } from "./options.js";

/** A value without parts, as the text of a cell or an element. */
export function writeAtom(value: Value, type: DataType, options: DocumentOptions, timeZone: string): string {
  switch (type.kind) {
    case "binary":
      return `[${Array.from(value as Uint8Array, (byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ")}]`;
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return writeTemporal(value, type, options, timeZone);
    default:
      return formatValue(value, type, timeZone, false);
  }
}
