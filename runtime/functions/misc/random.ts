import type { Context } from "../../context.js";
import { checkLimit, STRING_LENGTH } from "../../limits.js";
import type { Long, Value } from "../../values/value.js";
import { bigEndianBytes } from "../hash/hasher.js";
import { murmur3 } from "../hash/murmur3.js";
import { MersenneTwister } from "./mersenne-twister.js";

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

const twisterOf = (context: Context, callKey: string, seed: Long): MersenneTwister =>
  context.callState(callKey, () => new MersenneTwister(seed));

/** Version 4. `crypto.randomUUID` would do, but browsers have it only on secure pages. */
export function randomUuid(context: Context, callKey: string, seed: Long | null): string {
  const words = new Uint32Array(4);
  if (seed === null) crypto.getRandomValues(words);
  else for (const index of words.keys()) words[index] = twisterOf(context, callKey, seed).nextWord();
  words[1] = (words[1] & 0xffff0fff) | 0x4000;
  words[2] = (words[2] & 0x3fffffff) | 0x80000000;
  const digits = Array.from(words, (word) => word.toString(16).padStart(8, "0")).join("");
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export function shuffleArray(context: Context, callKey: string, seed: Long | null, array: readonly Value[]): Value[] {
  const twister = seed === null ? undefined : twisterOf(context, callKey, seed);
  const shuffled = [...array];
  for (let last = 0; last < shuffled.length; last++) {
    const chosen = twister ? twister.nextBelow(last + 1) : Math.floor(Math.random() * (last + 1));
    shuffled[last] = shuffled[chosen];
    shuffled[chosen] = array[last];
  }
  return shuffled;
}
