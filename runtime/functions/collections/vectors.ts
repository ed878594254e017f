// Vectors are arrays of FLOAT, and every step rounds to one. A NULL element makes the result NULL.

import { condition, INVALID_VECTOR_NORM_DEGREE, VECTOR_DIMENSION_MISMATCH } from "../../errors/index.js";
import type { Value } from "../../values/value.js";

type Vector = readonly Value[];

function sumOverPairs(left: Vector, right: Vector, term: (left: number, right: number) => number): number | null {
  if (left.length !== right.length) {
    throw condition(VECTOR_DIMENSION_MISMATCH, { leftDim: String(left.length), rightDim: String(right.length) });
  }
  if (left.includes(null) || right.includes(null)) return null;
  return left.reduce<number>(
    (sum, element, at) => Math.fround(sum + Math.fround(term(element as number, right[at] as number))),
    0,
  );
}

const squareRoot = (value: number | null): number | null => value && Math.fround(Math.sqrt(value));

export const vectorInnerProduct = (left: Vector, right: Vector): number | null =>
  sumOverPairs(left, right, (first, second) => first * second);

export const vectorDistance = (left: Vector, right: Vector): number | null =>
  squareRoot(sumOverPairs(left, right, (first, second) => Math.fround(first - second) ** 2));

export function vectorCosine(left: Vector, right: Vector): number | null {
  const product = vectorInnerProduct(left, right);
  const norms = Math.sqrt((vectorInnerProduct(left, left) ?? 0) * (vectorInnerProduct(right, right) ?? 0));
  return product === null || norms === 0 ? null : Math.fround(product / norms);
}

export function vectorNorm(vector: Vector, degree = 2): number | null {
  if (degree === 1) return sumOverPairs(vector, vector, Math.abs);
  if (degree === 2) return squareRoot(vectorInnerProduct(vector, vector));
  if (degree !== Number.POSITIVE_INFINITY) throw condition(INVALID_VECTOR_NORM_DEGREE, { degree: String(degree) });
  if (vector.includes(null)) return null;
  return vector.reduce<number>((greatest, element) => Math.max(greatest, Math.abs(element as number)), 0);
}

export function normalizeVector(vector: Vector, degree = 2): number[] | null {
  const norm = vectorNorm(vector, degree);
  if (norm === null || (norm === 0 && vector.length > 0)) return null;
  return vector.map((element) => Math.fround((element as number) / norm));
}
