type TypedArray = Uint8Array | Int32Array | Float64Array;

/** A copy of the array with room for `length` elements. The new ones are 0. */
export function resized<Elements extends TypedArray>(array: Elements, length: number): Elements {
  const copy = new (array.constructor as new (length: number) => Elements)(length);
  copy.set(length < array.length ? array.subarray(0, length) : array);
  return copy;
}

/** The next size of a growing array. Making a typed array costs as much as filling a thousand places, so small ones leap. */
export function grownCapacity(capacity: number): number {
  if (capacity < 16) return 16;
  return capacity < 1024 ? 8 * capacity : capacity < 1 << 20 ? 2 * capacity : Math.ceil(1.5 * capacity);
}
