// Running moments about the mean, after Welford and Pébay. They lose no digits to cancellation, as sums of powers do.

import type { Accumulator, AccumulatorFactory } from "../../operators/accumulator.js";

export type Statistic = keyof typeof STATISTICS;
export type PairStatistic = keyof typeof PAIR_STATISTICS;

const STATISTICS = {
  var_pop: ({ count, m2 }: Moments) => m2 / count,
  var_samp: ({ count, m2 }: Moments) => (count === 1 ? null : m2 / (count - 1)),
  stddev_pop: ({ count, m2 }: Moments) => Math.sqrt(m2 / count),
  stddev_samp: ({ count, m2 }: Moments) => (count === 1 ? null : Math.sqrt(m2 / (count - 1))),
  skewness: ({ count, m2, m3 }: Moments) => (m2 === 0 ? null : (Math.sqrt(count) * m3) / Math.sqrt(m2 * m2 * m2)),
  kurtosis: ({ count, m2, m4 }: Moments) => (m2 === 0 ? null : (count * m4) / (m2 * m2) - 3),
};

class Moments implements Accumulator {
  count = 0;
  mean = 0;
  m2 = 0;
  m3 = 0;
  m4 = 0;

  constructor(private readonly finish: (moments: Moments) => number | null) {}

  add(value: number): void {
    const delta = value - this.mean;
    const step = delta / ++this.count;
    const [deltaSquared, stepSquared] = [delta * delta, step * step];
    this.mean += step;
    this.m2 += delta * (delta - step);
    this.m3 = this.m3 - 3 * step * this.m2 + delta * (deltaSquared - stepSquared);
    this.m4 =
      this.m4 - 4 * step * this.m3 - 6 * stepSquared * this.m2 + delta * (delta * deltaSquared - step * stepSquared);
  }

  merge(later: Moments): void {
    if (later.count === 0) return;
    const { count: a, m2, m3 } = this;
    const b = later.count;
    const delta = later.mean - this.mean;
    const step = delta / (a + b);
    const spread = delta * step * a * b;
    this.count += b;
    this.mean += step * b;
    this.m2 += later.m2 + spread;
    this.m3 += later.m3 + spread * step * (a - b) + 3 * step * (a * later.m2 - b * m2);
    this.m4 +=
      later.m4 +
      step * step * (spread * (a * a - a * b + b * b) + 6 * (a * a * later.m2 + b * b * m2)) +
      4 * step * (a * later.m3 - b * m3);
  }

  result(): number | null {
    return this.count === 0 ? null : this.finish(this);
  }
}

export function momentsAccumulator(statistic: Statistic): AccumulatorFactory {
  return () => new Moments(STATISTICS[statistic]);
}

const PAIR_STATISTICS = {
  covar_pop: ({ count, xy }: PairMoments) => xy / count,
  covar_samp: ({ count, xy }: PairMoments) => (count === 1 ? null : xy / (count - 1)),
  corr: ({ xx, xy, yy }: PairMoments) => (xx * yy === 0 ? null : xy / Math.sqrt(xx * yy)),
  regr_sxx: ({ xx }: PairMoments) => xx,
  regr_sxy: ({ xy }: PairMoments) => xy,
  regr_syy: ({ yy }: PairMoments) => yy,
  regr_slope: ({ xx, xy }: PairMoments) => (xx === 0 ? null : xy / xx),
  regr_intercept: ({ xx, xy, xMean, yMean }: PairMoments) => (xx === 0 ? null : yMean - (xy / xx) * xMean),
  regr_r2: ({ xx, xy, yy }: PairMoments) => (xx === 0 ? null : yy === 0 ? 1 : (xy / Math.sqrt(xx * yy)) ** 2),
};

class PairMoments implements Accumulator {
  count = 0;
  xMean = 0;
  yMean = 0;
  xx = 0;
  xy = 0;
  yy = 0;

  constructor(private readonly finish: (moments: PairMoments) => number | null) {}

  add(y: number, x: number): void {
    const [dx, dy] = [x - this.xMean, y - this.yMean];
    this.count++;
    this.xMean += dx / this.count;
    this.yMean += dy / this.count;
    this.xx += dx * (x - this.xMean);
    this.xy += dy * (x - this.xMean);
    this.yy += dy * (y - this.yMean);
  }

  merge(later: PairMoments): void {
    if (later.count === 0) return;
    const [dx, dy] = [later.xMean - this.xMean, later.yMean - this.yMean];
    const share = later.count / (this.count + later.count);
    const weight = this.count * share;
    this.count += later.count;
    this.xMean += dx * share;
    this.yMean += dy * share;
    this.xx += later.xx + dx * dx * weight;
    this.xy += later.xy + dx * dy * weight;
    this.yy += later.yy + dy * dy * weight;
  }

  result(): number | null {
    return this.count === 0 ? null : this.finish(this);
  }
}

export function pairMomentsAccumulator(statistic: PairStatistic): AccumulatorFactory {
  return () => new PairMoments(PAIR_STATISTICS[statistic]);
}
