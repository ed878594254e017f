// The schemas and options of the JSON, CSV and XML functions, which must be constants.

import type { DocumentOptions } from "../../../runtime/documents/options.js";
import {
  Condition,
  condition,
  INVALID_OPTIONS,
  INVALID_SCHEMA,
  PARSE_MODE_UNSUPPORTED,
  PARSE_SYNTAX_ERROR,
  UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING,
} from "../../../runtime/errors/index.js";
import { type DataType, STRING } from "../../../runtime/values/types.js";
import type { MapValue } from "../../../runtime/values/value.js";
import { parseSchema } from "../../parse/index.js";
import { call, data, stringLiteral } from "../../typed/build.js";
import type { Expression, RuntimeName } from "../../typed/expression.js";
import { containsType } from "../../types/classes.js";
import { SESSION_ZONE } from "../../types/local-time.js";
import { ANY, mismatch, sqlName, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration, ValueParameter } from "../declaration.js";
import { parseJsonSchema } from "./json-schema.js";

export const OPTIONS: ValueParameter = { name: "options", type: ANY, optional: true };
export const SCHEMA: ValueParameter = { name: "schema", type: ANY };

/** Unlike a parameter of type STRING, it casts nothing. */
export const ONLY_STRING = typeRule("STRING", (type) =>
  type.kind === "string" ? type : type.kind === "void" ? STRING : undefined,
);

export function optionsOf(operand: Expression | undefined, site: CallSite): DocumentOptions {
  if (operand === undefined) return {};
  const { type } = operand;
  const map = type.kind === "map" ? (site.constant(operand) as MapValue | null | undefined) : undefined;
  if (type.kind !== "map" || !map) {
    throw condition(
      INVALID_OPTIONS,
      { detail: `Give the options of ${site.name} as map('name', 'value', …).` },
      "NON_MAP_FUNCTION",
    );
  }
  if (map.keys.length > 0 && (type.key.kind !== "string" || type.value.kind !== "string")) {
    const detail = `The options of ${site.name} must be strings, and these are a ${sqlName(type)}.`;
    throw condition(INVALID_OPTIONS, { detail }, "NON_STRING_TYPE");
  }
  const entries = map.keys.map((key, index) => [String(key).toLowerCase(), map.values[index]] as const);
  return Object.fromEntries(
    entries.filter(([name, value]) => value !== null && name !== "__proto__"),
  ) as DocumentOptions;
}

export function schemaOf(operand: Expression, site: CallSite): DataType {
  const text = operand.type.kind === "string" ? site.constant(operand) : undefined;
  if (typeof text !== "string") {
    const detail = `The schema of ${site.name} must be a constant string, such as 'a INT, b STRING'.`;
    throw condition(INVALID_SCHEMA, { detail }, "NON_STRING_LITERAL");
  }
  const type = readSchema(text);
  if (containsType(type, (part) => part.kind === "string" && part.limit !== undefined)) {
    throw condition(UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING, {});
  }
  return type;
}

/** A fault is reported at the call, since its place in the string is none in the file. */
function readSchema(text: string): DataType {
  try {
    return text.trimStart().startsWith("{") ? parseJsonSchema(text) : parseSchema(text);
  } catch (raised) {
    if (!(raised instanceof Condition) || raised.definition.state.startsWith("XX")) throw raised;
    throw condition(PARSE_SYNTAX_ERROR, { detail: `The schema '${text}' cannot be read. ${raised.message}` });
  }
}

export function decoding(
  implementation: RuntimeName,
  text: Expression,
  type: DataType,
  options: DocumentOptions,
  site: CallSite,
): Expression {
  if (options.mode?.toUpperCase() === "DROPMALFORMED")
    throw condition(PARSE_MODE_UNSUPPORTED, { funcName: site.name, mode: options.mode });
  return call(implementation, [text, data(type), data(options), SESSION_ZONE], type, "introduce");
}

export function encoding(implementation: RuntimeName, value: Expression, options: DocumentOptions): Expression {
  return call(implementation, [value, data(value.type), data(options), SESSION_ZONE], STRING);
}

/** The schema is worked out here, since its text decides the type of a `from_…` around it. */
export function schemaInference(
  name: string,
  infer: (text: string, options: DocumentOptions) => string,
): FunctionDeclaration {
  return {
    names: [name],
    parameters: [{ name: "sample", type: ONLY_STRING }, OPTIONS],
    build([sample, options], site) {
      const text = site.constant(sample);
      if (text === undefined) throw mismatch(`The sample of ${name} must be a constant.`, "NON_FOLDABLE_INPUT");
      if (text === null) throw mismatch(`The sample of ${name} must not be NULL.`, "UNEXPECTED_NULL");
      return stringLiteral(infer(text as string, optionsOf(options, site)));
    },
  };
}
