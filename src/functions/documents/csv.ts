import { schemaOfCsv } from "../../../runtime/documents/csv/functions.js";
import { condition, INVALID_SCHEMA, UNSUPPORTED_DATATYPE } from "../../../runtime/errors/index.js";
import { STRING } from "../../../runtime/values/types.js";
import type { Expression } from "../../typed/expression.js";
import { containsType, isNested } from "../../types/classes.js";
import { ANY, mismatch, sqlName } from "../../types/rules.js";
import type { CallSite, Family } from "../declaration.js";
import { decoding, encoding, OPTIONS, optionsOf, SCHEMA, schemaInference, schemaOf } from "./arguments.js";

function fromCsv([text, schema, options]: readonly Expression[], site: CallSite): Expression {
  const type = schemaOf(schema, site);
  if (type.kind !== "struct") {
    throw condition(INVALID_SCHEMA, { detail: `from_csv gives a struct, not ${sqlName(type)}.` }, "NON_STRUCT_TYPE");
  }
  const refused = type.fields.find((field) => isNested(field.type) || field.type.kind === "variant");
  if (refused) throw condition(UNSUPPORTED_DATATYPE, { typeName: `${sqlName(refused.type)} in CSV` });
  return decoding("fromCsv", text, type, optionsOf(options, site), site);
}

function toCsv([value, options]: readonly Expression[], site: CallSite): Expression {
  if (value.type.kind !== "struct" || containsType(value.type, ({ kind }) => kind === "variant")) {
    throw mismatch(
      `to_csv takes a struct with no VARIANT in it, not ${sqlName(value.type)}.`,
      "UNSUPPORTED_INPUT_TYPE",
    );
  }
  return encoding("toCsv", value, optionsOf(options, site));
}

export const csvFunctions: Family = {
  title: "CSV",
  functions: [
    { names: ["from_csv"], parameters: [{ name: "csv", type: STRING }, SCHEMA, OPTIONS], build: fromCsv },
    { names: ["to_csv"], parameters: [{ name: "value", type: ANY }, OPTIONS], build: toCsv },
    schemaInference("schema_of_csv", schemaOfCsv),
  ],
};
