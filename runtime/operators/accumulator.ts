import type { Row, Value } from "../values/value.js";

/** The state of one aggregate in one group. */
export interface Accumulator {
  add(...values: Value[]): void;
  /** May be called after each `add`, as a window does. */
  result(): Value;
  /** Takes in what `later` has seen, and leaves it as it is. With this, a sliding frame of any width costs the same. */
  merge?(later: this): void;
}

export type AccumulatorFactory = () => Accumulator;

/** One sorted partition, as a window function that is no aggregate sees it. Positions count from 0; ends are exclusive. */
export interface WindowPartition {
  /** For each row, the values of the function's arguments. */
  readonly arguments: readonly Row[];
  peersStart(position: number): number;
  peersEnd(position: number): number;
  frameStart(position: number): number;
  frameEnd(position: number): number;
}

/** Gives one value for each row of the partition. */
export type WindowFunction = (partition: WindowPartition) => Value[];
