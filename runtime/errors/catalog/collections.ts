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
