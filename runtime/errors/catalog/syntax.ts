export const DUPLICATED_CTE_NAMES = {
  name: "DUPLICATED_CTE_NAMES",
  state: "42602",
  message: "This WITH clause defines {duplicateNames} more than once.",
} as const;

export const IDENTIFIER_TOO_MANY_NAME_PARTS = {
  name: "IDENTIFIER_TOO_MANY_NAME_PARTS",
  state: "42601",
  message: "The name {identifier} has too many parts.",
} as const;

export const INVALID_NUMERIC_LITERAL_RANGE = {
  name: "INVALID_NUMERIC_LITERAL_RANGE",
  state: "22003",
  message: "The literal {rawStrippedQualifier} does not fit in {typeName}.",
} as const;

export const INVALID_QUERY_MIXED_QUERY_PARAMETERS = {
  name: "INVALID_QUERY_MIXED_QUERY_PARAMETERS",
  state: "42613",
  message: "A statement may use named or positional parameters, but not both.",
} as const;

export const INVALID_SET_SYNTAX = {
  name: "INVALID_SET_SYNTAX",
  state: "42000",
  message: "Write SET, SET key or SET key = value. Put a key with special characters in backticks.",
} as const;

export const INVALID_SQL_SYNTAX = { name: "INVALID_SQL_SYNTAX", state: "42000", message: "{detail}" } as const;

export const INVALID_TYPED_LITERAL = {
  name: "INVALID_TYPED_LITERAL",
  state: "42604",
  message: "{value} is not a valid {valueType} literal.",
} as const;

export const NOT_ALLOWED_IN_FROM = { name: "NOT_ALLOWED_IN_FROM", state: "42601", message: "{detail}" } as const;

export const NOT_A_CONSTANT_STRING = {
  name: "NOT_A_CONSTANT_STRING",
  state: "42601",
  message: "IDENTIFIER needs a constant string that is not NULL, but {detail}.",
} as const;

export const PARSE_EMPTY_STATEMENT = {
  name: "PARSE_EMPTY_STATEMENT",
  state: "42617",
  message: "There is no statement to run.",
} as const;

export const PARSE_SYNTAX_ERROR = { name: "PARSE_SYNTAX_ERROR", state: "42601", message: "{detail}" } as const;

export const SYNTAX_DISCONTINUED = { name: "SYNTAX_DISCONTINUED", state: "42601", message: "{detail}" } as const;

export const UNBOUND_SQL_PARAMETER = {
  name: "UNBOUND_SQL_PARAMETER",
  state: "42P02",
  message: "No value was given for the parameter {name}.",
} as const;

export const UNCLOSED_BRACKETED_COMMENT = {
  name: "UNCLOSED_BRACKETED_COMMENT",
  state: "42601",
  message: "This comment is never closed. End it with */.",
} as const;

export const UNSUPPORTED_DATATYPE = {
  name: "UNSUPPORTED_DATATYPE",
  state: "0A000",
  message: "There is no type named {typeName}.",
} as const;

export const UNSUPPORTED_FEATURE = { name: "UNSUPPORTED_FEATURE", state: "0A000", message: "{detail}" } as const;
