import { schemaOfJson } from "../../../runtime/documents/json/decode.js";
import { COLUMN_IS_NOT_VARIANT_TYPE, condition } from "../../../runtime/errors/index.js";
import { arrayType, INT, STRING, structType } from "../../../runtime/values/types.js";
import { call, construct, literal, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { containsType, isNested } from "../../types/classes.js";
import { ANY, mismatch, sqlName, typeRule } from "../../types/rules.js";
import type { CallSite, Family } from "../declaration.js";
import { decoding, encoding, ONLY_STRING, OPTIONS, optionsOf, SCHEMA, schemaInference, schemaOf } from "./arguments.js";

function fromJson([text, schema, options]: readonly Expression[], site: CallSite): Expression {
  const type = schemaOf(schema, site);
  if (!isNested(type) && type.kind !== "variant") {
    throw mismatch(
      `from_json gives a struct, an array, a map or a VARIANT, not ${sqlName(type)}.`,
      "INVALID_JSON_SCHEMA",
    );
  }
  if (containsType(type, (part) => part.kind === "map" && part.key.kind !== "string")) {
    throw mismatch("The keys of a map that is read from JSON must be STRING.", "INVALID_JSON_MAP_KEY_TYPE");
  }
  return decoding("fromJson", text, type, optionsOf(options, site), site);
}

function toJson([value, options]: readonly Expression[], site: CallSite): Expression {
  if (value.type.kind === "void") return literal(null, STRING);
  if (isNested(value.type) || value.type.kind === "variant") return encoding("toJson", value, optionsOf(options, site));
  throw mismatch(
    `to_json takes a struct, an array, a map or a VARIANT, not ${sqlName(value.type)}.`,
    "INVALID_JSON_SCHEMA",
  );
}

function jsonTuple([text, ...names]: readonly Expression[]): Expression {
  const type = structType(names.map((_, index) => ({ name: `c${index}`, type: STRING })));
  const rows = call("jsonTuple", [text, construct(names, arrayType(STRING))], arrayType(type), "absorb");
  return { kind: "generator", type, rows, outer: false };
}

/** On a VARIANT, Spark only drops the backticks, so a dot between them still separates two names. */
function colonPath([document, path]: readonly Expression[], site: CallSite): Expression {
  if (document.type.kind === "string") return call("followJsonPath", [document, path], STRING, "introduce");
  if (document.type.kind !== "variant") throw condition(COLUMN_IS_NOT_VARIANT_TYPE, { type: sqlName(document.type) });
  const steps = String(site.constant(path)).replaceAll("`", "");
  return site.apply("variant_get", document, stringLiteral(steps.startsWith("[") ? `$${steps}` : `$.${steps}`));
}

const JSON_TEXT = { name: "json", type: ONLY_STRING };
const TYPED_STRING = typeRule("STRING", (type) => (type.kind === "string" ? type : undefined));

export const jsonFunctions: Family = {
  title: "JSON",
  functions: [
    { names: ["from_json"], parameters: [JSON_TEXT, SCHEMA, OPTIONS], build: fromJson },
    { names: ["to_json"], parameters: [{ name: "value", type: ANY }, OPTIONS], build: toJson },
    schemaInference("schema_of_json", schemaOfJson),
    {
      names: ["get_json_object"],
      parameters: [JSON_TEXT, { name: "path", type: ONLY_STRING }],
      returns: STRING,
      implementation: "getJsonObject",
      nulls: "introduce",
    },
    {
      names: ["json_array_length"],
      parameters: [JSON_TEXT],
      returns: INT,
      implementation: "jsonArrayLength",
      nulls: "introduce",
    },
    {
      names: ["json_object_keys"],
      parameters: [JSON_TEXT],
      returns: arrayType(STRING),
      implementation: "jsonObjectKeys",
      nulls: "introduce",
    },
    {
      names: ["json_tuple"],
      kind: "generator",
      parameters: [
        { name: "json", type: TYPED_STRING },
        { name: "field", type: TYPED_STRING, rest: true },
      ],
      build: jsonTuple,
    },
    {
      names: ["json_path"],
      parameters: [
        { name: "document", type: ANY },
        { name: "path", type: STRING },
      ],
      build: colonPath,
    },
  ],
};
