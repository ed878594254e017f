import type { WindowFunction } from "../../operators/accumulator.js";

export const windowRowNumber: WindowFunction = (partition) => partition.arguments.map((_, position) => position + 1);

export const windowRank: WindowFunction = (partition) =>
  partition.arguments.map((_, position) => partition.peersStart(position) + 1);

export const windowDenseRank: WindowFunction = (partition) => {
  let rank = 0;
  return partition.arguments.map((_, position) => (partition.peersStart(position) === position ? ++rank : rank));
};

export const windowPercentRank: WindowFunction = (partition) =>
  partition.arguments.map((_, position, { length }) =>
    length > 1 ? partition.peersStart(position) / (length - 1) : 0,
  );

export const windowCumulativeDistribution: WindowFunction = (partition) =>
  partition.arguments.map((_, position, { length }) => partition.peersEnd(position) / length);

/** The rows that do not divide evenly go to the first buckets. */
export function windowTiles(buckets: number): WindowFunction {
  return ({ arguments: rows }) => {
    const size = Math.floor(rows.length / buckets);
    const larger = rows.length % buckets;
    return rows.map((_, position) =>
      position < larger * (size + 1)
        ? Math.floor(position / (size + 1)) + 1
        : Math.floor((position - larger) / size) + 1,
    );
  };
}
