const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Up to this length, a loop over ASCII is faster than a call into the host. */
const SHORT = 48;

export function stringToBinary(text: string): Uint8Array {
  if (text.length > SHORT) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) return encoder.encode(text);
    bytes[index] = unit;
  }
  return bytes;
}

/** Bytes that are not UTF-8 become U+FFFD. */
export const binaryToString = (bytes: Uint8Array): string => decoder.decode(bytes);
