type TypedArray = Uint8Array | Int32Array | Float64Array;

/** A copy of the array with room for `length` elements. The new ones are 0. */
export function resized<Elements extends TypedArray>(array: Elements, length: number): Elements {
  const copy = new (array.constructor as new (length: number) => Elements)(length);
  copy.set(length < array.length ? array.subarray(0, length) : array);
  return copy;
}
