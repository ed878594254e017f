import type { Context } from "../../context.js";
import { checkLimit, STRING_LENGTH } from "../../limits.js";
import type { Long } from "../../values/value.js";
import { bigEndianBytes } from "../hash/hasher.js";
import { murmur3 } from "../hash/murmur3.js";

/** Spark's xorshift generator, so that a seed gives the numbers that it does in a first partition there. */
class RandomStream {
  private high: number;
  private low: number;
  private spareGaussian: number | undefined;

  constructor(seed: Long) {
    const bytes = bigEndianBytes(BigInt(seed), 8);
    this.low = murmur3.bytes(0x3c074a61, bytes);
    this.high = murmur3.bytes(this.low, bytes);
  }

  private mixInShiftedLeft(count: number): void {
    this.high ^= (this.high << count) | (this.low >>> (32 - count));
    this.low ^= this.low << count;
  }

  nextInt(): number {
    this.mixInShiftedLeft(21);
    this.low ^= this.high >>> 3;
    this.mixInShiftedLeft(4);
    return this.low;
  }

  nextDouble(): number {
    return ((this.nextInt() & 0x3ffffff) * 2 ** 27 + (this.nextInt() & 0x7ffffff)) / 2 ** 53;
  }

  /** Marsaglia's polar method, which makes two at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    while (true) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * factor;
      return x * factor;
    }
  }
}

/** Each seeded call in the SQL has a stream of its own, which starts afresh with each statement. */
function streamOf(context: Context, callKey: string, seed: Long | null): RandomStream {
  return context.callState(callKey, () => new RandomStream(seed ?? Math.floor(Math.random() * 2 ** 53)));
}

export const randomDouble = (context: Context, callKey: string, seed: Long | null): number =>
  seed === null ? Math.random() : streamOf(context, callKey, seed).nextDouble();

export const randomGaussian = (context: Context, callKey: string, seed: Long | null): number =>
  streamOf(context, callKey, seed).nextGaussian();

const ALPHABET = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

export function randomString(context: Context, callKey: string, seed: Long | null, length: number): string {
  checkLimit(STRING_LENGTH, length);
  const stream = streamOf(context, callKey, seed);
  let text = "";
  while (text.length < length) text += ALPHABET[Math.abs(stream.nextInt() % ALPHABET.length)];
  return text;
}

/** Version 4. `crypto.randomUUID` would do, but browsers have it only on secure pages. */
export function randomUuid(): string {
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (mark, index: number) =>
    (mark === "x" ? digits[index] & 15 : (digits[index] & 3) | 8).toString(16),
  );
}
