import {
  condition,
  INVALID_PARAMETER_VALUE,
  INVALID_UTF8_STRING,
  MALFORMED_CHARACTER_CODING,
} from "../../errors/index.js";
import { checkLimit, STRING_LENGTH } from "../../limits.js";
import { stringToBinary } from "../../values/utf8.js";
import { bytesAsText, textAsBytes } from "./bytes.js";

/** Each direction gives `null` for what the character set cannot express. */
interface Charset {
  encode(text: string): Uint8Array | null;
  decode(bytes: Uint8Array): string | null;
}

function decodeStrictly(encoding: string, bytes: Uint8Array, keepsMark: boolean): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: keepsMark }).decode(bytes);
  } catch {
    return null;
  }
}

function singleByte(foreign: RegExp): Charset {
  const checked = (text: string): string | null => (foreign.test(text) ? null : text);
  return {
    encode: (text) => (checked(text) === null ? null : textAsBytes(text)),
    decode: (bytes) => checked(bytesAsText(bytes)),
  };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

function encodeUtf32(text: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let end = 0;
  for (const character of text) {
    view.setUint32(end, character.codePointAt(0) ?? 0);
    end += 4;
  }
  return new Uint8Array(view.buffer, 0, end);
}

function decodeUtf32(bytes: Uint8Array): string | null {
  if (bytes.length % 4 !== 0) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = bytes.length > 0 && view.getUint32(0, true) === 0xfeff;
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    if (code > 0x10ffff) return null;
    if (at > 0 || code !== 0xfeff) text += String.fromCodePoint(code);
  }
  return text;
}

function charsetNamed(name: string): Charset {
  switch (name.toLowerCase()) {
    case "us-ascii":
      return singleByte(/[\x80-\uffff]/);
    case "iso-8859-1":
      return singleByte(/[\u0100-\uffff]/);
    case "utf-8":
      return { encode: stringToBinary, decode: validUtf8OrNull };
    case "utf-16be":
    case "utf-16le":
      return {
        encode: (text) => encodeUtf16(text, /le$/i.test(name)),
        decode: (bytes) => decodeStrictly(name, bytes, true),
      };
    case "utf-16":
      return {
        encode: (text) => encodeUtf16(text && `\ufeff${text}`, false),
        decode: (bytes) =>
          decodeStrictly(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-16be", bytes, false),
      };
    case "utf-32":
      return { encode: encodeUtf32, decode: decodeUtf32 };
    default: {
      const detail = `The character sets are US-ASCII, ISO-8859-1, UTF-8, UTF-16, UTF-16BE, UTF-16LE and UTF-32, not ${name}.`;
      throw condition(INVALID_PARAMETER_VALUE, { detail }, "CHARSET");
    }
  }
}

export function encodeText(text: string, charset: string): Uint8Array {
  const bytes = charsetNamed(charset).encode(text);
  if (bytes === null) throw condition(MALFORMED_CHARACTER_CODING, { function: "encode", charset });
  checkLimit(STRING_LENGTH, bytes.length);
  return bytes;
}

export function decodeText(bytes: Uint8Array, charset: string): string {
  const text = charsetNamed(charset).decode(bytes);
  if (text === null) throw condition(MALFORMED_CHARACTER_CODING, { function: "decode", charset });
  return text;
}

export const validUtf8OrNull = (bytes: Uint8Array): string | null => decodeStrictly("utf-8", bytes, true);
export const isValidUtf8 = (bytes: Uint8Array): boolean => validUtf8OrNull(bytes) !== null;

export function validateUtf8(bytes: Uint8Array): string {
  const text = validUtf8OrNull(bytes);
  if (text === null) throw condition(INVALID_UTF8_STRING, {});
  return text;
}
