export function nullableAnd(left: boolean | null, right: boolean | null): boolean | null {
  return left === false || right === false ? false : left && right;
}

export function nullableOr(left: boolean | null, right: boolean | null): boolean | null {
  return left === true || right === true ? true : left === null ? null : right;
}
