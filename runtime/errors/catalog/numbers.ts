export const ARITHMETIC_OVERFLOW = {
  name: "ARITHMETIC_OVERFLOW",
  state: "22003",
  message: "The result does not fit in {type}.",
} as const;

export const CAST_INVALID_INPUT = {
  name: "CAST_INVALID_INPUT",
  state: "22018",
  message: "The {sourceType} value {expression} cannot be read as {targetType}. try_cast gives NULL instead.",
} as const;

export const CAST_OVERFLOW = {
  name: "CAST_OVERFLOW",
  state: "22003",
  message: "The {sourceType} value {value} does not fit in {targetType}. try_cast gives NULL instead.",
} as const;

export const DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION = {
  name: "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION",
  state: "22003",
  message: "A DECIMAL has at most 38 digits, and this needs {precision}.",
} as const;

export const DIVIDE_BY_ZERO = {
  name: "DIVIDE_BY_ZERO",
  state: "22012",
  message: "Division by zero. try_divide gives NULL instead.",
} as const;

export const NUMERIC_VALUE_OUT_OF_RANGE = {
  name: "NUMERIC_VALUE_OUT_OF_RANGE",
  state: "22003",
  message: "{value} does not fit in DECIMAL({precision}, {scale}).",
} as const;

export const REMAINDER_BY_ZERO = {
  name: "REMAINDER_BY_ZERO",
  state: "22012",
  message: "The remainder of a division by zero is undefined. try_mod gives NULL instead.",
} as const;

export const BINARY_ARITHMETIC_OVERFLOW = {
  name: "BINARY_ARITHMETIC_OVERFLOW",
  state: "22003",
  message: "The result, {value}, does not fit in {type}.",
} as const;

export const NUMERIC_OUT_OF_SUPPORTED_RANGE = {
  name: "NUMERIC_OUT_OF_SUPPORTED_RANGE",
  state: "22003",
  message: "{value} has more than the 38 digits that a DECIMAL can hold.",
} as const;
