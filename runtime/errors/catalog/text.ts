export const CANNOT_DECODE_URL = {
  name: "CANNOT_DECODE_URL",
  state: "22546",
  message: "{url} has a % that two hexadecimal digits do not follow. try_url_decode gives NULL instead.",
} as const;

export const COLLATION_INVALID_NAME = {
  name: "COLLATION_INVALID_NAME",
  state: "42704",
  message: "There is no collation {collationName}. SELECT name FROM collations() lists them all.",
} as const;

export const COLLATION_MISMATCH = {
  name: "COLLATION_MISMATCH",
  state: "42P21",
  message: "The COLLATE clauses disagree: they name {explicitTypes}. Keep one of them.",
} as const;

export const CONVERSION_INVALID_INPUT = {
  name: "CONVERSION_INVALID_INPUT",
  state: "22018",
  message: "{str} is not valid {fmt}. try_to_binary gives NULL instead.",
} as const;

export const EXCEED_LIMIT_LENGTH = {
  name: "EXCEED_LIMIT_LENGTH",
  state: "54006",
  message: "The string is longer than the {limit} characters that its type allows.",
} as const;

export const INDETERMINATE_COLLATION = {
  name: "INDETERMINATE_COLLATION",
  state: "42P22",
  message: "These strings have different collations. Choose one with COLLATE.",
} as const;

export const INDETERMINATE_COLLATION_IN_EXPRESSION = {
  name: "INDETERMINATE_COLLATION_IN_EXPRESSION",
  state: "42P22",
  message: "Strings of different collations meet here. Choose one with COLLATE.",
} as const;

export const INVALID_ESCAPE_CHAR = {
  name: "INVALID_ESCAPE_CHAR",
  state: "42604",
  message: "An escape must be a constant of one character.",
} as const;

export const INVALID_FORMAT = {
  name: "INVALID_FORMAT",
  state: "42601",
  message: "Cannot use the format '{format}': {detail}",
} as const;

export const INVALID_REGEXP_REPLACE = {
  name: "INVALID_REGEXP_REPLACE",
  state: "22023",
  message: "Cannot replace a match with '{replacement}': {detail}",
} as const;

export const INVALID_URL = {
  name: "INVALID_URL",
  state: "22P02",
  message: "{url} is not a valid URL. try_parse_url gives NULL instead.",
} as const;

export const INVALID_UTF8_STRING = {
  name: "INVALID_UTF8_STRING",
  state: "22029",
  message: "The bytes are not valid UTF-8. make_valid_utf8 replaces those that are not.",
} as const;

export const MALFORMED_CHARACTER_CODING = {
  name: "MALFORMED_CHARACTER_CODING",
  state: "22000",
  message: "{function} met a character that is not valid in {charset}.",
} as const;
