import { resized } from "../tables/arrays.js";
import { PairMap } from "./pair-map.js";

/** The array may have this many places for each key, and this many more. */
const PLACES_PER_KEY = 16;
const SPARE_PLACES = 8192;

/**
 * Maps a 32-bit integer to one from 0 up. -1 stands for none. Keys that lie densely above 0, as most do, index an array,
 * and only the others are hashed.
 */
export class IntegerMap {
  /** Each value plus 1. */
  private direct = new Int32Array(16);
  private hashed: PairMap | undefined;
  private writes = 0;

  constructor(private readonly expectedSize = 0) {}

  get bytes(): number {
    return this.direct.byteLength + (this.hashed?.bytes ?? 0);
  }

  get(key: number): number {
    const { direct } = this;
    return key >= 0 && key < direct.length ? direct[key] - 1 : this.getHashed(key);
  }

  set(key: number, value: number): void {
    this.writes++;
    if (key >= 0 && (key < this.direct.length || this.extendTo(key))) this.direct[key] = value + 1;
    else {
      this.hashed ??= new PairMap();
      this.hashed.set(key, 0, value);
    }
  }

  private getHashed(key: number): number {
    return this.hashed === undefined ? -1 : this.hashed.get(key, 0);
  }

  private extendTo(key: number): boolean {
    if (key > SPARE_PLACES + PLACES_PER_KEY * Math.max(this.writes, this.expectedSize) || key >= 1 << 27) return false;
    const covered = this.direct.length;
    const direct = resized(this.direct, Math.max(1024, 2 ** (32 - Math.clz32(key))));
    this.hashed?.forEach((moved, _, value) => {
      if (moved >= covered && moved < direct.length) direct[moved] = value + 1;
    });
    this.direct = direct;
    return true;
  }
}
