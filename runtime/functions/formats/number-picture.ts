// The formats of `to_number` and `to_char`, such as S$9,999.00.

import { type Condition, condition, INVALID_FORMAT } from "../../errors/index.js";
import { checkLimit, PATTERN_LENGTH } from "../../limits.js";
import { decimalToString } from "../../values/decimal.js";
import { type Long, toLong } from "../../values/value.js";

export interface NumberPicture {
  readonly format: string;
  /** `S`, `MI` or nothing. */
  readonly leadingSign: string;
  readonly currency: string;
  /** The digits before the point, between the separators. A group that starts with 0 always has all its digits. */
  readonly groups: readonly string[];
  readonly hasPoint: boolean;
  readonly scale: number;
  /** `S`, `MI`, `PR` or nothing. */
  readonly trailingSign: string;
}

/** What makes a format invalid, in the order that Spark looks. */
const FAULTS: readonly (readonly [RegExp, string, string])[] = [
  [/^$/, "EMPTY", "it is empty."],
  [/^[^09]*$/, "WRONG_NUM_DIGIT", "it needs a 0 or a 9."],
  [/^[^09]*[09].*\$/, "CUR_MUST_BEFORE_DIGIT", "the $ goes before the digits."],
  [/^[^.]*\..*\$/, "CUR_MUST_BEFORE_DEC", "the $ goes before the decimal point."],
  [/(?<![09]),|,(?![09])/, "CONT_THOUSANDS_SEPS", "a separator needs a digit on each side."],
  [/^[^.]*\..*,/, "THOUSANDS_SEPS_MUST_BEFORE_DEC", "separators go before the decimal point."],
  [/([.$SMP]).*\1/, "WRONG_NUM_TOKEN", "a point, a $ or a kind of sign may appear only once."],
];

export function parseNumberPicture(format: string): NumberPicture {
  checkLimit(PATTERN_LENGTH, format.length);
  const text = format.toUpperCase().replaceAll("G", ",").replaceAll("D", ".");
  const fault = FAULTS.find(([symptom]) => symptom.test(text));
  if (fault) throw condition(INVALID_FORMAT, { format, detail: fault[2] }, fault[1]);
  const match = /^(S|MI|)(\$?)([09,]*)(?:\.([09]*))?(S|MI|PR|)$/.exec(text);
  if (match === null) {
    const detail = "its parts are [MI or S] [$] [0, 9 and ,] [.] [0 and 9] [MI, S or PR], in that order.";
    throw condition(INVALID_FORMAT, { format, detail }, "UNEXPECTED_TOKEN");
  }
  const [, leadingSign, currency, whole, fraction, trailingSign] = match;
  const scale = fraction?.length ?? 0;
  return {
    format,
    leadingSign,
    currency,
    groups: whole.split(","),
    hasPoint: fraction !== undefined,
    scale,
    trailingSign,
  };
}

const SIGNS: Readonly<Record<string, readonly string[]>> = {
  "": [""],
  S: ["", "+", "-"],
  MI: ["", "-"],
  PR: ["", ">"],
};

function fitsGroups(given: readonly string[], groups: readonly string[]): boolean {
  const missing = groups.length - given.length;
  const fits = (group: string, { length }: string): boolean =>
    group[0] === "0" ? length === group.length : length <= group.length;
  return missing >= 0 && groups.every((group, index) => fits(group, given[index - missing] ?? ""));
}

function mismatch(text: string, { format }: NumberPicture): Condition {
  const detail = `'${text}' does not match it. try_to_number gives NULL instead.`;
  return condition(INVALID_FORMAT, { format, detail }, "MISMATCH_INPUT");
}

export function readByPicture(text: string, picture: NumberPicture): Long {
  const match = /^(<?)([+-]?)(\$?)([\d,]*)(?:\.(\d*))?([+>-]?)$/.exec(text.replace(/\s+/g, ""));
  if (match === null) throw mismatch(text, picture);
  const [, bracket, before, currency, whole, fraction, after] = match;
  const digits = whole.replaceAll(",", "");
  const fits =
    SIGNS[picture.leadingSign].includes(before) &&
    SIGNS[picture.trailingSign].includes(after) &&
    (bracket === "<") === (after === ">") &&
    currency === picture.currency &&
    fitsGroups(whole.split(","), picture.groups) &&
    (fraction === undefined || (picture.hasPoint && fraction.length <= picture.scale));
  if (!fits || !(digits || fraction)) throw mismatch(text, picture);
  const magnitude = BigInt(digits + (fraction ?? "").padEnd(picture.scale, "0"));
  return toLong((before === "-") !== (after === "-" || after === ">") ? -magnitude : magnitude);
}

function writeGroups(digits: string, groups: readonly string[]): string {
  let written = "";
  let taken = 0;
  for (const group of groups) {
    const part = digits.slice(taken, taken + group.length);
    if (taken > 0) written += /\d/.test(written[written.length - 1]) ? "," : " ";
    written += group[0] === "0" ? part.replaceAll(" ", "0") : part;
    taken += group.length;
  }
  return written;
}

function signOf(token: string, isNegative: boolean): string {
  if (token === "") return "";
  if (token === "PR") return isNegative ? ">" : "  ";
  return isNegative ? "-" : token === "S" ? "+" : " ";
}

/** A number with too many digits on either side of the point is written as #. Signs keep next to the digits. */
export function writeByPicture(value: Long, scale: number, picture: NumberPicture): string {
  const [, whole, fraction] = /^-?0*(\d*)\.?(\d*?)0*$/.exec(decimalToString(value, scale)) ?? [];
  const width = picture.groups.join("").length;
  const fits = whole.length <= width && fraction.length <= picture.scale;
  const opening = (value < 0 && picture.trailingSign === "PR" ? "<" : "") + signOf(picture.leadingSign, value < 0);
  const digits = writeGroups(fits ? whole.padStart(width) : "#".repeat(width), picture.groups);
  const head = (opening + picture.currency + digits).replace(/^(<?[+-]?)( +)/, "$2$1");
  const closing = signOf(picture.trailingSign, value < 0);
  if (!picture.hasPoint) return head.trimEnd() + closing + head.slice(head.trimEnd().length);
  const tail = fits ? fraction.padEnd(picture.scale, "0") : "#".repeat(picture.scale);
  return head.replace(/ $/, "0") + (tail ? `.${tail}${closing}` : `${closing} `);
}
