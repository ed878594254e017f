// The formats of `format_string`, which are those of Java's Formatter.

import { type Condition, condition, INVALID_PARAMETER_VALUE, NOT_IMPLEMENTED } from "../../errors/index.js";
import { checkLimit, PATTERN_LENGTH, STRING_LENGTH } from "../../limits.js";
import { doubleToScaledNumber } from "../../values/decimal.js";
import { doubleToString, floatToString } from "../../values/float.js";
import { remembering } from "../../values/remembering.js";
import type { Long, Value } from "../../values/value.js";
import { withinLength } from "../strings/building.js";
import { fixedDigits, groupDigits, significantDigits } from "./digits.js";
import { isTimeConversion, writeTimeField } from "./printf-time.js";

/** What Java sees an argument as. A number is the width in bits of an integer. */
export type PrintfKind = number | "float" | "double" | "boolean" | "text";

interface Specifier {
  readonly text: string;
  readonly argument: number;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
  /** The letter after `t`. */
  readonly timeField: string;
}

const ALLOWED_FLAGS: Readonly<Record<string, string | undefined>> = {
  "%": "-",
  n: "",
  b: "-",
  c: "-",
  s: "-",
  t: "-",
  a: "-#+ 0",
  d: "-+ 0,(",
  o: "-#0",
  x: "-#0",
  e: "-#+ 0(",
  f: "-#+ 0,(",
  g: "-+ 0,(",
};

const refusal = (specifier: string, reason: string, subcondition?: string): Condition =>
  condition(INVALID_PARAMETER_VALUE, { detail: `In format_string, ${specifier} ${reason}.` }, subcondition);

function checkSpecifier({ text, flags, width, precision, conversion, isUpperCase, timeField }: Specifier): void {
  if (conversion === "h") throw condition(NOT_IMPLEMENTED, { feature: "%h in format_string" });
  if (conversion === "t" && !isTimeConversion(timeField)) throw refusal(text, "is no known part of a date or a time");
  const allowed = ALLOWED_FLAGS[conversion];
  if (allowed === undefined || (isUpperCase && /[dfno]/.test(conversion)))
    throw refusal(text, "is no known conversion");
  const conflicting = /(.).*\1|-.*0|0.*-|\+.* | .*\+/.test(flags) || (width === 0 && /[-0]/.test(flags));
  if (conflicting || [...flags].some((flag) => !allowed.includes(flag))) throw refusal(text, "cannot have these flags");
  if (precision !== undefined && !/[bsaefg]/.test(conversion)) throw refusal(text, "cannot have a precision");
  checkLimit(STRING_LENGTH, Math.max(width, precision ?? 0));
}

function parsePrintf(format: string): (string | Specifier)[] {
  checkLimit(PATTERN_LENGTH, format.length);
  let next = 0;
  let argument = -1;
  return [...format.matchAll(/[^%]+|%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?([tT].|.?)/gs)].map((match) => {
    const [text, index, flags, width, precision, letter] = match;
    if (letter === undefined) return text;
    if (Number(index) === 0) throw refusal(text, "names argument 0, but the first is 1", "ZERO_INDEX");
    if (!"%n".includes(letter) && !flags.includes("<")) argument = index ? Number(index) - 1 : next++;
    const conversion = letter.charAt(0).toLowerCase();
    const specifier = {
      text,
      argument,
      flags: flags.replace("<", ""),
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      conversion,
      isUpperCase: letter.charAt(0) !== conversion,
      timeField: letter.slice(1),
    };
    checkSpecifier(specifier);
    return specifier;
  });
}

const printfFormatOf = /* @__PURE__ */ remembering(parsePrintf);

function withSign(digits: string, isNegative: boolean, { flags, width }: Specifier, mayPad = true): string {
  const [prefix, suffix] = isNegative ? (flags.includes("(") ? "()" : ["-", ""]) : [/[+ ]/.exec(flags)?.[0] ?? "", ""];
  const room = mayPad && flags.includes("0") ? width - prefix.length - suffix.length : 0;
  return prefix + digits.padStart(room, "0") + suffix;
}

const grouped = (digits: string, { flags }: Specifier): string =>
  flags.includes(",") ? groupDigits(digits, 3) : digits;

function writeInteger(value: Long, bits: number, specifier: Specifier): string {
  const { conversion, flags, width } = specifier;
  if (conversion === "d") return withSign(grouped(String(value).replace("-", ""), specifier), value < 0, specifier);
  if (conversion === "c") {
    if (bits === 64 || value < 0 || value > 0x10ffff) throw refusal(specifier.text, `cannot take ${value}`);
    return String.fromCodePoint(Number(value));
  }
  const prefix = flags.includes("#") ? (conversion === "x" ? "0x" : "0") : "";
  const digits = BigInt.asUintN(bits, BigInt(value)).toString(conversion === "x" ? 16 : 8);
  return prefix + digits.padStart(flags.includes("0") ? width - prefix.length : 0, "0");
}

function writeMagnitude(value: number, specifier: Specifier): string {
  const { conversion, precision = 6 } = specifier;
  const number = doubleToScaledNumber(value);
  const pointed = (whole: string, fraction: string): string =>
    fraction || specifier.flags.includes("#") ? `${whole}.${fraction}` : whole;
  const fixed = (places: number): string => {
    const [whole, fraction] = fixedDigits(number, places, "halfUp");
    return pointed(grouped(whole || "0", specifier), fraction);
  };
  if (conversion === "f") return fixed(precision);
  const count = conversion === "e" ? precision + 1 : precision || 1;
  const [digits, exponent] = significantDigits(number, count, "halfUp");
  if (conversion === "g" && exponent >= -4 && exponent < count) return fixed(count - exponent - 1);
  return `${pointed(digits[0], digits.slice(1))}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** `1.8p0`, for 1.5. A number too small to start with 1 does so all the same when it is rounded. */
function hexadecimalDigits(value: number, precision: number | undefined): string {
  const places = Math.min(13, precision === undefined ? 13 : precision || 1);
  let exponent = value === 0 ? 0 : Math.min(1023, Math.floor(Math.log2(value)));
  if (value > 0 && 2 ** exponent > value) exponent--;
  if (places === 13) exponent = Math.max(exponent, -1022);
  const scaled = (value / 2 ** exponent) * 16 ** places;
  const rounded = scaled % 2 === 0.5 ? Math.floor(scaled) : Math.round(scaled);
  const carries = rounded === 2 * 16 ** places;
  const digits = (carries ? rounded / 2 : rounded).toString(16).padStart(places + 1, "0");
  const fraction = digits
    .slice(1)
    .replace(/0+$/, "")
    .padEnd(precision || 1, "0");
  return `${digits[0]}.${fraction}p${carries ? exponent + 1 : exponent}`;
}

function writeFloating(value: number, specifier: Specifier): string {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return withSign("Infinity", value < 0, specifier, false);
  const isNegative = value < 0 || Object.is(value, -0);
  if (specifier.conversion !== "a") return withSign(writeMagnitude(value, specifier), isNegative, specifier);
  const digits = hexadecimalDigits(Math.abs(value), specifier.precision);
  return withSign(digits, isNegative, { ...specifier, width: specifier.width - 2 }).replace(/\d/, "0x$&");
}

function writePlain(value: Value, kind: PrintfKind, conversion: string): string {
  if (conversion === "b") return String(value !== null && value !== false);
  if (typeof value !== "number" || typeof kind === "number") return String(value);
  return kind === "float" ? floatToString(value) : doubleToString(value);
}

function writeArgument(specifier: Specifier, value: Value | undefined, kind: PrintfKind): string {
  const { conversion } = specifier;
  if (conversion === "%" || conversion === "n") return conversion === "n" ? "\n" : "%";
  if (value === undefined) throw refusal(specifier.text, "has no argument");
  if (value === null || "bs".includes(conversion))
    return writePlain(value, kind, conversion).slice(0, specifier.precision);
  if (conversion === "t") {
    if (kind !== 64) throw refusal(specifier.text, "needs an argument that is a BIGINT");
    return writeTimeField(value as Long, specifier.timeField);
  }
  const wantsInteger = "cdox".includes(conversion);
  if (wantsInteger && typeof kind === "number") return writeInteger(value as Long, kind, specifier);
  if (!wantsInteger && (kind === "float" || kind === "double")) return writeFloating(value as number, specifier);
  throw refusal(specifier.text, `needs an argument that is ${wantsInteger ? "an integer" : "a FLOAT or a DOUBLE"}`);
}

export function formatString(kinds: readonly PrintfKind[], format: string | null, ...values: Value[]): string | null {
  if (format === null) return null;
  return printfFormatOf(format).reduce<string>((written, part) => {
    if (typeof part === "string") return withinLength(written + part);
    const text = writeArgument(part, values[part.argument], kinds[part.argument]);
    const padded = part.flags.includes("-") ? text.padEnd(part.width) : text.padStart(part.width);
    return withinLength(written + (part.isUpperCase ? padded.toUpperCase() : padded));
  }, "");
}
