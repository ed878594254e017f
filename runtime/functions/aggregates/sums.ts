import { ARITHMETIC_OVERFLOW, condition, INTERVAL_ARITHMETIC_OVERFLOW } from "../../errors/index.js";
import type { Accumulator, AccumulatorFactory } from "../../operators/accumulator.js";
import { divideHalfUp, fitsPrecision, powerOfTen } from "../../values/decimal.js";
import { addExact, fitsLong, multiplyExact, wrapLong } from "../../values/long.js";
import type { Long } from "../../values/value.js";

class Count implements Accumulator {
  private count = 0;

  add(): void {
    this.count++;
  }

  merge(later: Count): void {
    this.count += later.count;
  }

  result(): number {
    return this.count;
  }
}

export const countAccumulator: AccumulatorFactory = () => new Count();

class DoubleSum implements Accumulator {
  private total = 0;
  private empty = true;

  add(value: number): void {
    this.total += value;
    this.empty = false;
  }

  merge(later: DoubleSum): void {
    if (!later.empty) this.add(later.total);
  }

  result(): number | null {
    return this.empty ? null : this.total;
  }
}

export const doubleSumAccumulator: AccumulatorFactory = () => new DoubleSum();

/** What an exact sum adds up: 32-bit months, a 64-bit type, or a DECIMAL of that precision. */
export type SumDomain = "bigint" | "months" | "microseconds" | number;
export type OnOverflow = "raise" | "null" | "wrap";

/** A total that leaves its type at any point has overflowed, even if later values would bring it back. */
class ExactSum implements Accumulator {
  private total: Long = 0;
  private empty = true;
  private overflowed = false;

  constructor(
    private readonly domain: SumDomain,
    private readonly onOverflow: OnOverflow,
  ) {}

  add(value: Long): void {
    const total = addExact(this.total, value);
    this.total = total;
    this.empty = false;
    if ((typeof total === "bigint" || Math.abs(total) > 0x7fffffff) && !this.fits(total)) this.overflow();
  }

  merge(later: ExactSum): void {
    if (!later.empty) this.add(later.total);
    this.overflowed ||= later.overflowed;
  }

  result(): Long | null {
    return this.empty || this.overflowed ? null : this.total;
  }

  private fits(total: Long): boolean {
    if (typeof this.domain === "number") return fitsPrecision(total, this.domain);
    return this.domain === "months" ? total === -0x80000000 : fitsLong(total);
  }

  private overflow(): void {
    const { domain, onOverflow } = this;
    if (onOverflow === "wrap") this.total = wrapLong(this.total);
    else if (onOverflow === "null") this.overflowed = true;
    else if (domain === "months" || domain === "microseconds") throw condition(INTERVAL_ARITHMETIC_OVERFLOW, {});
    else throw condition(ARITHMETIC_OVERFLOW, { type: domain === "bigint" ? "BIGINT" : `${domain} digits` });
  }
}

export function exactSumAccumulator(domain: SumDomain, onOverflow: OnOverflow): AccumulatorFactory {
  return () => new ExactSum(domain, onOverflow);
}

/** The mean of whole units, with `extraDigits` more digits. */
export function exactMean(total: Long, count: Long, extraDigits: number): Long {
  return divideHalfUp(multiplyExact(total, powerOfTen(extraDigits)), count);
}

export const meanOfMonths = (total: number, count: Long): number => divideHalfUp(total, count) as number;
export const meanOfDoubles = (total: number, count: Long): number => total / (count as number);
