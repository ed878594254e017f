import type { Context } from "../../context.js";
import type { Steps } from "../../steps.js";
import type { Row, Value } from "../../values/value.js";
import type { WindowFunction } from "../accumulator.js";
import type { SortColumn } from "../sort/order.js";
import { sortRows } from "../sort/sort.js";
import { type Edge, endOfRun, Partition } from "./frames.js";

/** Computes one call for each row of a partition. */
export type WindowColumn = (context: Context, partition: Partition) => Steps<Value[]>;

/** Gives the first `width` values of each row, followed by those of `columns`. */
export function windowOperator(
  width: number,
  partitioning: readonly SortColumn[],
  order: readonly SortColumn[],
  columns: readonly WindowColumn[],
): (context: Context, rows: Row[]) => Steps<Row[]> {
  return function* (context, rows) {
    const sorted = yield* sortRows(context, rows, [...partitioning, ...order]);
    const output: Row[] = [];
    while (output.length < sorted.length) {
      const partition = new Partition(
        sorted.slice(output.length, endOfRun(sorted, output.length, partitioning)),
        order,
      );
      const results: Value[][] = [];
      for (const column of columns) results.push(yield* column(context, partition));
      extendRows(partition.rows, width, results, output);
    }
    return output;
  };
}

function extendRows(rows: readonly Row[], width: number, results: readonly Value[][], output: Row[]): void {
  for (let position = 0; position < rows.length; position++) {
    const row = new Array<Value>(width + results.length);
    for (let index = 0; index < width; index++) row[index] = rows[position][index];
    for (let index = 0; index < results.length; index++) row[width + index] = results[index][position];
    output.push(row);
  }
}

export function functionColumn(
  compute: WindowFunction,
  positions: readonly number[],
  startEdge: Edge,
  endEdge: Edge,
): WindowColumn {
  const none: Row = [];
  return function* (context, partition) {
    context.fuel -= partition.rows.length;
    if (context.fuel <= 0) yield;
    return compute({
      arguments: partition.rows.map((row) => (positions.length > 0 ? positions.map((at) => row[at]) : none)),
      peersStart: (position) => partition.peersAt("start")[position],
      peersEnd: (position) => partition.peersAt("end")[position],
      frameStart: startEdge(partition, "start"),
      frameEnd: endEdge(partition, "end"),
    });
  };
}
