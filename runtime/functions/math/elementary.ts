import { type Long, toLong } from "../../values/value.js";

export const squareRoot = (value: number): number => Math.sqrt(value);
export const cubeRoot = (value: number): number => Math.cbrt(value);
export const exponential = (value: number): number => Math.exp(value);
export const exponentialMinusOne = (value: number): number => Math.expm1(value);
export const raiseToPower = (base: number, exponent: number): number => base ** exponent;
export const hypotenuse = (x: number, y: number): number => Math.hypot(x, y);
export const signOf = (value: Long): number => Math.sign(Number(value));
export const isNotANumber = (value: number): boolean => Number.isNaN(value);

// A logarithm outside its domain is NULL.
export const naturalLogarithm = (value: number): number | null => (value <= 0 ? null : Math.log(value));
export const commonLogarithm = (value: number): number | null => (value <= 0 ? null : Math.log10(value));
export const binaryLogarithm = (value: number): number | null => logarithmToBase(2, value);
export const logarithmOfOnePlus = (value: number): number | null => (value <= -1 ? null : Math.log1p(value));
export const logarithmToBase = (base: number, value: number): number | null =>
  base <= 0 || value <= 0 ? null : Math.log(value) / Math.log(base);

export const sine = (angle: number): number => Math.sin(angle);
export const cosine = (angle: number): number => Math.cos(angle);
export const tangent = (angle: number): number => Math.tan(angle);
export const cotangent = (angle: number): number => 1 / Math.tan(angle);
export const secant = (angle: number): number => 1 / Math.cos(angle);
export const cosecant = (angle: number): number => 1 / Math.sin(angle);
export const arcSine = (value: number): number => Math.asin(value);
export const arcCosine = (value: number): number => Math.acos(value);
export const arcTangent = (value: number): number => Math.atan(value);

/** Spark reads -0 as 0 here. */
export const angleOfPoint = (y: number, x: number): number => Math.atan2(y + 0, x + 0);

export const hyperbolicSine = (value: number): number => Math.sinh(value);
export const hyperbolicCosine = (value: number): number => Math.cosh(value);
export const hyperbolicTangent = (value: number): number => Math.tanh(value);
export const inverseHyperbolicSine = (value: number): number => Math.asinh(value);
export const inverseHyperbolicCosine = (value: number): number => Math.acosh(value);
export const inverseHyperbolicTangent = (value: number): number => Math.atanh(value);

export const radiansToDegrees = (angle: number): number => angle * (180 / Math.PI);
export const degreesToRadians = (angle: number): number => angle * (Math.PI / 180);

/** NULL unless it fits in a BIGINT. */
export function factorialOf(value: number): Long | null {
  if (value < 0 || value > 20) return null;
  let product = 1n;
  for (let factor = 2n; factor <= value; factor++) product *= factor;
  return toLong(product);
}
