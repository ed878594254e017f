import {
  condition,
  DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION,
  INVALID_PARAMETER_VALUE,
  NON_FOLDABLE_ARGUMENT,
} from "../../../runtime/errors/index.js";
import { type NumberPicture, parseNumberPicture } from "../../../runtime/functions/formats/number-picture.js";
import type { PrintfKind } from "../../../runtime/functions/formats/printf.js";
import { MAXIMUM_PRECISION } from "../../../runtime/values/decimal.js";
import { type DataType, decimalType, INT, STRING } from "../../../runtime/values/types.js";
import { attempt, call, data, literal, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { cast } from "../../types/cast.js";
import { bitsOf, isDatetime, isFloating, isNumeric } from "../../types/classes.js";
import { decimalFormOf } from "../../types/decimals.js";
import { ANY, ANY_DECIMAL, typeRule } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { isBinary, remaining, requireConstant, text } from "./parameters.js";

function pictureOf(operand: Expression, site: CallSite): NumberPicture | undefined {
  const format = requireConstant(operand, "format", site);
  return typeof format === "string" ? parseNumberPicture(format) : undefined;
}

function toNumber([source, format]: readonly Expression[], site: CallSite): Expression {
  const picture = pictureOf(format, site);
  if (picture === undefined) return literal(null, decimalType(10, 0));
  const precision = picture.groups.join("").length + picture.scale;
  if (precision > MAXIMUM_PRECISION)
    throw condition(DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION, { precision: String(precision) });
  return call("readByPicture", [source, data(picture)], decimalType(precision, picture.scale));
}

function binaryToChar(source: Expression, formatOperand: Expression, site: CallSite): Expression {
  const given = site.constant(formatOperand);
  if (given === undefined) throw condition(NON_FOLDABLE_ARGUMENT, { paramName: "format", funcName: site.name });
  const format = String(given).toLowerCase();
  if (format === "hex" || format === "base64") return site.apply(format, source);
  if (format === "utf-8") return site.apply("decode", source, stringLiteral(format));
  const detail = `The format of a binary value is 'base64', 'hex' or 'utf-8', not '${given}'.`;
  throw condition(INVALID_PARAMETER_VALUE, { detail }, "BINARY_FORMAT");
}

const isClockOrCalendar = (type: DataType): boolean => isDatetime(type) || type.kind === "time";

function toChar([source, format]: readonly Expression[], site: CallSite): Expression {
  if (isClockOrCalendar(source.type)) return site.apply("date_format", source, format);
  if (isBinary(source)) return binaryToChar(source, format, site);
  const picture = pictureOf(format, site);
  if (picture === undefined) return literal(null, STRING);
  return call("writeByPicture", [source, data(decimalFormOf(source.type).scale), data(picture)], STRING);
}

function formatNumber([source, format]: readonly Expression[]): Expression {
  const scale = isFloating(source.type) ? null : decimalFormOf(source.type).scale;
  return call("formatNumber", [source, data(scale), format], STRING, "introduce");
}

/** Spark hands Java its own forms of values, in which a date or a time is a plain integer. */
function printfKindOf(type: DataType): PrintfKind {
  const { kind } = type;
  if (kind === "float" || kind === "double" || kind === "boolean") return kind;
  if (kind === "date" || kind === "yearMonth") return 32;
  return isClockOrCalendar(type) || kind === "dayTime" ? 64 : bitsOf(type) || "text";
}

function formatString([format, ...operands]: readonly Expression[]): Expression {
  const kinds = operands.map(({ type }) => printfKindOf(type));
  const values = operands.map((operand, index) =>
    kinds[index] === "text" ? cast(operand, STRING, "legacy") : operand,
  );
  return call("formatString", [data(kinds), format, ...values], STRING, "accept");
}

const only = (description: string, accepts: (type: DataType) => boolean) =>
  typeRule(description, (type) => (accepts(type) ? type : type.kind === "void" ? INT : undefined));

const CHARACTER_SOURCE = typeRule("a number, a date, a time or a binary value", (type, ansi) =>
  isClockOrCalendar(type) || type.kind === "binary" ? type : ANY_DECIMAL.target(type, ansi),
);

export const formats: readonly FunctionDeclaration[] = [
  { names: ["to_number"], parameters: [text("expr"), text("fmt")], build: toNumber },
  {
    names: ["try_to_number"],
    parameters: [text("expr"), text("fmt")],
    build: (operands, site) => attempt(toNumber(operands, site)),
  },
  {
    names: ["to_char", "to_varchar"],
    parameters: [{ name: "expr", type: CHARACTER_SOURCE }, text("format")],
    build: toChar,
    dropsCollation: true,
  },
  {
    names: ["format_number"],
    parameters: [
      { name: "expr", type: only("a number", isNumeric) },
      { name: "format", type: only("INT or STRING", ({ kind }) => kind === "int" || kind === "string") },
    ],
    build: formatNumber,
    dropsCollation: true,
  },
  {
    names: ["format_string", "printf"],
    parameters: [text("strfmt"), remaining({ name: "obj", type: ANY })],
    build: formatString,
  },
];
