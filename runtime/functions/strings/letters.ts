import { withinLength } from "./building.js";
import { mapCharacters } from "./searching.js";

export const upperCase = (text: string, locale?: string): string =>
  withinLength(locale === undefined ? text.toUpperCase() : text.toLocaleUpperCase(locale));

export const lowerCase = (text: string, locale?: string): string =>
  withinLength(locale === undefined ? text.toLowerCase() : text.toLocaleLowerCase(locale));

/** The digraphs that have a title case apart from their upper case. */
const TITLE_CASE: Readonly<Record<string, string>> = { ǆ: "ǅ", ǉ: "ǈ", ǌ: "ǋ", ǳ: "ǲ" };

function titleCase(character: string, locale: string | undefined): string {
  const [first, ...rest] = upperCase(character, locale);
  return TITLE_CASE[character] ?? first + rest.join("").toLowerCase();
}

/** Only a space separates words. */
export function capitalizeWords(text: string): string {
  return lowerCase(text).replace(/(?<=^| )[^ ]/gu, (first) => titleCase(first, undefined));
}

/** Under a collation, words are those of Unicode's rules for text boundaries. */
export function capitalizeUnicodeWords(text: string, locale: string | undefined): string {
  const words = /[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}_]|['’.](?=\p{L}))*/gu;
  return lowerCase(text, locale).replace(words, (word) => word.replace(/^./u, (first) => titleCase(first, locale)));
}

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

export const quoteString = (text: string): string => withinLength(`'${text.replaceAll("'", "\\'")}'`);

export function splitSentences(text: string | null): string[][] | null {
  if (text === null) return null;
  const sentences =
    text === "" ? [] : text.split(/(?<=[!?])(?![!?\s]*$|[!?])|(?<=\.["')\]]{0,3}\s)(?=\s{0,64}[^\s\p{Ll}\p{Nd}])/u);
  const words = /[\p{L}\p{Nd}](?:[\p{L}\p{N}\p{M}]|(?<=\p{L})[-_'.](?=\p{L})|(?<=\p{N})[.,'](?=\p{N}))*/gu;
  return sentences.map((sentence) => sentence.match(words) ?? []);
}
