import type { Long } from "../../values/value.js";

const SIZE = 624;
const MIDDLE = 397;

const scrambled = (word: number, factor: number): number => Math.imul(word ^ (word >>> 30), factor);

/** MT19937, from which Spark draws for a seeded `uuid` or `shuffle`. The two halves of the seed are its key. */
export class MersenneTwister {
  private readonly state = new Int32Array(SIZE);
  private index = 0;

  constructor(seed: Long) {
    const { state } = this;
    const key = [BigInt(seed) >> 32n, BigInt(seed)].map((half) => Number(BigInt.asIntN(32, half)));
    state[0] = 19650218;
    for (let place = 1; place < SIZE; place++) state[place] = scrambled(state[place - 1], 1812433253) + place;
    for (let round = 0; round < 2 * SIZE - 1; round++) {
      const place = (round % (SIZE - 1)) + 1;
      const [factor, addend] = round < SIZE ? [1664525, key[round % 2] + (round % 2)] : [1566083941, -place];
      state[place] = (state[place] ^ scrambled(state[place - 1], factor)) + addend;
      if (place === SIZE - 1) state[0] = state[place];
    }
    state[0] = 0x80000000;
  }

  /** 32 bits, without a sign. */
  nextWord(): number {
    const { state, index } = this;
    this.index = (index + 1) % SIZE;
    const joined = (state[index] & 0x80000000) | (state[this.index] & 0x7fffffff);
    let word = state[(index + MIDDLE) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[index] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  nextBelow(bound: number): number {
    while (true) {
      const bits = this.nextWord() >>> 1;
      if ((bound & -bound) === bound) return Math.floor((bits / 2 ** 31) * bound);
      if (bits - (bits % bound) + bound <= 2 ** 31) return bits % bound;
    }
  }
}
