import type { Row } from "../../values/value.js";
import { compareInColumn, compareRows, type SortColumn } from "../sort/order.js";

/** The sorted rows that have one value of PARTITION BY. */
export class Partition {
  private peers: { readonly start: Int32Array; readonly end: Int32Array } | undefined;

  constructor(
    readonly rows: readonly Row[],
    private readonly order: readonly SortColumn[],
  ) {}

  /** For each row, the edge of the rows that ORDER BY does not tell from it. */
  peersAt(side: Side): Int32Array {
    if (this.peers === undefined) {
      const { rows } = this;
      this.peers = { start: new Int32Array(rows.length), end: new Int32Array(rows.length) };
      for (let start = 0, end = 0; start < rows.length; start = end) {
        end = endOfRun(rows, start, this.order);
        for (let position = start; position < end; position++) {
          this.peers.start[position] = start;
          this.peers.end[position] = end;
        }
      }
    }
    return this.peers[side];
  }
}

/** The first position after `start` whose row differs in `columns`. */
export function endOfRun(rows: readonly Row[], start: number, columns: readonly SortColumn[]): number {
  let end = start + 1;
  while (end < rows.length && compareRows(columns, rows[start], rows[end]) === 0) end++;
  return end;
}

export type Side = "start" | "end";

/** Says where the frame of the row at a position starts, or ends. Neither ever moves back from one row to the next. */
export type Edge = (partition: Partition, side: Side) => (position: number) => number;

export function partitionEdge(): Edge {
  return ({ rows }, side) =>
    () =>
      side === "start" ? 0 : rows.length;
}

export function peersEdge(): Edge {
  return (partition, side) => (position) => partition.peersAt(side)[position];
}

export function rowsEdge(offset: number): Edge {
  return ({ rows }, side) => {
    const distance = side === "start" ? offset : offset + 1;
    return (position) => Math.max(0, Math.min(rows.length, position + distance));
  };
}

/** A NULL key has a NULL boundary, so its frame reaches just its peers. */
export function valueEdge(key: SortColumn, boundaryPosition: number): Edge {
  return ({ rows }, side) => {
    const liesBefore = (row: Row, current: Row): boolean => {
      const order = compareInColumn(key, row[key.position], current[boundaryPosition]);
      return side === "start" ? order < 0 : order <= 0;
    };
    let edge = 0;
    const edges = rows.map((current) => {
      while (edge < rows.length && liesBefore(rows[edge], current)) edge++;
      return edge;
    });
    return (position) => edges[position];
  };
}
