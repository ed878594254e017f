import { parseDecimal, parseDouble, parseLong } from "../../../runtime/casts/strings.js";
import { readScalar } from "../../../runtime/documents/scalars.js";
import { MAXIMUM_PRECISION, SAFE_DIGITS } from "../../../runtime/values/decimal.js";
import { BIGINT, type DataType, DOUBLE, decimalType, INT } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { type Rival, rivalry, type Spelling } from "./spelling.js";

/** Rewrites a number as SQL spells it. NULL for text that is not in this notation. */
type Notation = (text: string) => string | null;

export interface NumberHabits {
  readonly decimalSeparator?: "." | ",";
  readonly delimiter?: string;
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const SPECIAL = /^(?:[+-]?inf(?:inity)?|nan)$/i;
const WITH_POINT = /^[+−-]?(?:[1-9]\d{0,2}(?:[,'’\u00a0\u202f]\d{3})+|\d+)(?:\.\d+)?$/;
const WITH_COMMA = /^[+−-]?(?:[1-9]\d{0,2}(?:[. \u00a0\u202f]\d{3})+|\d+)(?:,\d+)?(?:e[+-]?\d+)?$/i;

const plain: Notation = (text) => (PLAIN.test(text) || SPECIAL.test(text) ? text : null);

const withPoint: Notation = (text) =>
  WITH_POINT.test(text) ? text.replace("−", "-").replace(/[^\d.+-]/g, "") : plain(text);

const withComma: Notation = (text) =>
  WITH_COMMA.test(text) ? text.replace("−", "-").replace(/[.\s]/g, "").replace(",", ".") : null;

const SETTLE = "Set the option decimalSeparator to '.' or ','";
const EITHER = `may have a decimal separator or one between thousands. ${SETTLE}.`;

/** Between commas, "1,2" is as likely to be a list. */
const MAY_BE_TEXT: Rival = {
  judge: (text) => (text.includes(",") ? "different" : "same"),
  advice: `may have a decimal comma, or be text. Set the option decimalSeparator to ',', or give the column's type in schemaHints.`,
};

function notationsFor({ decimalSeparator, delimiter }: NumberHabits, infers: boolean): [Notation, Rival?][] {
  if (decimalSeparator) return decimalSeparator === "," ? [[withComma]] : [[plain], [withPoint]];
  return [
    [plain, delimiter?.startsWith(";") ? rivalry(plain, withComma, EITHER) : undefined],
    [withPoint, rivalry(withPoint, withComma, EITHER)],
    [withComma, infers && delimiter?.startsWith(",") ? MAY_BE_TEXT : undefined],
  ];
}

/** The ways to write the numbers of a column whose type is given. */
export function numberSpellings(type: DataType, habits: NumberHabits): Spelling[] {
  const isWhole = type.kind.endsWith("int");
  const convert = (text: string): Value => readScalar(isWhole ? text.replace(/\.0*$/, "") : text, type, {}, "UTC");
  return notationsFor(habits, false).map(([notation, rival]) => spelling(type, notation, convert, rival));
}

function spelling(type: DataType, notation: Notation, convert: (text: string) => Value, rival?: Rival): Spelling {
  const read = (text: string): Value => {
    const number = notation(text);
    return number === null ? null : convert(number);
  };
  return { type, read, rival };
}

/** A number would lose the zeros of `00123`, and the plus of a telephone number. */
function isCode(text: string): boolean {
  const first = text[0];
  if (first > "0") return false;
  return /^\s*(?:[+-]?0\d|\+\d+\s*$)/.test(text);
}

function exactLong(text: string): Value {
  return isCode(text) ? null : parseLong(text);
}

function exactInt(text: string): Value {
  const value = exactLong(text);
  return typeof value === "number" && (value | 0) === value ? value : null;
}

function exactDouble(text: string): Value {
  if (isCode(text)) return null;
  const value = Number(text);
  if (!Number.isFinite(value)) return SPECIAL.test(text) ? parseDouble(text) : null;
  return text.length <= SAFE_DIGITS || keepsDigits(text, value) ? value : null;
}

function keepsDigits(text: string, value: number): boolean {
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(value);
  const digitsOf = (number: string): string => number.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  const digits = digitsOf(text);
  if (digits.length <= SAFE_DIGITS || /^0*$/.test(digits.slice(SAFE_DIGITS)) || digits === digitsOf(`${value}`))
    return true;
  return digits.length <= 100 && digits === digitsOf(value.toPrecision(digits.length));
}

function exactDecimal(text: string, scale: number): Value {
  const fraction = /^-?\d+(?:\.(\d*))?$/.exec(text);
  const fits = fraction !== null && (fraction[1] ?? "").length <= scale && !isCode(text);
  return fits ? parseDecimal(text, MAXIMUM_PRECISION, scale) : null;
}

const FRACTIONAL: readonly [DataType, (text: string) => Value][] = [
  [DOUBLE, exactDouble],
  ...[0, 2, 4, 6, 9, 18].map((scale): [DataType, (text: string) => Value] => [
    decimalType(MAXIMUM_PRECISION, scale),
    (text) => exactDecimal(text, scale),
  ]),
];

/** The types that a number in SQL's own notation may need. As in Spark's JSON, none is narrower than BIGINT. */
export const EXACT_NUMBERS: readonly Spelling[] = [[BIGINT, exactLong] as const, ...FRACTIONAL].map(([type, read]) => ({
  type,
  read,
}));

/** The numeric types that a column may turn out to have, narrowest first. None of them drops a digit. */
export function inferredNumberSpellings(habits: NumberHabits): Spelling[] {
  const whole: Spelling[] = [
    { type: INT, read: exactInt },
    { type: BIGINT, read: exactLong },
  ];
  const written = notationsFor(habits, true).flatMap(([notation, rival]) => {
    const types = notation === withPoint ? [[BIGINT, exactLong] as const, ...FRACTIONAL] : FRACTIONAL;
    // Points and spaces alone also group the digits of addresses and telephone numbers.
    const evidence = notation === withComma && !habits.decimalSeparator ? /,/ : undefined;
    return types.map(([type, convert]) => ({ ...spelling(type, notation, convert, rival), evidence }));
  });
  return [...whole, ...written];
}
