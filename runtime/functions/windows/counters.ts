import {
  COUNTER_DIFF_NEGATIVE_COUNTER_VALUE,
  COUNTER_DIFF_START_TIME_DECREASED,
  condition,
} from "../../errors/index.js";
import type { WindowFunction } from "../../operators/accumulator.js";
import { subtractExact } from "../../values/long.js";
import type { Long } from "../../values/value.js";

type Reading = readonly [counter: Long | null, startTime?: Long | null];

/** How much a counter has grown since its last reading. It is NULL after a reset: a drop, or a later start time. */
export function windowCounterGrowth(form: "exact" | "float" | "double"): WindowFunction {
  const subtract = (later: Long, earlier: Long): Long => {
    if (form === "exact") return subtractExact(later, earlier);
    return form === "float" ? Math.fround(Number(later) - Number(earlier)) : Number(later) - Number(earlier);
  };
  return (partition) => {
    let previous: Reading = [null];
    return (partition.arguments as readonly Reading[]).map((reading) => {
      const [[counter, start = null], [lastCounter, lastStart = null]] = [reading, previous];
      if (counter === null) return null;
      if (counter < 0) throw condition(COUNTER_DIFF_NEGATIVE_COUNTER_VALUE, {});
      const timed = start !== null && lastStart !== null;
      if (timed && start < lastStart) throw condition(COUNTER_DIFF_START_TIME_DECREASED, {});
      previous = reading;
      const wasReset = lastCounter === null || counter < lastCounter || (timed && start > lastStart);
      return wasReset ? null : subtract(counter, lastCounter);
    });
  };
}
