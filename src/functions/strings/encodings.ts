import { BINARY, BOOLEAN, STRING } from "../../../runtime/values/types.js";
import { attempt, call, data, literal, share, stringLiteral } from "../../typed/build.js";
import type { Expression, RuntimeName } from "../../typed/expression.js";
import { coerce } from "../../types/coercion.js";
import { ANY, mismatch } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { bytes, onlyText, optional, requireConstant, text } from "./parameters.js";

const FORMAT = { ...text("fmt"), default: stringLiteral("hex") };

function toBinary([source, formatOperand]: readonly Expression[], site: CallSite): Expression {
  const given = requireConstant(formatOperand, "format", site);
  const format = typeof given === "string" ? given.toLowerCase() : null;
  if (format === "utf-8" || format === "utf8") return coerce(source, BINARY, site.ansi);
  if (format === "hex" || format === "base64") {
    return site.apply(`un${format}`, call("requireEncoding", [source, data(format)], STRING));
  }
  if (format === null || site.name === "try_to_binary") return literal(null, BINARY);
  throw mismatch(`The format of to_binary is 'hex', 'utf-8', 'utf8' or 'base64', not '${given}'.`, "INVALID_ARG_VALUE");
}

/** `decode(x, a, b, c)` is `CASE WHEN x <=> a THEN b ELSE c END`. */
function decodeByCases([operand, ...given]: readonly Expression[], site: CallSite): Expression {
  // The NULL that stands in for a missing default is a STRING, which has a say in the result's type.
  const cases = given.length % 2 === 0 ? [...given, literal(null, STRING)] : given;
  const isSought = (index: number): boolean => index % 2 === 0 && index < cases.length - 1;
  return share(operand, (value) =>
    site.apply("case", ...cases.map((item, index) => (isSought(index) ? site.apply("<=>", value, item) : item))),
  );
}

/** A string here is always valid, so only a binary value, or one just cast from it, has anything to check. */
function utf8Check(name: string, implementation: RuntimeName): FunctionDeclaration {
  const build = ([source]: readonly Expression[], site: CallSite): Expression => {
    const isCast = source.kind === "call" && source.implementation === "binaryToString";
    const operands = isCast ? source.arguments : [coerce(source, BINARY, site.ansi)];
    return call(
      implementation,
      operands,
      name === "is_valid_utf8" ? BOOLEAN : STRING,
      name.startsWith("try_") ? "introduce" : "propagate",
    );
  };
  return { names: [name], parameters: [text("str")], build };
}

function parseUrl(operands: readonly Expression[], site: CallSite): Expression {
  const part = call(operands.length > 2 ? "urlParameter" : "urlPart", operands, STRING, "introduce");
  return site.ansi && site.name === "parse_url" ? part : attempt(part);
}

export const encodings: readonly FunctionDeclaration[] = [
  { names: ["base64"], parameters: [bytes("bin")], returns: STRING, implementation: "toBase64" },
  { names: ["unbase64"], parameters: [text("str")], returns: BINARY, implementation: "fromBase64" },
  { names: ["to_base32"], parameters: [bytes("bin")], returns: STRING, implementation: "toBase32" },
  { names: ["from_base32"], parameters: [text("str")], returns: BINARY, implementation: "fromBase32" },
  { names: ["to_binary"], parameters: [text("str"), FORMAT], build: toBinary },
  {
    names: ["try_to_binary"],
    parameters: [text("str"), FORMAT],
    build: (operands, site) => attempt(toBinary(operands, site)),
  },
  { names: ["encode"], parameters: [text("str"), text("charset")], returns: BINARY, implementation: "encodeText" },
  {
    names: ["decode"],
    parameters: [bytes("bin"), text("charset")],
    returns: STRING,
    implementation: "decodeText",
    dropsCollation: true,
  },
  {
    names: ["decode"],
    parameters: [
      { name: "expr", type: ANY },
      { name: "search", type: ANY },
      { name: "result", type: ANY, rest: true },
    ],
    build: decodeByCases,
  },
  utf8Check("is_valid_utf8", "isValidUtf8"),
  utf8Check("validate_utf8", "validateUtf8"),
  utf8Check("try_validate_utf8", "validUtf8OrNull"),
  { names: ["make_valid_utf8"], parameters: [text("str")], build: ([source]) => source },
];

export const urls: readonly FunctionDeclaration[] = [
  {
    names: ["url_encode"],
    parameters: [text("str")],
    returns: STRING,
    implementation: "encodeUrl",
    dropsCollation: true,
  },
  {
    names: ["url_decode"],
    parameters: [text("str")],
    returns: STRING,
    implementation: "decodeUrl",
    dropsCollation: true,
  },
  {
    names: ["try_url_decode"],
    parameters: [text("str")],
    build: ([source], site) => attempt(site.apply("url_decode", source)),
    dropsCollation: true,
  },
  ...["parse_url", "try_parse_url"].map((name) => ({
    names: [name],
    parameters: [onlyText("url"), onlyText("partToExtract"), optional(onlyText("key"))],
    build: parseUrl,
    dropsCollation: true,
  })),
];
