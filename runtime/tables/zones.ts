import type { Long } from "../values/value.js";
import { grownCapacity, resized } from "./arrays.js";
import type { Vector } from "./vector.js";

const ZONE_BITS = 8;

/** Rows from `start` up to, but without, `end`. */
export interface RowSpan {
  readonly start: number;
  readonly end: number;
}

/**
 * The least and greatest value in each run of rows of a column of whole numbers. Ids and dates tend to grow with the
 * row number, so a range of them lies in few zones. An update only ever widens a zone.
 */
export class Zones {
  /** For each zone, its least value and then its greatest. */
  private limits = new Float64Array(0);
  private covered = 0;

  constructor(private readonly column: Vector) {}

  /** Drops the zones at both ends of `span` that hold nothing from `low` to `high`. NULL is no bound. */
  narrow(span: RowSpan, low: Long | null, high: Long | null): RowSpan {
    this.cover(span.end);
    const { limits } = this;
    const [least, greatest] = [Number(low ?? Number.NEGATIVE_INFINITY), Number(high ?? Number.POSITIVE_INFINITY)];
    let first = span.start >> ZONE_BITS;
    let last = (span.end - 1) >> ZONE_BITS;
    while (first <= last && (limits[2 * first] > greatest || limits[2 * first + 1] < least)) first++;
    while (first <= last && (limits[2 * last] > greatest || limits[2 * last + 1] < least)) last--;
    return { start: Math.max(span.start, first << ZONE_BITS), end: Math.min(span.end, (last + 1) << ZONE_BITS) };
  }

  /** Takes in the value that the row has now. */
  widen(row: number): void {
    const value = this.column.get(row);
    if (value === null || row >= this.covered) return;
    const zone = 2 * (row >> ZONE_BITS);
    this.limits[zone] = Math.min(this.limits[zone], Number(value));
    this.limits[zone + 1] = Math.max(this.limits[zone + 1], Number(value));
  }

  private cover(end: number): void {
    const needed = 2 * ((end >> ZONE_BITS) + 1);
    if (needed > this.limits.length) this.limits = resized(this.limits, grownCapacity(needed));
    while (this.covered < end) {
      const row = this.covered++;
      if (row % (1 << ZONE_BITS) === 0) {
        this.limits[2 * (row >> ZONE_BITS)] = Number.POSITIVE_INFINITY;
        this.limits[2 * (row >> ZONE_BITS) + 1] = Number.NEGATIVE_INFINITY;
      }
      this.widen(row);
    }
  }
}
