// SQL counts code points where JavaScript counts UTF-16 units. The two agree on a string without surrogates.

const SURROGATE = /[\ud800-\udfff]/;

/** A regular expression takes a while to start, but then rejects a Latin-1 string of any length at once. */
function hasSurrogate(text: string): boolean {
  if (text.length > 24) return SURROGATE.test(text);
  for (let index = 0; index < text.length; index++) if ((text.charCodeAt(index) & 0xf800) === 0xd800) return true;
  return false;
}

/** Loops walk along one string, so remembering one spares them a scan on each pass. */
let lastNarrow = "";

/** Whether each character of the text is one UTF-16 unit. */
export function isNarrow(text: string): boolean {
  if (text === lastNarrow) return true;
  if (hasSurrogate(text)) return false;
  lastNarrow = text;
  return true;
}

/** The units of the character that starts at an offset. */
export const widthAt = (text: string, offset: number): number => ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);

/** The number of characters before an offset. */
export function positionOf(text: string, offset: number): number {
  if (isNarrow(text)) return offset;
  let count = 0;
  for (let at = 0; at < offset; at += widthAt(text, at)) count++;
  return count;
}

/** The offset after a number of characters, or the end of the text. */
export function offsetOf(text: string, count: number): number {
  if (isNarrow(text)) return Math.min(count, text.length);
  let offset = 0;
  for (let left = count; left > 0 && offset < text.length; left--) offset += widthAt(text, offset);
  return offset;
}
