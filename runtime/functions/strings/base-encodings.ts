import { CONVERSION_INVALID_INPUT, condition } from "../../errors/index.js";
import { withinLength } from "./building.js";
import { bytesAsText, textAsBytes } from "./bytes.js";

/** As in MIME, a line holds 76 characters. */
export function toBase64(bytes: Uint8Array): string {
  return withinLength(btoa(bytesAsText(bytes))).replace(/.{76}(?!$)/g, "$&\r\n");
}

/** Skips what is no digit. */
export function fromBase64(text: string): Uint8Array {
  const digits = text.replace(/[^A-Za-z0-9+/=]+/g, "");
  try {
    return textAsBytes(atob(digits));
  } catch {
    throw condition(CONVERSION_INVALID_INPUT, { str: `'${text}'`, fmt: "base64" });
  }
}

/** `to_binary` is stricter than `unbase64` and `unhex`. */
export function requireEncoding(text: string, format: string): string {
  const valid = format === "hex" ? /^[0-9a-f]*$/i.test(text) : /^[\sA-Za-z0-9+/]*=*$/.test(text.trimEnd());
  if (!valid) throw condition(CONVERSION_INVALID_INPUT, { str: `'${text}'`, fmt: format });
  return text;
}

const BASE32_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

/** Cuts a stream of `from`-bit numbers into `count` numbers of `to` bits, padding it with zeros. */
function regroupBits(source: Uint8Array, from: number, to: number, count: number): Uint8Array {
  let buffer = 0;
  let held = 0;
  let next = 0;
  return new Uint8Array(count).map(() => {
    for (; held < to; held += from) buffer = (buffer << from) | (source[next++] ?? 0);
    held -= to;
    return (buffer >> held) & ((1 << to) - 1);
  });
}

export function toBase32(bytes: Uint8Array): string {
  const digits = regroupBits(bytes, 8, 5, Math.ceil((bytes.length * 8) / 5));
  const text = bytesAsText(digits.map((digit) => BASE32_DIGITS.charCodeAt(digit)));
  return withinLength(text.padEnd(Math.ceil(text.length / 8) * 8, "="));
}

/** Skips what is no digit, and stops at the first `=`. */
export function fromBase32(text: string): Uint8Array {
  const letters = text.replace(/=.*|[^A-Za-z2-7=]+/gs, "").toUpperCase();
  const digits = textAsBytes(letters).map((code) => BASE32_DIGITS.indexOf(String.fromCharCode(code)));
  return regroupBits(digits, 5, 8, Math.floor((digits.length * 5) / 8));
}
