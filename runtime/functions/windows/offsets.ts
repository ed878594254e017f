import type { WindowFunction } from "../../operators/accumulator.js";
import type { Row, Value } from "../../values/value.js";

/** The first arguments that count, and for each position (and the end) how many of them come before it. */
function candidatesAmong(rows: readonly Row[], ignoresNulls: boolean): { values: Value[]; before: number[] } {
  const values: Value[] = [];
  const before = [0];
  for (const row of rows) {
    if (!ignoresNulls || row[0] !== null) values.push(row[0]);
    before.push(values.length);
  }
  return { values, before };
}

/** `lead`, and `lag` with a negative offset. Its arguments are the value and the default. */
export function windowOffset(offset: number, ignoresNulls: boolean): WindowFunction {
  return ({ arguments: rows }) => {
    const { values, before } = candidatesAmong(rows, ignoresNulls && offset !== 0);
    return rows.map((row, position) => {
      const target = offset > 0 ? before[position + 1] + offset - 1 : before[position] + offset;
      return target >= 0 && target < values.length ? values[target] : row[1];
    });
  };
}

export function windowNthValue(nth: number, ignoresNulls: boolean): WindowFunction {
  return ({ arguments: rows, frameStart, frameEnd }) => {
    const { values, before } = candidatesAmong(rows, ignoresNulls);
    return rows.map((_, position) => {
      const target = before[frameStart(position)] + nth - 1;
      return target < before[frameEnd(position)] ? values[target] : null;
    });
  };
}
