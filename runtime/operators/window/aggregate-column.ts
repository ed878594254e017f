import type { Row, Value } from "../../values/value.js";
import type { Accumulator, AccumulatorFactory } from "../accumulator.js";
import type { Edge } from "./frames.js";
import type { WindowColumn } from "./window.js";

/** A frame of up to this many rows is added up afresh, which rounds just as Spark does. */
const NARROW = 16;

type Feed = (accumulator: Accumulator, row: Row) => void;

export function aggregateColumn(
  create: AccumulatorFactory,
  positions: readonly number[],
  skipsNulls: boolean,
  filterPosition: number | null,
  startEdge: Edge,
  endEdge: Edge,
): WindowColumn {
  const feed: Feed = (accumulator, row) => {
    if (filterPosition !== null && row[filterPosition] !== true) return;
    if (positions.length === 1) {
      if (!skipsNulls || row[positions[0]] !== null) accumulator.add(row[positions[0]]);
      return;
    }
    const values = positions.map((position) => row[position]);
    if (!skipsNulls || !values.includes(null)) accumulator.add(...values);
  };
  return function* (context, partition) {
    const [startOf, endOf] = [startEdge(partition, "start"), endEdge(partition, "end")];
    const frame = new MovingFrame(partition.rows, create, feed);
    const results: Value[] = [];
    for (let position = 0; position < partition.rows.length; position++) {
      const start = startOf(position);
      context.fuel -= 1 + frame.moveTo(start, Math.max(start, endOf(position)));
      results.push(frame.result());
      if (context.fuel <= 0) yield;
    }
    return results;
  };
}

/**
 * An aggregate over a range of rows whose ends only move forward. The range is split at `pivot`: `tail` grows with
 * the rows after it, and for each row before it `heads` has the aggregate from there to the pivot. So each row is added
 * at most twice. Accumulators that cannot merge keep the pivot at the start, and begin again when that moves.
 */
class MovingFrame {
  private start = 0;
  private pivot = 0;
  private end = 0;
  private heads: Accumulator[] = [];
  private tail: Accumulator;
  private known: Value | undefined;

  constructor(
    private readonly rows: readonly Row[],
    private readonly create: AccumulatorFactory,
    private readonly feed: Feed,
  ) {
    this.tail = create();
  }

  /** Gives the number of rows that it had to read. */
  moveTo(start: number, end: number): number {
    if (start === this.start && end === this.end) return 0;
    const work = start > this.pivot ? end - start : end - this.end;
    if (start > this.pivot) this.split(start, this.tail.merge && end - start > NARROW ? end : start);
    while (this.end < end) this.feed(this.tail, this.rows[this.end++]);
    this.start = start;
    this.known = undefined;
    return work;
  }

  result(): Value {
    if (this.known === undefined) this.known = this.whole().result();
    return this.known;
  }

  private whole(): Accumulator {
    if (this.start === this.pivot) return this.tail;
    const whole = this.create();
    whole.merge?.(this.heads[this.pivot - 1 - this.start]);
    whole.merge?.(this.tail);
    return whole;
  }

  private split(start: number, pivot: number): void {
    if (this.heads.length > 0) this.heads = [];
    for (let position = pivot - 1; position >= start; position--) {
      const head = this.create();
      this.feed(head, this.rows[position]);
      if (this.heads.length > 0) head.merge?.(this.heads[this.heads.length - 1]);
      this.heads.push(head);
    }
    this.pivot = this.end = pivot;
    this.tail = this.create();
  }
}
