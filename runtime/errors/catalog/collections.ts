export const COMPARATOR_RETURNS_NULL = {
  name: "COMPARATOR_RETURNS_NULL",
  state: "22004",
  message: "The comparator of array_sort gave NULL. It must give a negative number, zero or a positive number.",
} as const;

export const DUPLICATED_MAP_KEY = {
  name: "DUPLICATED_MAP_KEY",
  state: "23505",
  message: "The map would have the key {key} twice.",
} as const;

export const INVALID_ARRAY_INDEX = {
  name: "INVALID_ARRAY_INDEX",
  state: "22003",
  message: "The index {indexValue} is outside an array of {arraySize} elements. get gives NULL instead.",
} as const;

export const INVALID_ARRAY_INDEX_IN_ELEMENT_AT = {
  name: "INVALID_ARRAY_INDEX_IN_ELEMENT_AT",
  state: "22003",
  message: "The position {indexValue} is outside an array of {arraySize} elements. try_element_at gives NULL instead.",
} as const;

export const INVALID_INDEX_OF_ZERO = {
  name: "INVALID_INDEX_OF_ZERO",
  state: "22003",
  message: "There is no position 0: the first is 1, and the last is -1.",
} as const;

export const INVALID_VECTOR_NORM_DEGREE = {
  name: "INVALID_VECTOR_NORM_DEGREE",
  state: "22023",
  message: "The degree of a norm is 1, 2 or infinity, not {degree}.",
} as const;

export const NULL_MAP_KEY = {
  name: "NULL_MAP_KEY",
  state: "2200E",
  message: "The key of a map cannot be NULL.",
} as const;

export const VECTOR_DIMENSION_MISMATCH = {
  name: "VECTOR_DIMENSION_MISMATCH",
  state: "22000",
  message: "The vectors differ in length: {leftDim} and {rightDim}.",
} as const;
