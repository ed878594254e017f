import { encodingOf } from "../sources/decode.js";
import { ambiguous, unreadable } from "./failures.js";

const PIECE_BYTES = 1 << 16;

export interface Piece {
  readonly text: string;
  /** The share of the file that has been decoded with it. */
  readonly done: number;
}

/** A byte-order mark counts for more than the option. */
function encodingFor(bytes: Uint8Array, given: string | undefined): string {
  const isMarked = bytes[0] >= 0xfe ? bytes[0] + bytes[1] === 0xff + 0xfe : bytes[0] === 0xef && bytes[1] === 0xbb;
  return given === undefined || given === "utf-16" || isMarked ? encodingOf(bytes) : given;
}

/** The text of a file without its byte-order mark, in pieces, since it may be too long for one string. */
export function* decodePieces(bytes: Uint8Array, file: string, given: string | undefined): Generator<Piece> {
  const encoding = encodingFor(bytes, given);
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = Math.min(start + PIECE_BYTES, bytes.length);
    // UTF-8 is cut between characters, since a decoder that keeps no state is several times faster.
    if (encoding === "utf-8") for (let extra = 0; extra < 3 && bytes[end] >> 6 === 2; extra++) end++;
    let text: string;
    try {
      text = decoder.decode(bytes.subarray(start, end), { stream: encoding !== "utf-8" });
      if (end === bytes.length) text += decoder.decode();
    } catch {
      throw undecodable(bytes.subarray(0, end), start, file, encoding);
    }
    yield { text: start === 0 ? text.replace(/^\ufeff/, "") : text, done: end / bytes.length };
  }
}

function undecodable(bytes: Uint8Array, start: number, file: string, encoding: string): unknown {
  const decoder = new TextDecoder(encoding);
  let line = 1;
  for (let at = 0; at < start; at += PIECE_BYTES)
    line += countLines(decoder.decode(bytes.subarray(at, Math.min(at + PIECE_BYTES, start)), { stream: true }));
  const [before] = decoder.decode(bytes.subarray(start)).split("\ufffd", 1);
  if (before.includes("\0")) return unreadable({ file }, "This is neither text, Parquet nor Arrow.");
  const advice = "Name its code page in the option encoding, such as 'windows-1252', or save it as UTF-8.";
  return ambiguous(
    { file, line: line + countLines(before) },
    `The file is not in ${encoding.toUpperCase()}. ${advice}`,
  );
}

/** The number of line feeds before `end`. */
export function countLines(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
