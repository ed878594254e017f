import { arrayType, BIGINT, BINARY, BOOLEAN, DOUBLE, INT, STRING } from "../../../runtime/values/types.js";
import { call, data, intLiteral, literal, prepared } from "../../typed/build.js";
import type { Expression, RuntimeName } from "../../typed/expression.js";
import { coerce } from "../../types/coercion.js";
import { ANY_ARRAY, mismatch, oneOf } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration, ValueParameter } from "../declaration.js";
import {
  collationOf,
  integer,
  isBinary,
  onlyText,
  optional,
  requireConstant,
  searchableCollationOf,
  text,
  textOrBytes,
} from "./parameters.js";

const takesOne = (length: Expression | undefined): boolean => length?.kind === "literal" && length.value === 1;

function slice(operands: readonly Expression[]): Expression {
  const [source, position, length] = operands;
  if (isBinary(source)) return call("sliceBinary", operands, BINARY);
  return takesOne(length) ? call("characterAt", [source, position], STRING) : call("substring", operands, STRING);
}

function firstCode([source]: readonly Expression[]): Expression {
  const isCharacter = source.kind === "call" && source.implementation === "characterAt";
  return isCharacter ? call("codeAt", source.arguments, INT) : call("firstCode", [source], INT);
}

function padding(name: string, implementation: RuntimeName): FunctionDeclaration {
  const build = (operands: readonly Expression[], site: CallSite): Expression => {
    const [source, length, ...pad] = operands;
    if ([source, ...pad].every(isBinary)) return call("padBinary", [data(name === "lpad"), ...operands], BINARY);
    const asText = (operand: Expression): Expression =>
      isBinary(operand) ? coerce(operand, STRING, site.ansi) : operand;
    return call(implementation, [asText(source), length, ...pad.map(asText)], STRING);
  };
  return { names: [name], parameters: [textOrBytes("str"), integer("len"), optional(textOrBytes("pad"))], build };
}

function overlay(operands: readonly Expression[]): Expression {
  const [source, replacement] = operands;
  if (isBinary(source) !== isBinary(replacement))
    throw mismatch("overlay takes two strings or two binary values.", "DATA_DIFF_TYPES");
  return isBinary(source) ? call("overlayBinary", operands, BINARY) : call("overlayString", operands, STRING);
}

function trim(implementation: RuntimeName, [source, characters]: readonly Expression[], site: CallSite): Expression {
  const collation = searchableCollationOf(source.type, site);
  if (!characters || !collation) return call(implementation, characters ? [source, characters] : [source], source.type);
  const sides = [implementation !== "trimEnd", implementation !== "trimStart"];
  return call(
    "trimBy",
    [prepared("collatedTrim", data(collation.name), ...sides.map(data)), source, characters],
    source.type,
  );
}

/** With two arguments, these take the characters first. */
const trimming = (name: string, implementation: RuntimeName): FunctionDeclaration[] =>
  [[text("str")], [text("trimStr"), text("str")]].map((parameters) => ({
    names: [name],
    parameters,
    build: (operands, site) => trim(implementation, operands.toReversed(), site),
  }));

function changeCase(names: readonly string[], implementation: RuntimeName): FunctionDeclaration {
  const build = ([source]: readonly Expression[]): Expression => {
    const locale = collationOf(source.type)?.locale;
    return call(implementation, locale ? [source, data(locale)] : [source], STRING);
  };
  return { names, parameters: [text("str")], build };
}

function capitalize([source]: readonly Expression[]): Expression {
  const collation = collationOf(source.type);
  if (!collation || collation.base === "UTF8_BINARY") return call("capitalizeWords", [source], STRING);
  return call("capitalizeUnicodeWords", [source, data(collation.locale ?? "en")], STRING);
}

const maskCharacter = (name: string, value: string | null): ValueParameter => ({
  ...onlyText(name),
  default: literal(value, STRING),
});

function mask(operands: readonly Expression[], site: CallSite): Expression {
  for (const operand of operands.slice(1)) {
    const character = requireConstant(operand, "masking character", site);
    if (typeof character === "string" && [...character].length !== 1) {
      throw mismatch(`mask replaces each character with one character, not with '${character}'.`, "INPUT_SIZE_NOT_ONE");
    }
  }
  return call("maskString", operands, STRING, "accept");
}

function reverse([source]: readonly Expression[]): Expression {
  const implementation =
    source.type.kind === "array" ? "reverseArray" : isBinary(source) ? "reverseBinary" : "reverseString";
  return call(implementation, [source], source.type);
}

const byteCount = (operand: Expression): Expression => call("binaryLength", [operand], INT);
const octetCount = ([source]: readonly Expression[], site: CallSite): Expression =>
  byteCount(coerce(source, BINARY, site.ansi));

export const shaping: readonly FunctionDeclaration[] = [
  {
    names: ["length", "len", "char_length", "character_length"],
    parameters: [textOrBytes("expr")],
    build: ([source]) => (isBinary(source) ? byteCount(source) : call("stringLength", [source], INT)),
  },
  { names: ["octet_length"], parameters: [textOrBytes("expr")], build: octetCount },
  {
    names: ["bit_length"],
    parameters: [textOrBytes("expr")],
    build: (operands, site) => site.apply("*", octetCount(operands, site), intLiteral(8)),
  },
  {
    names: ["substring", "substr"],
    parameters: [textOrBytes("str"), integer("pos"), optional(integer("len"))],
    build: slice,
  },
  {
    names: ["left"],
    parameters: [textOrBytes("str"), integer("len")],
    build: ([source, length]) => slice([source, intLiteral(1), length]),
  },
  { names: ["right"], parameters: [text("str"), integer("len")], returns: STRING, implementation: "rightString" },
  { names: ["ascii"], parameters: [text("str")], build: firstCode },
  {
    names: ["char", "chr"],
    parameters: [{ name: "code", type: BIGINT }],
    returns: STRING,
    implementation: "characterOfCode",
  },
  padding("lpad", "padStart"),
  padding("rpad", "padEnd"),
  { names: ["repeat"], parameters: [text("str"), integer("n")], returns: STRING, implementation: "repeatString" },
  { names: ["space"], parameters: [integer("n")], returns: STRING, implementation: "spaces" },
  { names: ["reverse"], parameters: [{ name: "expr", type: oneOf(STRING, BINARY, ANY_ARRAY) }], build: reverse },
  {
    names: ["overlay"],
    parameters: [textOrBytes("input"), textOrBytes("replace"), integer("pos"), optional(integer("len"))],
    build: overlay,
  },
  ...trimming("trim", "trimBoth"),
  ...trimming("ltrim", "trimStart"),
  ...trimming("rtrim", "trimEnd"),
  {
    names: ["btrim"],
    parameters: [text("str"), optional(text("trimStr"))],
    build: (operands, site) => trim("trimBoth", operands, site),
  },
  changeCase(["upper", "ucase"], "upperCase"),
  changeCase(["lower", "lcase"], "lowerCase"),
  { names: ["initcap"], parameters: [text("str")], build: capitalize },
  {
    names: ["mask"],
    namedArguments: true,
    parameters: [
      onlyText("str"),
      maskCharacter("upperChar", "X"),
      maskCharacter("lowerChar", "x"),
      maskCharacter("digitChar", "n"),
      maskCharacter("otherChar", null),
    ],
    build: mask,
  },
  { names: ["quote"], parameters: [text("str")], returns: STRING, implementation: "quoteString", dropsCollation: true },
  {
    names: ["soundex"],
    parameters: [onlyText("str")],
    returns: STRING,
    implementation: "soundex",
    dropsCollation: true,
  },
  { names: ["luhn_check"], parameters: [text("str")], returns: BOOLEAN, implementation: "passesLuhnCheck" },
  {
    names: ["levenshtein"],
    parameters: [text("str1"), text("str2"), optional(integer("threshold"))],
    returns: INT,
    implementation: "editDistance",
  },
  {
    names: ["jaro_winkler_similarity"],
    parameters: [text("str1"), text("str2")],
    returns: DOUBLE,
    implementation: "jaroWinklerSimilarity",
  },
  {
    names: ["sentences"],
    parameters: [text("str"), optional(text("lang")), optional(text("country"))],
    build: ([source]) => call("splitSentences", [source], arrayType(arrayType(source.type))),
  },
];
