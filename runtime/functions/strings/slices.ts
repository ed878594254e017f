import { isNarrow, offsetOf, positionOf } from "./code-points.js";

export const stringLength = (text: string): number => positionOf(text, text.length);

/** The index at which a part starts: 1 and 0 both mean the first, and a negative position counts from the end. */
export const startOfPart = (position: number, size: number): number =>
  position > 0 ? position - 1 : position < 0 ? size + position : 0;

export function substring(text: string, position: number, length = 2147483647): string {
  const start = startOfPart(position, position < 0 ? stringLength(text) : 0);
  const end = start + length;
  if (end <= 0) return "";
  const first = Math.max(start, 0);
  return isNarrow(text) ? text.slice(first, end) : text.slice(offsetOf(text, first), offsetOf(text, end));
}

/** `substr(text, position, 1)` */
export function characterAt(text: string, position: number): string {
  return position > 0 && isNarrow(text) ? text.charAt(position - 1) : substring(text, position, 1);
}

/** `ascii(substr(text, position, 1))` */
export function codeAt(text: string, position: number): number {
  const direct = position > 0 && position <= text.length && isNarrow(text);
  return direct ? text.charCodeAt(position - 1) : firstCode(substring(text, position, 1));
}

export const firstCode = (text: string): number => text.codePointAt(0) ?? 0;

export const leftString = (text: string, length: number): string => substring(text, 1, length);
export const rightString = (text: string, length: number): string => (length > 0 ? substring(text, -length) : "");

/** The characters once each, so that testing against them takes bounded time. */
const distinct = (characters: string): string =>
  characters.length > 64 ? [...new Set(characters)].join("") : characters;

export function trimStart(text: string, characters = " "): string {
  const unwanted = distinct(characters);
  let start = 0;
  for (const character of text) {
    if (!unwanted.includes(character)) break;
    start += character.length;
  }
  return text.slice(start);
}

export function trimEnd(text: string, characters = " "): string {
  const unwanted = distinct(characters);
  let end = text.length;
  while (end > 0) {
    const start = (text.codePointAt(end - 2) ?? 0) > 0xffff ? end - 2 : end - 1;
    if (!unwanted.includes(text.slice(start, end))) break;
    end = start;
  }
  return text.slice(0, end);
}

export const trimBoth = (text: string, characters = " "): string => trimEnd(trimStart(text, characters), characters);
