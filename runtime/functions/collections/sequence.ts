import { condition, INVALID_PARAMETER_VALUE } from "../../errors/index.js";
import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import { type Long, toLong } from "../../values/value.js";
import type { UnaryCallback } from "./callbacks.js";

/** The number of steps from `start` that do not pass `stop`. */
function countSteps(start: Long, stop: Long, step: Long): number {
  if (start === stop) return 0;
  if (step === 0 || step > 0 !== stop > start) {
    throw condition(INVALID_PARAMETER_VALUE, {
      detail: "The step of a sequence must lead from its start to its stop.",
    });
  }
  const steps = (BigInt(stop) - BigInt(start)) / BigInt(step);
  checkLimit(COLLECTION_SIZE, steps + 1n);
  return Number(steps);
}

export function integerSequence(start: Long, stop: Long, step: Long = start <= stop ? 1 : -1): Long[] {
  const steps = countSteps(start, stop, step);
  const elements: Long[] = [];
  const isSafe =
    typeof start === "number" &&
    typeof step === "number" &&
    Number.isSafeInteger(Math.abs(start) + Math.abs(step * steps));
  for (let index = 0; index <= steps; index++) {
    elements.push(isSafe ? start + index * step : toLong(BigInt(start) + BigInt(index) * BigInt(step)));
  }
  return elements;
}

/** Months and days differ in length, so each element is found anew from the start. */
export function calendarSequence(stop: Long, afterSteps: UnaryCallback): Long[] | null {
  const elementAt = afterSteps as (steps: number) => Long | null;
  const [start, second] = [elementAt(0), elementAt(1)];
  if (start === null || second === null) return null;
  countSteps(start, stop, toLong(BigInt(second) - BigInt(start)));
  const elements = [start];
  let next: Long | null = second;
  while (start !== stop && next !== null && (start < stop ? next <= stop : next >= stop)) {
    checkLimit(COLLECTION_SIZE, elements.push(next));
    next = elementAt(elements.length);
  }
  return elements;
}
