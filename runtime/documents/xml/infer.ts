// What XML holds when no schema says: schema_of_xml, and XML as a VARIANT.

import { parseScaledNumber } from "../../values/decimal.js";
import {
  arrayType,
  BIGINT,
  BOOLEAN,
  DATE,
  type DataType,
  DOUBLE,
  STRING,
  structType,
  TIMESTAMP,
  VOID,
} from "../../values/types.js";
import type { Variant } from "../../values/value.js";
import { VARIANT_NULL, variantArray, variantDecimal, variantObject } from "../../variant/build.js";
import { type DocumentOptions, failsFast, isOn, raiseMalformedRecord } from "../options.js";
import { decimalTypeOf, readScalar } from "../scalars.js";
import { mergeFields, mergeTypes, writeSchema } from "../schema.js";
import { isRecord, membersOf, readRootElement, textOf } from "./members.js";
import type { XmlNode } from "./tree.js";

const INTEGER = /^[+-]?\d+$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const TRUTH = /^(true|false)$/i;

function inferText(text: string | null, options: DocumentOptions): DataType {
  if (!text) return VOID;
  if (!isOn(options, "inferschema", true)) return STRING;
  const exact = isOn(options, "prefersdecimal") ? parseScaledNumber(text) : null;
  const candidates = [
    INTEGER.test(text) && BIGINT,
    exact && decimalTypeOf(exact),
    NUMBER.test(text) && DOUBLE,
    TRUTH.test(text) && BOOLEAN,
    (options.dateformat !== undefined || /^\d{4}-\d\d-\d\d$/.test(text)) && DATE,
    TIMESTAMP,
  ];
  return candidates.find((type) => type && readScalar(text, type, options, "UTC") !== null) || STRING;
}

function inferRecord(element: XmlNode, options: DocumentOptions): DataType {
  const fields = [...membersOf(element, options)].map(([name, nodes]) => {
    const type = nodes
      .map((node) => (isRecord(node, options) ? inferRecord(node, options) : inferText(textOf(node, options), options)))
      .reduce((left, right) => mergeTypes(left, right, STRING));
    return { name, type: nodes.length > 1 ? arrayType(type) : type };
  });
  return mergeFields(fields, STRING);
}

function withStringsForNulls(type: DataType): DataType {
  if (type.kind === "array") return arrayType(withStringsForNulls(type.element));
  if (type.kind !== "struct") return type.kind === "void" ? STRING : type;
  return structType(type.fields.map((field) => ({ name: field.name, type: withStringsForNulls(field.type) })));
}

export function schemaOfXml(text: string, options: DocumentOptions): string {
  const root = readRootElement(text);
  if (!root && failsFast(options)) raiseMalformedRecord(text);
  const corrupt = { name: options.columnnameofcorruptrecord ?? "_corrupt_record", type: STRING };
  return writeSchema(root ? withStringsForNulls(inferRecord(root, options)) : structType([corrupt]), "STRUCT");
}

function textToVariant(text: string | null): Variant {
  if (!text) return VARIANT_NULL;
  if (TRUTH.test(text)) return { type: BOOLEAN, value: text.toLowerCase() === "true" };
  const integer = INTEGER.test(text) ? readScalar(text, BIGINT, {}, "UTC") : null;
  if (integer !== null) return { type: BIGINT, value: integer };
  const exact = text.length <= 80 && NUMBER.test(text) ? parseScaledNumber(text) : null;
  return (exact && variantDecimal(exact)) ?? { type: STRING, value: text };
}

export function xmlToVariant(node: XmlNode, options: DocumentOptions): Variant {
  if (!isRecord(node, options)) return textToVariant(textOf(node, options));
  const entries = [...membersOf(node, options)].map(([name, nodes]) => {
    const values = nodes.map((member) => xmlToVariant(member, options));
    return [name, values.length > 1 ? variantArray(values) : values[0]] as const;
  });
  return variantObject(entries) ?? VARIANT_NULL;
}
