import { type Condition, condition, type Place, UNREADABLE_SOURCE } from "../../runtime/errors/index.js";

export function unreadable(detail: string, place: Place): Condition {
  const raised = condition(UNREADABLE_SOURCE, { detail });
  raised.place = place;
  return raised;
}

/** Without a byte-order mark, UTF-16 shows by the zero half of the first character. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : "utf-8";
}

/** The text of a file in UTF-8 or UTF-16. A legacy code page is refused, since nothing says which one it is. */
export function decodeSource(bytes: Uint8Array, file: string | undefined): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) {
    throw unreadable("This is not text in UTF-8 or UTF-16. Save the file as UTF-8.", { file, line: 1, column: 1 });
  }
  const replaced = text.indexOf("\ufffd");
  if (replaced < 0 || isValid(bytes, encoding)) return text;
  const lines = text.slice(0, replaced).split(/\r\n?|\n/);
  const place = { file, line: lines.length, column: lines[lines.length - 1].length + 1 };
  const detail = `This is not ${encoding.toUpperCase()}; the file may be in a code page such as Windows-1252. Save it as UTF-8.`;
  throw unreadable(detail, place);
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
