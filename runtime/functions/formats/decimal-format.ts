// The patterns of `format_number`, which are those of Java's DecimalFormat in the United States.

import { condition, INVALID_FORMAT } from "../../errors/index.js";
import { checkLimit, PATTERN_LENGTH } from "../../limits.js";
import { doubleToScaledNumber, parseScaledNumber, type ScaledNumber } from "../../values/decimal.js";
import { remembering } from "../../values/remembering.js";
import type { Long } from "../../values/value.js";
import { exponentOf, fixedDigits, groupDigits, significantDigits } from "./digits.js";

type Affixes = readonly [prefix: string, suffix: string];

interface DecimalFormat {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** 2 for a percentage, 3 for per mille. */
  readonly shift: number;
  readonly fewestWhole: number;
  readonly mostWhole: number;
  readonly groupSize: number;
  readonly fewestPlaces: number;
  readonly mostPlaces: number;
  readonly keepsPoint: boolean;
  readonly exponentDigits: number;
}

const GROUPED: DecimalFormat = {
  positive: ["", ""],
  negative: ["-", ""],
  shift: 0,
  fewestWhole: 1,
  mostWhole: 1,
  groupSize: 3,
  fewestPlaces: 0,
  mostPlaces: 0,
  keepsPoint: false,
  exponentDigits: 0,
};

const AFFIX = "((?:'[^']*'|[^#0,.;'])*)";

const unquoted = (affix: string): string =>
  affix.replace(
    /'((?:[^']|'')+)'|''|¤¤?/g,
    (token, quoted) => quoted?.replaceAll("''", "'") ?? (token === "''" ? "'" : token === "¤" ? "$" : "USD"),
  );

function parseDecimalFormat(format: string): DecimalFormat {
  if (format === "") return GROUPED;
  checkLimit(PATTERN_LENGTH, format.length);
  // A lookahead followed by a reference to it is an atomic group, which keeps a long pattern from backtracking.
  const number = "(?=([#,]*[0,]*))\\2(?:\\.(0*#*))?(?:E(0+))?";
  const shape = new RegExp(`^(?=${AFFIX})\\1${number}${AFFIX}(?:;(?=${AFFIX})\\6[#0,.]*(?:E0+)?${AFFIX})?$`);
  const match = shape.exec(format);
  if (match === null || match[2].endsWith(",")) {
    throw condition(INVALID_FORMAT, { format, detail: "it is not a pattern such as #,##0.00." }, "UNEXPECTED_TOKEN");
  }
  const [, prefix, whole, fraction, exponent = "", suffix, negativePrefix = "", negativeSuffix = ""] = match;
  const positive: Affixes = [unquoted(prefix), unquoted(suffix)];
  const symbols = (prefix + suffix).replace(/'[^']*'/g, "");
  const zerosIn = (digits: string): number => digits.split("0").length - 1;
  // With a point but no 0 at all, the digit next to the point counts as one.
  const impliesZero = fraction !== undefined && zerosIn(whole + fraction) === 0;
  return {
    positive,
    negative:
      negativePrefix || negativeSuffix
        ? [unquoted(negativePrefix), unquoted(negativeSuffix)]
        : [`-${positive[0]}`, positive[1]],
    shift: symbols.includes("%") ? 2 : symbols.includes("‰") ? 3 : 0,
    fewestWhole: impliesZero && whole ? 1 : zerosIn(whole),
    mostWhole: whole.replaceAll(",", "").length,
    groupSize: whole.includes(",") ? whole.length - whole.lastIndexOf(",") - 1 : 0,
    fewestPlaces: impliesZero && !whole ? Math.min(1, fraction.length) : zerosIn(fraction ?? ""),
    mostPlaces: fraction?.length ?? 0,
    keepsPoint: fraction === "",
    exponentDigits: exponent.length,
  };
}

const decimalFormatOf = /* @__PURE__ */ remembering(parseDecimalFormat);

function joinDigits(whole: string, fraction: string, format: DecimalFormat): string {
  let end = fraction.length;
  while (end > format.fewestPlaces && fraction[end - 1] === "0") end--;
  const places = fraction.slice(0, end).padEnd(format.fewestPlaces, "0");
  return places ? `${whole}.${places}` : (whole || "0") + (format.keepsPoint ? "." : "");
}

function writePlain(number: ScaledNumber, format: DecimalFormat): string {
  const [digits, fraction] = fixedDigits(number, format.mostPlaces, "halfEven");
  const whole = digits.padStart(format.fewestWhole, "0");
  return joinDigits(format.groupSize > 0 ? groupDigits(whole, format.groupSize) : whole, fraction, format);
}

/** Optional whole digits, as in ##0.0E0, ask for an exponent that is a multiple of their number. */
function writeScientific(number: ScaledNumber, format: DecimalFormat): string {
  const { fewestWhole, mostWhole, mostPlaces } = format;
  const [digits, first] = significantDigits(number, Math.max(1, mostWhole + mostPlaces), "halfEven");
  const isEngineering = mostWhole > 1 && mostWhole > fewestWhole;
  const exponent = isEngineering ? Math.floor(first / mostWhole) * mostWhole : first + 1 - fewestWhole;
  const whole = digits.slice(0, first + 1 - exponent);
  const fewestPlaces = fewestWhole + format.fewestPlaces - whole.length;
  const mantissa = joinDigits(whole, digits.slice(whole.length), { ...format, fewestPlaces });
  const power = number.unscaled === 0 ? 0 : exponent;
  return `${mantissa}E${power < 0 ? "-" : ""}${String(Math.abs(power)).padStart(format.exponentDigits, "0")}`;
}

/** A DOUBLE shows no more digits than it prints with, but is rounded by its exact value: 0.15 is just under a half. */
function digitsOfDouble(value: number, format: DecimalFormat): ScaledNumber {
  const shortest = doubleToScaledNumber(value);
  const places = format.mostPlaces + (format.exponentDigits > 0 ? format.mostWhole - exponentOf(shortest) - 1 : 0);
  return shortest.scale <= places ? shortest : (parseScaledNumber(value.toExponential(100)) ?? shortest);
}

/** `scale` is that of an exact number, and `null` for a floating-point one. */
export function formatNumber(value: Long, scale: number | null, pattern: string | number): string | null {
  if (typeof pattern === "number" && pattern < 0) return null;
  if (Number.isNaN(value)) return "NaN";
  const format =
    typeof pattern === "string" ? decimalFormatOf(pattern) : { ...GROUPED, fewestPlaces: pattern, mostPlaces: pattern };
  const [prefix, suffix] = value < 0 || Object.is(value, -0) ? format.negative : format.positive;
  const shifted = Number(value) * 10 ** format.shift;
  if (!Number.isFinite(shifted)) return `${prefix}∞${suffix}`;
  const number = scale === null ? digitsOfDouble(shifted, format) : { unscaled: value, scale: scale - format.shift };
  return prefix + (format.exponentDigits > 0 ? writeScientific : writePlain)(number, format) + suffix;
}
