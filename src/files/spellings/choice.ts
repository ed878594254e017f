import { parseBoolean } from "../../../runtime/casts/strings.js";
import { sqlType } from "../../../runtime/catalog/sql-text.js";
import { readScalar } from "../../../runtime/documents/scalars.js";
import { fromBase64 } from "../../../runtime/functions/strings/base-encodings.js";
import type { ReadOptions } from "../../../runtime/host/file-options.js";
import { BOOLEAN, DATE, type DataType, STRING, TIMESTAMP } from "../../../runtime/values/types.js";
import type { Value } from "../../../runtime/values/value.js";
import { isDatetime, isNumeric } from "../../types/classes.js";
import { ambiguous, type Spot, shown } from "../failures.js";
import { dateSpellings } from "./dates.js";
import { inferredNumberSpellings, numberSpellings } from "./numbers.js";
import type { Rival, Spelling } from "./spelling.js";

const ANY_TEXT: Spelling = { type: STRING, read: (text) => text };

/** A column in which no value has been met. */
const NO_VALUES: Spelling = { type: STRING, read: () => null };

const TRUE_OR_FALSE: Spelling = {
  type: BOOLEAN,
  read: (text) => (/^(true|false)$/i.test(text) ? text.length === 4 : null),
};

/** What a column of text may hold, in the order in which it is tried. */
export function inferredSpellings(options: ReadOptions, timeZone: string): Spelling[] {
  if (options.inferSchema === false) return [ANY_TEXT];
  const dates = [DATE, TIMESTAMP].flatMap((type) => dateSpellings(type, options, timeZone, true));
  return [NO_VALUES, ...inferredNumberSpellings(options), TRUE_OR_FALSE, ...dates, ANY_TEXT];
}

/** The ways to write a value of a type that holds no others. */
export function spellingsOf(type: DataType, options: ReadOptions, timeZone: string): Spelling[] {
  if (isNumeric(type)) return numberSpellings(type, options);
  if (isDatetime(type)) return dateSpellings(type, options, timeZone, false);
  switch (type.kind) {
    case "string": {
      const length = type.limit?.length ?? Number.POSITIVE_INFINITY;
      return [{ type, read: (text) => (text.length <= length || [...text.trimEnd()].length <= length ? text : null) }];
    }
    case "boolean":
      return [{ type, read: parseBoolean }];
    case "binary":
      return [
        { type, read: (text) => (text.length % 4 === 0 && /^[\w+/]*={0,2}$/.test(text) ? fromBase64(text) : null) },
      ];
    default:
      return [{ type, read: (text) => readScalar(text, type, {}, timeZone) }];
  }
}

export function complaintAbout(text: string, type: DataType): string {
  if (type.kind === "string") return `${shown(text)} is too long for ${sqlType(type)}.`;
  const option = type.kind === "date" ? "dateFormat" : isDatetime(type) ? "timestampFormat" : undefined;
  const advice = /\d/.test(text)
    ? option && ` The option ${option} gives the pattern that the column follows.`
    : " If it stands for NULL, set the option nullValue.";
  return `${shown(text)} is not a valid ${sqlType(type)}.${advice ?? ""}`;
}

/**
 * Finds the first of some spellings that fits a whole column. It moves on whenever a value does not fit, and the
 * column is read again until one pass has needed no move.
 */
export class Choice {
  spelling: Spelling;
  private index = 0;
  /** The values that ruled earlier spellings out, and one from before that. */
  private readonly witnesses: string[] = [];
  private rival: Rival | undefined;
  private dispute: { readonly text: string; readonly spot: Spot } | undefined;

  constructor(private readonly candidates: readonly Spelling[]) {
    this.spelling = candidates[0];
  }

  startPass(): void {
    this.rival = this.spelling.rival;
    this.dispute = undefined;
  }

  /** NULL for a value that does not fit. Only a string keeps the spaces around it. */
  read(text: string, spot: () => Spot): Value {
    const value = this.spelling.read(text);
    if (value === null) return text === text.trim() ? null : this.read(text.trim(), spot);
    if (this.witnesses.length === 0) this.witnesses.push(text.trim());
    const verdict = this.rival?.judge(text);
    if (verdict === "impossible") this.rival = undefined;
    else if (verdict === "different") this.dispute ??= { text, spot: spot() };
    return value;
  }

  /** Says whether a later spelling reads the value. */
  moveOnFor(text: string): boolean {
    const texts = [...this.witnesses, text.trim()];
    const fits = ({ read, evidence }: Spelling): boolean =>
      texts.every((each) => read(each) !== null) && (!evidence || texts.some((each) => evidence.test(each)));
    const index = this.candidates.findIndex((candidate, at) => at > this.index && fits(candidate));
    if (index < 0) return false;
    this.witnesses.push(text.trim());
    this.index = index;
    this.spelling = this.candidates[index];
    this.startPass();
    return true;
  }

  /** After the last pass. */
  refuseDoubt(): void {
    if (this.rival && this.dispute)
      throw ambiguous(this.dispute.spot, `${shown(this.dispute.text)} ${this.rival.advice}`);
  }
}
