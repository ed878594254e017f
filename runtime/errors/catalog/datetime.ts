export const CANNOT_PARSE_TIMESTAMP = { name: "CANNOT_PARSE_TIMESTAMP", state: "22007", message: "{detail}" } as const;

export const INVALID_INTERVAL_FORMAT = {
  name: "INVALID_INTERVAL_FORMAT",
  state: "22006",
  message: "{detail}",
} as const;

export const INTERVAL_ARITHMETIC_OVERFLOW = {
  name: "INTERVAL_ARITHMETIC_OVERFLOW",
  state: "22015",
  message: "The result is too long for an interval.",
} as const;
