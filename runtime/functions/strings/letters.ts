import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import { withinLength } from "./building.js";
import { mapCharacters, replaceString } from "./searching.js";

/** Spark heeds the locale only for a string that is not all ASCII. */
const heeds = (locale: string | undefined, text: string): boolean => locale !== undefined && /\P{ASCII}/u.test(text);

export const upperCase = (text: string, locale?: string): string =>
  withinLength(heeds(locale, text) ? text.toLocaleUpperCase(locale) : text.toUpperCase());

export const lowerCase = (text: string, locale?: string): string =>
  withinLength(heeds(locale, text) ? text.toLocaleLowerCase(locale) : text.toLowerCase());

/** The digraphs that have a title case apart from their upper case. */
const TITLE_CASE: Readonly<Record<string, string>> = { ǆ: "ǅ", ǉ: "ǈ", ǌ: "ǋ", ǳ: "ǲ" };

function capitalize(word: string, locale: string): string {
  const [initial] = word;
  const [first, ...expansion] = initial.toLocaleUpperCase(locale);
  const title = TITLE_CASE[initial.toLowerCase()] ?? first + expansion.join("").toLowerCase();
  return title + word.toLocaleLowerCase(locale).slice(initial.toLocaleLowerCase(locale).length);
}

function capitalizeEach(text: string, words: RegExp, locale: string): string {
  checkLimit(COLLECTION_SIZE, text.length);
  return text.replace(words, (word) => capitalize(word, locale));
}

/** Only a space separates words. */
export const capitalizeWords = (text: string): string => capitalizeEach(text, /[^ ]+/g, "en");

/** Under a collation, words are those of Unicode's rules for text boundaries. */
export const capitalizeUnicodeWords = (text: string, locale: string): string =>
  capitalizeEach(text, /[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}_]|['’.](?=\p{L}))*/gu, locale);

/** A NULL replacement keeps that kind of character. Like Spark, it looks at UTF-16 units. */
export function maskString(
  text: string | null,
  upper: string | null,
  lower: string | null,
  digit: string | null,
  other: string | null,
): string | null {
  const replacementOf = (unit: string): string | null =>
    /\p{Lu}/u.test(unit) ? upper : /\p{Ll}/u.test(unit) ? lower : /\p{Nd}/u.test(unit) ? digit : other;
  const mask = (character: string): string =>
    character.length > 1 ? (other?.repeat(2) ?? character) : (replacementOf(character) ?? character);
  return text === null ? null : mapCharacters(text, mask);
}

export const quoteString = (text: string): string => `'${replaceString(text, "'", "\\'")}'`;

const SENTENCE_BREAK = /(?<=[!?])(?![!?])|(?<=\.["')\]]{0,3}\s)(?=\s{0,64}[^\s\p{Ll}\p{Nd}])/u;
const WORD = /[\p{L}\p{Nd}](?:[\p{L}\p{N}\p{M}]|(?<=\p{L})[-_'.](?=\p{L})|(?<=\p{N})[.,'](?=\p{N}))*/gu;

export function splitSentences(text: string): string[][] {
  checkLimit(COLLECTION_SIZE, text.length);
  const sentences = text === "" ? [] : text.trimEnd().split(SENTENCE_BREAK);
  return sentences.map((sentence) => sentence.match(WORD) ?? []);
}
