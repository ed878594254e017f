import type { Accumulator, AccumulatorFactory } from "../../operators/accumulator.js";
import type { Long, Value } from "../../values/value.js";
import { truncateToLong } from "./percentiles.js";

/** How the centre of a bin becomes a value of the column's type. */
export type CentreForm = "double" | "float" | "truncated" | "rounded";

/** Ben-Haim and Tom-Tov's streaming histogram: when there is one bin too many, the two closest become one. */
class Histogram implements Accumulator {
  private readonly bins: { centre: number; height: number }[] = [];
  /** Spark breaks ties with java.util.Random, from this seed. */
  private seed = 31183n ^ 0x5deece66dn;

  constructor(
    private readonly binCount: number,
    private readonly form: CentreForm,
  ) {}

  add(given: Long): void {
    const { bins } = this;
    const value = Number(given);
    const place = bins.findLastIndex(({ centre }) => centre <= value);
    if (place >= 0 && bins[place].centre === value) bins[place].height++;
    else bins.splice(place + 1, 0, { centre: value, height: 1 });
    if (bins.length <= this.binCount) return;
    const first = this.closestPair();
    const [low, high] = [bins[first], bins[first + 1]];
    const height = low.height + high.height;
    bins.splice(first, 2, {
      centre: low.centre * (low.height / height) + (high.centre / height) * high.height,
      height,
    });
  }

  result(): Value {
    return this.bins.length === 0 ? null : this.bins.map(({ centre, height }) => [this.valueAt(centre), height]);
  }

  private valueAt(centre: number): Long {
    if (this.form === "double" || this.form === "float") return this.form === "float" ? Math.fround(centre) : centre;
    return truncateToLong(this.form === "rounded" ? centre + Math.sign(centre) / 2 : centre);
  }

  private closestPair(): number {
    const distanceAt = (index: number): number => this.bins[index + 1].centre - this.bins[index].centre;
    let closest = 0;
    let ties = 1;
    for (let index = 1; index < this.bins.length - 1; index++) {
      if (distanceAt(index) < distanceAt(closest)) [closest, ties] = [index, 1];
      else if (distanceAt(index) === distanceAt(closest) && this.random() <= 1 / ++ties) closest = index;
    }
    return closest;
  }

  private random(): number {
    const next = (bits: bigint): number => {
      this.seed = BigInt.asUintN(48, this.seed * 0x5deece66dn + 11n);
      return Number(this.seed >> (48n - bits));
    };
    return (next(26n) * 2 ** 27 + next(27n)) / 2 ** 53;
  }
}

export function histogramAccumulator(binCount: number, form: CentreForm): AccumulatorFactory {
  return () => new Histogram(binCount, form);
}
