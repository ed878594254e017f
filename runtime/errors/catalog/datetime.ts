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

export const ILLEGAL_DAY_OF_WEEK = {
  name: "ILLEGAL_DAY_OF_WEEK",
  state: "22009",
  message: "'{string}' is no day of the week. Write it as 'MO', 'MON' or 'MONDAY'.",
} as const;

export const DATETIME_FIELD_OUT_OF_BOUNDS = {
  name: "DATETIME_FIELD_OUT_OF_BOUNDS",
  state: "22023",
  message: "{rangeMessage}",
} as const;

export const INVALID_FRACTION_OF_SECOND = {
  name: "INVALID_FRACTION_OF_SECOND",
  state: "22023",
  message: "The seconds may be 60 only with no fraction, and are {secAndMicros}.",
} as const;

export const INCONSISTENT_BEHAVIOR_CROSS_VERSION = {
  name: "INCONSISTENT_BEHAVIOR_CROSS_VERSION",
  state: "42K0B",
  message: "{detail}",
} as const;

export const INVALID_DATETIME_PATTERN = {
  name: "INVALID_DATETIME_PATTERN",
  state: "22007",
  message: "{detail}",
} as const;

export const INVALID_EXTRACT_FIELD = {
  name: "INVALID_EXTRACT_FIELD",
  state: "42601",
  message: "{type} has no field '{field}'.",
} as const;

export const UNSUPPORTED_TIME_TYPE = {
  name: "UNSUPPORTED_TIME_TYPE",
  state: "0A000",
  message: "Spark 4.3 has TIME literals, but does not compute with them or store them.",
} as const;

export const SECOND_FUNCTION_ARGUMENT_NOT_INTEGER = {
  name: "SECOND_FUNCTION_ARGUMENT_NOT_INTEGER",
  state: "22023",
  message: "The second argument of {functionName} must be an integer.",
} as const;

export const CANNOT_PARSE_INTERVAL = {
  name: "CANNOT_PARSE_INTERVAL",
  state: "22006",
  message: "'{intervalString}' is no length of time. Write it as '5 minutes', with no months or years.",
} as const;
