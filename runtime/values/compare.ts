import type { Value } from "./value.js";

/** Orders two values of one type. Neither is NULL. */
export type Comparator = (left: Value, right: Value) => number;

/** For the types whose order is JavaScript's. */
export function compareNatively(left: Value, right: Value): number {
  return (left as number) < (right as number) ? -1 : left === right ? 0 : 1;
}

/** NaN equals itself and is greater than any other number, and -0 equals 0. */
export function compareDoubles(left: Value, right: Value): number {
  if ((left as number) < (right as number)) return -1;
  if ((left as number) > (right as number)) return 1;
  return left === right ? 0 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** By code point. JavaScript's `<` goes by UTF-16 unit, which puts U+FFFD after an emoji. */
export function compareStrings(leftValue: Value, rightValue: Value): number {
  const left = leftValue as string;
  const right = rightValue as string;
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const leftUnit = left.charCodeAt(index);
    const rightUnit = right.charCodeAt(index);
    if (leftUnit !== rightUnit) return codePointRank(leftUnit) - codePointRank(rightUnit);
  }
  return left.length - right.length;
}

const codePointRank = (unit: number): number => ((unit & 0xf800) === 0xd800 ? unit + 0x10000 : unit);

export function compareBinaries(leftValue: Value, rightValue: Value): number {
  const left = leftValue as Uint8Array;
  const right = rightValue as Uint8Array;
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left[index] !== right[index]) return left[index] - right[index];
  }
  return left.length - right.length;
}

/** Inside an array or a struct, NULL equals NULL and comes first. */
function sequenceComparator(comparatorAt: (index: number) => Comparator): Comparator {
  return (leftValue, rightValue) => {
    const left = leftValue as readonly Value[];
    const right = rightValue as readonly Value[];
    const shared = Math.min(left.length, right.length);
    for (let index = 0; index < shared; index++) {
      if (left[index] === right[index]) continue;
      if (left[index] === null) return -1;
      if (right[index] === null) return 1;
      const order = comparatorAt(index)(left[index], right[index]);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  };
}

export const arrayComparator = (element: Comparator): Comparator => sequenceComparator(() => element);
export const structComparator = (fields: readonly Comparator[]): Comparator =>
  sequenceComparator((index) => fields[index]);
