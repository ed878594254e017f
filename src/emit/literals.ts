// Text from SQL reaches generated code only through this file, as data, or through names.ts, as an identifier.

/** Besides what JSON escapes: what ends a line, a comment or a script element, and what reorders text on a screen. */
const UNSAFE = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]|(?<=[*<])\/|(?<=<)!/g;

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

export const stringLiteral = (text: string): string => JSON.stringify(text).replace(UNSAFE, escapeUnit);

/** Text for the rest of a line after `//`, or for one line of a block comment. */
export function commentText(text: string): string {
  // Tools obey comments such as `@ts-nocheck` and `# sourceMappingURL=`.
  const oneLine = text.replace(/[\s\p{Cc}]+/gu, " ").replace(/^[\s/@#!]+|[@#](?=ts-|__| ?source)/g, "");
  return oneLine.replace(UNSAFE, (unit) => (unit === "/" || unit === "!" ? `\\${unit}` : escapeUnit(unit)));
}

/** A key of an object literal. */
function propertyKey(name: string): string {
  if (name === "__proto__") return `[${stringLiteral(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

/** Spells out a SQL value, or other plain data. */
export function dataLiteral(value: unknown): string {
  switch (typeof value) {
    case "string":
      return stringLiteral(value);
    case "number":
      return Object.is(value, -0) ? "-0" : String(value);
    case "bigint":
      return `${value}n`;
    case "boolean":
    case "undefined":
      return String(value);
    case "object":
      return value === null ? "null" : objectLiteral(value);
    default:
      throw new TypeError(`A ${typeof value} is not plain data.`);
  }
}

function objectLiteral(value: object): string {
  if (Array.isArray(value)) return `[${value.map(dataLiteral).join(", ")}]`;
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join(", ")}])`;
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    throw new TypeError(`A ${value.constructor.name} is not plain data.`);
  }
  const properties = Object.entries(value)
    .filter(([, property]) => property !== undefined)
    .map(([name, property]) => `${propertyKey(name)}: ${dataLiteral(property)}`);
  return properties.length === 0 ? "{}" : `{ ${properties.join(", ")} }`;
}

const WIDEST_DATA = 90;

/** Like `dataLiteral`, with one part on each line where the whole is too wide for one. */
export function laidOut(value: unknown, indentation = ""): string {
  const flat = dataLiteral(value);
  if (
    indentation.length + flat.length <= WIDEST_DATA ||
    typeof value !== "object" ||
    value === null ||
    value instanceof Uint8Array
  )
    return flat;
  const inner = `${indentation}  `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value)
    .filter(([, part]) => isList || part !== undefined)
    .map(([name, part]) => `${inner}${isList ? "" : `${propertyKey(name)}: `}${laidOut(part, inner)},\n`);
  return `${isList ? "[" : "{"}\n${lines.join("")}${indentation}${isList ? "]" : "}"}`;
}
