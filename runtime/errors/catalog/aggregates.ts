export const APPROX_TOP_K_MAX_ITEMS_TRACKED_LESS_THAN_K = {
  name: "APPROX_TOP_K_MAX_ITEMS_TRACKED_LESS_THAN_K",
  state: "22023",
  message: "approx_top_k cannot give {k} items while it tracks only {maxItemsTracked}.",
} as const;

export const APPROX_TOP_K_NON_POSITIVE_ARG = {
  name: "APPROX_TOP_K_NON_POSITIVE_ARG",
  state: "22023",
  message: "The {argName} of approx_top_k must be at least 1, and is {argValue}.",
} as const;

export const COUNTER_DIFF_NEGATIVE_COUNTER_VALUE = {
  name: "COUNTER_DIFF_NEGATIVE_COUNTER_VALUE",
  state: "22003",
  message: "counter_diff met a negative counter.",
} as const;

export const COUNTER_DIFF_START_TIME_DECREASED = {
  name: "COUNTER_DIFF_START_TIME_DECREASED",
  state: "22023",
  message: "counter_diff met a start time before that of the previous row.",
} as const;

export const FAILED_FUNCTION_CALL = { name: "FAILED_FUNCTION_CALL", state: "38000", message: "{detail}" } as const;

export const INVALID_BITMAP_POSITION = {
  name: "INVALID_BITMAP_POSITION",
  state: "22003",
  message: "A bitmap has the positions 0 to 32767, and {bitPosition} is not one of them.",
} as const;

export const INVALID_WITHIN_GROUP_EXPRESSION = {
  name: "INVALID_WITHIN_GROUP_EXPRESSION",
  state: "42K0K",
  message: "{detail}",
} as const;

export const NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION = {
  name: "NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION",
  state: "22003",
  message: "A frequency cannot be negative, and this one is {negativeValue}.",
} as const;
