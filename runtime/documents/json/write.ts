import { checkLimit, STRING_LENGTH } from "../../limits.js";
import { doubleToString } from "../../values/float.js";
import { isJsonArray, type Json, JsonNumber, JsonObject } from "./tree.js";

/** Spark writes the hexadecimal digits of an escape in upper case. */
function quote(text: string): string {
  const quoted = JSON.stringify(text);
  return quoted.includes("\\u")
    ? quoted.replace(/\\(?:u(\w{4})|.)/g, (all, hex?: string) => (hex ? `\\u${hex.toUpperCase()}` : all))
    : quoted;
}

/** A DOUBLE or FLOAT as Java prints it. JSON has no NaN or infinities, so they become strings. */
export const floatingJson = (text: string): Json => (/[IN]/.test(text) ? text : new JsonNumber(text));

function joined(parts: readonly string[], separator: string): string {
  checkLimit(
    STRING_LENGTH,
    parts.reduce((length, part) => length + part.length, 0),
  );
  return parts.join(separator);
}

/** With an `indent`, which starts as a line break, each field has a line of its own. */
export function writeJson(json: Json, indent?: string): string {
  if (typeof json === "string") return quote(json);
  if (json instanceof JsonNumber) return json.text;
  if (isJsonArray(json)) {
    const elements = json.map((element) => writeJson(element, indent));
    return indent === undefined
      ? `[${joined(elements, ",")}]`
      : `[ ${joined(elements, ", ")}${json.length > 0 ? " " : ""}]`;
  }
  if (!(json instanceof JsonObject)) return String(json);
  const inner = indent && `${indent}  `;
  const fields = json.keys.map(
    (key, index) => `${inner ?? ""}${quote(key)}${inner ? " : " : ":"}${writeJson(json.values[index], inner)}`,
  );
  return `{${joined(fields, ",")}${indent === undefined ? "" : fields.length > 0 ? indent : " "}}`;
}

/** Spark passes each number with a fraction or an exponent through a DOUBLE when it copies JSON. */
function respell(json: Json): Json {
  if (isJsonArray(json)) return json.map(respell);
  if (json instanceof JsonObject) return new JsonObject(json.keys, json.values.map(respell));
  if (!(json instanceof JsonNumber)) return json;
  return json.isInteger
    ? new JsonNumber(json.text.replace(/^(-?)0+(?=\d)/, "$1").replace(/^-0$/, "0"))
    : floatingJson(doubleToString(Number(json.text)));
}

/** A character beyond the BMP is copied as the escapes of its two halves. */
export function copyJson(json: Json): string {
  return writeJson(respell(json)).replace(
    /[\ud800-\udfff]/g,
    (half) => `\\u${half.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** A string without its quotes, and anything else as JSON text. */
export const jsonAsText = (json: Json): string => (typeof json === "string" ? json : copyJson(json));
