import { BUFFERED_CELLS, checkLimit, type Limit, limitExceeded } from "../limits.js";
import { footprintOf } from "../tables/footprint.js";
import type { Value } from "../values/value.js";
import { PairMap } from "./pair-map.js";

export const TEXT_KEYS: Limit = { on: "the different strings in one join or grouping", maximum: 10_000_000 };

/** Whole numbers from here up to 2³¹ are their own codes. The codes of all else lie below. */
const LOWEST_OWN_CODE = -(2 ** 30);
const LOWEST_CODE = -(2 ** 31);

/** What `find` gives for a value that has no code. No value ever gets it. */
export const UNKNOWN_CODE = LOWEST_CODE;
const NULL_CODE = LOWEST_CODE + 1;

/** A pair of codes below this is worked out, not hashed. */
const SMALL = 64;

/**
 * Gives primitives, and tuples of them, 32-bit codes that are equal just when they are, so that every hash table is one
 * of integers. NULL equals NULL, NaN equals NaN, and -0 equals 0.
 */
export class KeyCodes {
  private nextCode = NULL_CODE + 1;
  private texts: Map<Value, number> | undefined;
  /** By their 64 bits. */
  private doubles: { readonly codes: PairMap; readonly value: Float64Array; readonly halves: Int32Array } | undefined;
  private pairs: PairMap | undefined;

  private textBytes = 0;

  /** The index of a table has no limit here, since it counts as part of that table. */
  constructor(private readonly mostTextBytes = 8 * BUFFERED_CELLS.maximum) {}

  get bytes(): number {
    return this.textBytes + (this.doubles?.codes.bytes ?? 0) + (this.pairs?.bytes ?? 0);
  }

  code(value: Value): number {
    return typeof value === "number" && (value | 0) === value && value >= LOWEST_OWN_CODE
      ? value | 0
      : this.otherCode(value, true);
  }

  find(value: Value): number {
    return typeof value === "number" && (value | 0) === value && value >= LOWEST_OWN_CODE
      ? value | 0
      : this.otherCode(value, false);
  }

  /** A number from 0 up for two values. The first may be such a number itself, which is how a tuple is folded. */
  pair(left: Value, right: Value): number {
    const first = this.code(left);
    const second = this.code(right);
    return (first | second) >>> 0 < SMALL ? first * SMALL + second : this.largePair(first, second);
  }

  /** Gives -1 where `pair` has not seen the two. */
  findPair(left: Value, right: Value): number {
    const first = this.find(left);
    const second = this.find(right);
    return (first | second) >>> 0 < SMALL ? first * SMALL + second : (this.pairs?.get(first, second) ?? -1);
  }

  tuple(values: readonly Value[]): Value {
    return values.reduce((folded, value) => this.pair(folded, value));
  }

  findTuple(values: readonly Value[]): Value {
    let folded = values[0];
    for (let index = 1; index < values.length; index++) folded = this.findPair(folded, values[index]);
    return folded;
  }

  private largePair(first: number, second: number): number {
    this.pairs ??= new PairMap();
    const known = this.pairs.get(first, second);
    if (known >= 0) return known;
    const code = SMALL * SMALL + this.pairs.size;
    this.pairs.set(first, second, code);
    return code;
  }

  private otherCode(value: Value, adds: boolean): number {
    if (value === null) return NULL_CODE;
    if (typeof value === "boolean") return value ? 1 : 0;
    if (typeof value === "number" && !Number.isNaN(value)) return this.doubleCode(value, adds);
    this.texts ??= new Map();
    const known = this.texts.get(value);
    if (known !== undefined || !adds) return known ?? UNKNOWN_CODE;
    checkLimit(TEXT_KEYS, this.texts.size);
    this.textBytes += 64 + footprintOf(value);
    if (this.textBytes > this.mostTextBytes) throw limitExceeded(BUFFERED_CELLS);
    this.texts.set(value, this.nextCode);
    return this.nextCode++;
  }

  private doubleCode(number: number, adds: boolean): number {
    if (this.doubles === undefined) {
      const value = new Float64Array(1);
      this.doubles = { codes: new PairMap(), value, halves: new Int32Array(value.buffer) };
    }
    const { codes, value, halves } = this.doubles;
    value[0] = number;
    const known = codes.get(halves[0], halves[1]);
    if (known >= 0) return LOWEST_CODE + known;
    if (!adds) return UNKNOWN_CODE;
    codes.set(halves[0], halves[1], this.nextCode - LOWEST_CODE);
    return this.nextCode++;
  }
}
