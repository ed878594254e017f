import { eastAsianWidth } from "get-east-asian-width";

// Control characters, line separators and the marks that reorder text could all forge or hide output.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** One line that is safe to show on a terminal. The escapes are those of JSON. */
export const printable = (text: string): string =>
  text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The number of a terminal's cells that printable text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ""))
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

const PIECE_LENGTH = 65_536;

/** Writes to standard output in large pieces, and no faster than its reader takes them. */
export async function writeLines(lines: Iterable<string>, signal?: AbortSignal): Promise<void> {
  let piece = "";
  const flush = (): Promise<unknown> => new Promise((written) => process.stdout.write(piece, written));
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    await flush();
    await new Promise(setImmediate);
    signal?.throwIfAborted();
    piece = "";
  }
  if (piece !== "") await flush();
}
