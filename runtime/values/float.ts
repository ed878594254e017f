export const addDouble = (left: number, right: number): number => left + right;
export const subtractDouble = (left: number, right: number): number => left - right;
export const multiplyDouble = (left: number, right: number): number => left * right;
export const divideDouble = (dividend: number, divisor: number): number => dividend / divisor;
export const remainderDouble = (dividend: number, divisor: number): number => dividend % divisor;
export const negateDouble = (value: number): number => -value;
export const absDouble = (value: number): number => Math.abs(value);

/** FLOAT arithmetic is DOUBLE arithmetic rounded by this, which gives the same result. */
export const doubleToFloat = (value: number): number => Math.fround(value);

/** As Java prints it: `1.0`, `0.001`, `1.0E7`. */
export function doubleToString(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const shortest = value.toExponential();
  return (shortest.includes(".") ? shortest : value.toExponential(1)).replace(/e\+?/, "E");
}

/** The DOUBLE with the fewest digits, but at least two, that rounds to this FLOAT. */
export function shortestFloat(value: number): number {
  if (value === 0) return value;
  for (let digits = 2; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}

export const floatToString = (value: number): string => doubleToString(shortestFloat(value));
