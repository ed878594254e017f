import { type Context, FUEL } from "../../context.js";
import type { Steps } from "../../steps.js";

/** A stable sort that offers turns: the host sorts short runs, which are then merged. */
export function* mergeSort<Item>(
  context: Context,
  items: readonly Item[],
  compare: (left: Item, right: Item) => number,
): Steps<Item[]> {
  let runs: Item[][] = [];
  for (let start = 0; start < items.length; start += FUEL) {
    runs.push(items.slice(start, start + FUEL).sort(compare));
    if (items.length > FUEL) yield;
  }
  while (runs.length > 1) {
    const longer: Item[][] = [];
    for (let index = 0; index < runs.length; index += 2) {
      longer.push(index + 1 < runs.length ? yield* merge(context, runs[index], runs[index + 1], compare) : runs[index]);
    }
    runs = longer;
  }
  return runs[0] ?? [];
}

function* merge<Item>(
  context: Context,
  earlier: readonly Item[],
  later: readonly Item[],
  compare: (left: Item, right: Item) => number,
): Steps<Item[]> {
  const merged: Item[] = [];
  let left = 0;
  let right = 0;
  while (left < earlier.length && right < later.length) {
    merged.push(compare(earlier[left], later[right]) <= 0 ? earlier[left++] : later[right++]);
    if (--context.fuel <= 0) yield;
  }
  return merged.concat(earlier.slice(left), later.slice(right));
}
