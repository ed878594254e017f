import { condition, VECTOR_DIMENSION_MISMATCH } from "../../errors/index.js";
import type { AccumulatorFactory } from "../../operators/accumulator.js";

/** Adds up arrays of FLOATs element by element, and passes over those with a NULL. */
export function vectorAccumulator(outcome: "sum" | "mean"): AccumulatorFactory {
  return () => {
    let totals: Float32Array | undefined;
    let count = 0;
    return {
      add(vector: readonly (number | null)[]) {
        if (vector.includes(null)) return;
        totals ??= new Float32Array(vector.length);
        if (totals.length !== vector.length) {
          throw condition(VECTOR_DIMENSION_MISMATCH, {
            leftDim: String(totals.length),
            rightDim: String(vector.length),
          });
        }
        for (const [index, element] of vector.entries()) totals[index] += element ?? 0;
        count++;
      },
      result: () =>
        totals ? Array.from(totals, (total) => Math.fround(outcome === "sum" ? total : total / count)) : null,
    };
  };
}
