import { compareStrings } from "./compare.js";
import { remembering } from "./remembering.js";

/** What the canonical name of a collation says. */
export interface Collation {
  /** `UTF8_BINARY`, `UTF8_LCASE`, `UNICODE`, or a locale such as `sr_Cyrl_SRB`. */
  readonly base: string;
  /** The language tag to give `Intl`. The two UTF8 collations have none. */
  readonly locale: string | undefined;
  readonly ignoresCase: boolean;
  readonly ignoresAccents: boolean;
  readonly ignoresTrailingSpaces: boolean;
}

/** Cuts a string into units, and gives each unit one spelling for all those that the collation finds equal. */
export interface Folding {
  readonly units: RegExp;
  readonly fold: (unit: string) => string;
}

export function describeCollation(name: string): Collation {
  const base = name.replace(/(_CI)?(_AI)?(_RTRIM)?$/, "");
  const modifiers = name.slice(base.length);
  return {
    base,
    locale: base.startsWith("UTF8") ? undefined : languageTag(base),
    ignoresCase: base === "UTF8_LCASE" || modifiers.includes("_CI"),
    ignoresAccents: modifiers.includes("_AI"),
    ignoresTrailingSpaces: modifiers.includes("_RTRIM"),
  };
}

/** English has the root order, whereas `und` would give that of the host. Only one country has an order of its own. */
function languageTag(base: string): string {
  if (base === "UNICODE") return "en";
  return base === "fr_CAN" ? "fr-CA" : base.replace(/_[A-Z]{3}$/, "").replace("_", "-");
}

function collatorOf({ locale, ignoresCase, ignoresAccents }: Collation): Intl.Collator {
  const sensitivity = ignoresAccents ? (ignoresCase ? "base" : "case") : ignoresCase ? "accent" : "variant";
  return new Intl.Collator(locale, { sensitivity });
}

export function trimTrailingSpaces(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 32) end--;
  return text.slice(0, end);
}

/** Lower case that ignores context: a final sigma is a sigma. */
export const foldCase = (text: string): string => text.toLowerCase().replaceAll("ς", "σ");

const unchanged = (text: string): string => text;

/** Letters that equal others when accents are ignored, although Unicode does not decompose them. */
const LIGATURES: Readonly<Record<string, string>> = { æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", ħ: "h" };

/** Ever less reduced spellings of a character. */
function spellingsOf(unit: string, locale: string): string[] {
  const decomposed = unit.normalize("NFKD");
  const lower = decomposed
    .toLocaleUpperCase(locale)
    .toLocaleLowerCase(locale)
    .replace(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60));
  const bare = (text: string): string =>
    text.replace(/\p{M}/gu, "").replace(/[æœøłđðħ]/g, (letter) => LIGATURES[letter]);
  return ["", bare(lower), bare(lower).toUpperCase(), lower, unit.normalize("NFD").toLowerCase(), bare(decomposed)];
}

/** `Intl` has no sort keys, so each character becomes the most reduced spelling that the collator finds equal to it. */
export function collationFolding(collation: Collation): Folding {
  const { locale } = collation;
  if (locale === undefined) return { units: /./gsu, fold: collation.ignoresCase ? foldCase : unchanged };
  const { compare } = collatorOf(collation);
  const fold = (unit: string): string =>
    spellingsOf(unit, locale).find((spelling) => compare(spelling, unit) === 0) ?? unit.normalize("NFD");
  return { units: /.\p{M}*/gsu, fold: remembering(fold) };
}

/** Strings have the same key just when the collation finds them equal. */
export function collationKey(name: string): (text: string) => string {
  const collation = describeCollation(name);
  const { units, fold } = collationFolding(collation);
  const key = collation.locale === undefined ? fold : (text: string) => text.replace(units, (unit) => fold(unit));
  return collation.ignoresTrailingSpaces ? (text) => key(trimTrailingSpaces(text)) : key;
}

export function collationComparator(name: string): (left: string, right: string) => number {
  const collation = describeCollation(name);
  if (collation.locale === undefined) {
    const key = collationKey(name);
    return (left, right) => compareStrings(key(left), key(right));
  }
  const { compare } = collatorOf(collation);
  if (!collation.ignoresTrailingSpaces) return compare;
  return (left, right) => compare(trimTrailingSpaces(left), trimTrailingSpaces(right));
}
