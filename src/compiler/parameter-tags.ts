import type { Source } from "../../runtime/script/binder.js";
import type { DataType } from "../../runtime/values/types.js";
import { parseDataType } from "../parse/index.js";
import { regionsOf, withoutComments } from "../sources/regions.js";
import { inSource } from "../text/places.js";

/** `@param since DATE The first day that counts.` */
export interface ParameterTag {
  readonly name: string;
  readonly source: Source;
  /** All that follows the name, and where it starts. */
  readonly text: string;
  readonly offset: number;
}

const TAG = /(?<=^[-/*\s]*@param[ \t]+):?(\w+)[ \t]+(.*?)(?=[ \t]*(?:\*\/|$))/dgm;
const FIRST_WORDS = /^(?:interval \w+(?: to \w+)?|(?:array|map|struct) ?(?=<)|\w+(?: ?\([\d\s,]+\))?)/i;

export function parameterTagsIn(source: Source): ParameterTag[] {
  if (!source.text.includes("@param")) return [];
  return regionsOf(source.text)
    .filter(({ kind }) => kind === "comment")
    .flatMap(({ start, end }) =>
      Array.from(source.text.slice(start, end).matchAll(TAG), ({ 1: name, 2: text, indices }) => ({
        name,
        source,
        text,
        offset: start + (indices?.[2]?.[0] ?? 0),
      })),
    );
}

/** A type is a word, with what stands in its brackets and the units of an interval. Any words after it describe it. */
export function splitTag({ text }: ParameterTag): { type: string; description: string } {
  let end = FIRST_WORDS.exec(text)?.[0].length ?? 0;
  for (let depth = 0; end < text.length && (depth > 0 || text[end] === "<"); end++) {
    if (text[end] === "<") depth++;
    if (text[end] === ">") depth--;
  }
  return { type: text.slice(0, end), description: text.slice(end).replace(/^\s*[-–—:]?\s*/, "") };
}

/** The types that tags state. A tag that names no marker may describe a procedure's parameter, and needs no type. */
export function declaredParameters(source: Source, wholeFile: readonly Source[]): [string, DataType][] {
  const tags = parameterTagsIn(source);
  const code = tags.length === 0 ? [] : wholeFile.map(({ text }) => withoutComments(text, regionsOf(text)));
  const markers = new Set(code.flatMap((text) => Array.from(text.matchAll(/:(\w+)/g), ([, name]) => name)));
  const typeOf = (tag: ParameterTag): DataType =>
    inSource(source, () => parseDataType(" ".repeat(tag.offset) + splitTag(tag).type));
  return tags.filter(({ name }) => markers.has(name)).map((tag) => [tag.name, typeOf(tag)]);
}
