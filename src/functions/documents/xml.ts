import { schemaOfXml } from "../../../runtime/documents/xml/infer.js";
import {
  arrayType,
  BIGINT,
  BOOLEAN,
  type DataType,
  DOUBLE,
  FLOAT,
  INT,
  SMALLINT,
  STRING,
} from "../../../runtime/values/types.js";
import { call } from "../../typed/build.js";
import type { Expression, RuntimeName } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { containsType, isNumeric } from "../../types/classes.js";
import { ANY, mismatch, sqlName } from "../../types/rules.js";
import type { CallSite, Family, FunctionDeclaration } from "../declaration.js";
import { requireConstant, text } from "../strings/parameters.js";
import { decoding, encoding, ONLY_STRING, OPTIONS, optionsOf, SCHEMA, schemaInference, schemaOf } from "./arguments.js";

const isRecordType = ({ kind }: DataType): boolean => kind === "struct" || kind === "variant";

function fromXml([xml, schema, options]: readonly Expression[], site: CallSite): Expression {
  const type = schemaOf(schema, site);
  if (!isRecordType(type))
    throw mismatch(`from_xml gives a struct or a VARIANT, not ${sqlName(type)}.`, "INVALID_XML_SCHEMA");
  if (containsType(type, (part) => part.kind === "map" && part.key.kind !== "string")) {
    throw mismatch("The keys of a map that is read from XML must be STRING.", "INVALID_XML_MAP_KEY_TYPE");
  }
  return decoding("fromXml", xml, type, optionsOf(options, site), site);
}

function toXml([value, options]: readonly Expression[], site: CallSite): Expression {
  if (isRecordType(value.type)) return encoding("toXml", value, optionsOf(options, site));
  throw mismatch(`to_xml takes a struct or a VARIANT, not ${sqlName(value.type)}.`, "UNEXPECTED_INPUT_TYPE");
}

/** XPath has one kind of number, which is narrowed without a check. */
function xpath(names: readonly string[], implementation: RuntimeName, type: DataType): FunctionDeclaration {
  return {
    names,
    parameters: [text("xml"), text("xpath")],
    build(operands, site) {
      requireConstant(operands[1], "path", site);
      return cast(call(implementation, operands, isNumeric(type) ? DOUBLE : type, "introduce"), type, "legacy");
    },
  };
}

export const xmlFunctions: Family = {
  title: "XML",
  functions: [
    { names: ["from_xml"], parameters: [{ name: "xml", type: ONLY_STRING }, SCHEMA, OPTIONS], build: fromXml },
    { names: ["to_xml"], parameters: [{ name: "value", type: ANY }, OPTIONS], build: toXml },
    schemaInference("schema_of_xml", schemaOfXml),
    xpath(["xpath"], "xpathTexts", arrayType(STRING)),
    xpath(["xpath_boolean"], "xpathBoolean", BOOLEAN),
    xpath(["xpath_double", "xpath_number"], "xpathNumber", DOUBLE),
    xpath(["xpath_float"], "xpathNumber", FLOAT),
    xpath(["xpath_int"], "xpathNumber", INT),
    xpath(["xpath_long"], "xpathNumber", BIGINT),
    xpath(["xpath_short"], "xpathNumber", SMALLINT),
    xpath(["xpath_string"], "xpathString", STRING),
  ],
};
