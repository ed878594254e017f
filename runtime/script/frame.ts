import { type DataType, type Field, type StructType, structType } from "../values/types.js";
import type { Row, Value, Variant } from "../values/value.js";

/** Named values whose types are known only at run time. A VARIANT of a struct is just that, so variables can hold one. */
export type Frame = Variant;

export const frameOf = (type: DataType, row: Row): Frame => ({ type, value: row });
export const fieldsOf = (frame: Frame): readonly Field[] => (frame.type as StructType).fields;
export const rowOf = (frame: Frame): Row => frame.value as Row;
export const frameValue = (frame: Frame, index: number): Value => rowOf(frame)[index];

const rowTypes = new WeakMap<readonly Field[], StructType>();

/** The same columns give the same object, which is what makes a frame's type quick to recognise. */
export function rowTypeFor(columns: readonly Field[]): StructType {
  let type = rowTypes.get(columns);
  if (!type) {
    type = structType(columns);
    rowTypes.set(columns, type);
  }
  return type;
}
