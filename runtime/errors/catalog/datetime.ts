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

export const DATETIME_OVERFLOW = {
  name: "DATETIME_OVERFLOW",
  state: "22008",
  message: "The result is outside the range of {type}.",
} as const;

export const INVALID_TIMEZONE = {
  name: "INVALID_TIMEZONE",
  state: "22009",
  message: "'{timeZone}' is no time zone. Write a region such as 'Europe/Paris', or an offset such as '+01:00'.",
} as const;

export const INTERVAL_DIVIDED_BY_ZERO = {
  name: "INTERVAL_DIVIDED_BY_ZERO",
  state: "22012",
  message: "An interval was divided by zero. try_divide gives NULL instead.",
} as const;

export const INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION = {
  name: "INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION",
  state: "22006",
  message: "An interval with a time of day cannot be added to a DATE. Cast the date to TIMESTAMP first.",
} as const;
