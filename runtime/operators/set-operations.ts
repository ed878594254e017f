import type { Context } from "../context.js";
import type { Steps } from "../steps.js";
import type { Row } from "../values/value.js";
import { type KeyFunctions, keysOfRow, TupleIndex } from "./tuple-index.js";

type SetOperator = (context: Context, left: readonly Row[], right: readonly Row[]) => Steps<Row[]>;

export function intersectOperator(keyFunctions: KeyFunctions, all: boolean): SetOperator {
  return setOperator(keyFunctions, (nth, inRight) => nth <= inRight && (all || nth === 1));
}

export function exceptOperator(keyFunctions: KeyFunctions, all: boolean): SetOperator {
  return setOperator(keyFunctions, (nth, inRight) => nth > inRight && (all || nth === 1));
}

/** `keeps` decides on the nth copy of a row on the left, given the number of copies on the right. */
function setOperator(keyFunctions: KeyFunctions, keeps: (nth: number, inRight: number) => boolean): SetOperator {
  return function* (context, left, right) {
    const index = new TupleIndex(keyFunctions.length);
    const inLeft: number[] = [];
    const inRight: number[] = [];
    const entryOf = (row: Row): number => {
      const entry = index.add(keysOfRow(row, keyFunctions));
      if (entry === inLeft.length) inLeft[entry] = inRight[entry] = 0;
      return entry;
    };
    for (const row of right) {
      inRight[entryOf(row)]++;
      if (--context.fuel <= 0) yield;
    }
    const kept: Row[] = [];
    for (const row of left) {
      const entry = entryOf(row);
      if (keeps(++inLeft[entry], inRight[entry])) kept.push(row);
      if (--context.fuel <= 0) yield;
    }
    return kept;
  };
}
