import { AMBIGUOUS_REFERENCE_TO_FIELDS, condition, FIELD_NOT_FOUND } from "../../runtime/errors/index.js";
import { arrayType, type DataType, type Field } from "../../runtime/values/types.js";
import { call, data, field } from "../typed/build.js";
import type { Expression } from "../typed/expression.js";

/** The fields of a struct, or of the structs in an array. */
export function fieldsIn(type: DataType): readonly Field[] | undefined {
  const struct = type.kind === "array" ? type.element : type;
  return struct.kind === "struct" ? struct.fields : undefined;
}

/** A field of a struct, or the array of that field of each struct in an array. */
export function selectField(base: Expression, fields: readonly Field[], fieldName: string): Expression {
  const matches = fields.filter(({ name }) => name.toLowerCase() === fieldName.toLowerCase());
  if (matches.length > 1)
    throw condition(AMBIGUOUS_REFERENCE_TO_FIELDS, { field: fieldName, count: String(matches.length) });
  if (matches.length === 0)
    throw condition(FIELD_NOT_FOUND, { fieldName, fields: fields.map(({ name }) => name).join(", ") });
  const index = fields.indexOf(matches[0]);
  return base.type.kind === "struct"
    ? field(base, index)
    : call("fieldOfElements", [base, data(index)], arrayType(matches[0].type));
}
