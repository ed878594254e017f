export const COLUMN_ALIASES_NOT_ALLOWED = {
  name: "COLUMN_ALIASES_NOT_ALLOWED",
  state: "42601",
  message: "This alias cannot rename columns. Name them in a subquery.",
} as const;

export const CREATE_TABLE_COLUMN_DESCRIPTOR_DUPLICATE = {
  name: "CREATE_TABLE_COLUMN_DESCRIPTOR_DUPLICATE",
  state: "42710",
  message: "The column {columnName} already has an option like {optionName}.",
} as const;

export const DATATYPE_MISSING_SIZE = {
  name: "DATATYPE_MISSING_SIZE",
  state: "42K01",
  message: "{type} needs a length, as in {type}(10).",
} as const;

export const DECIMAL_SCALE_EXCEEDS_PRECISION = {
  name: "DECIMAL_SCALE_EXCEEDS_PRECISION",
  state: "22003",
  message: "A DECIMAL of {precision} digits cannot have {scale} of them after the point.",
} as const;

export const DUPLICATED_CTE_NAMES = {
  name: "DUPLICATED_CTE_NAMES",
  state: "42602",
  message: "This WITH clause defines {duplicateNames} more than once.",
} as const;

export const DUPLICATE_CLAUSES = {
  name: "DUPLICATE_CLAUSES",
  state: "42614",
  message: "The {clauseName} clause is given twice.",
} as const;

export const DUPLICATE_KEY = {
  name: "DUPLICATE_KEY",
  state: "23505",
  message: "The key {keyColumn} is given twice.",
} as const;

export const IDENTIFIER_TOO_MANY_NAME_PARTS = {
  name: "IDENTIFIER_TOO_MANY_NAME_PARTS",
  state: "42601",
  message: "The name {identifier} has too many parts.",
} as const;

export const IDENTITY_COLUMNS_ILLEGAL_STEP = {
  name: "IDENTITY_COLUMNS_ILLEGAL_STEP",
  state: "42611",
  message: "An identity column cannot count in steps of 0.",
} as const;

export const INCOMPATIBLE_JOIN_TYPES = {
  name: "INCOMPATIBLE_JOIN_TYPES",
  state: "42613",
  message: "A join cannot be both {joinType1} and {joinType2}.",
} as const;

export const INCOMPLETE_TYPE_DEFINITION = {
  name: "INCOMPLETE_TYPE_DEFINITION",
  state: "42K01",
  message: "This type needs its parts, as in {example}.",
} as const;

export const INVALID_ESC = {
  name: "INVALID_ESC",
  state: "42604",
  message: "The escape {invalidEscape} must be exactly one character.",
} as const;

export const INVALID_IDENTIFIER = {
  name: "INVALID_IDENTIFIER",
  state: "42602",
  message: "Put the name {ident} in backticks: a bare name has only ASCII letters, digits and underscores.",
} as const;

export const INVALID_LATERAL_JOIN_TYPE = {
  name: "INVALID_LATERAL_JOIN_TYPE",
  state: "42613",
  message: "A LATERAL join is INNER, CROSS or LEFT, not {joinType}.",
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

export const INVALID_TABLESAMPLE_FRACTION = {
  name: "INVALID_TABLESAMPLE_FRACTION",
  state: "22023",
  message: "A sample takes a share between 0 and 1 of the rows, not {fraction}.",
} as const;

export const INVALID_TYPED_LITERAL = {
  name: "INVALID_TYPED_LITERAL",
  state: "42604",
  message: "{value} is not a valid {valueType} literal.",
} as const;

export const MERGE_INSERT_VALUE_COUNT_MISMATCH = {
  name: "MERGE_INSERT_VALUE_COUNT_MISMATCH",
  state: "21S01",
  message: "This INSERT names {colCount} columns but gives {valCount} values.",
} as const;

export const MERGE_WITHOUT_WHEN = {
  name: "MERGE_WITHOUT_WHEN",
  state: "42601",
  message: "MERGE needs at least one WHEN clause.",
} as const;

export const MULTIPLE_QUERY_RESULT_CLAUSES_WITH_PIPE_OPERATORS = {
  name: "MULTIPLE_QUERY_RESULT_CLAUSES_WITH_PIPE_OPERATORS",
  state: "42000",
  message: "In a pipeline, each of these clauses needs a `|>` of its own.",
} as const;

export const NON_LAST_MATCHED_CLAUSE_OMIT_CONDITION = {
  name: "NON_LAST_MATCHED_CLAUSE_OMIT_CONDITION",
  state: "42613",
  message: "Only the last WHEN MATCHED clause can go without a condition.",
} as const;

export const NON_LAST_NOT_MATCHED_BY_SOURCE_CLAUSE_OMIT_CONDITION = {
  name: "NON_LAST_NOT_MATCHED_BY_SOURCE_CLAUSE_OMIT_CONDITION",
  state: "42613",
  message: "Only the last WHEN NOT MATCHED BY SOURCE clause can go without a condition.",
} as const;

export const NON_LAST_NOT_MATCHED_BY_TARGET_CLAUSE_OMIT_CONDITION = {
  name: "NON_LAST_NOT_MATCHED_BY_TARGET_CLAUSE_OMIT_CONDITION",
  state: "42613",
  message: "Only the last WHEN NOT MATCHED clause can go without a condition.",
} as const;

export const NOT_ALLOWED_IN_FROM = { name: "NOT_ALLOWED_IN_FROM", state: "42601", message: "{detail}" } as const;

export const NOT_ALLOWED_IN_PIPE_OPERATOR_WHERE = {
  name: "NOT_ALLOWED_IN_PIPE_OPERATOR_WHERE",
  state: "42601",
  message: "A WHERE step cannot define windows. Compute the value in an EXTEND step first.",
} as const;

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

export const TRAILING_COMMA_IN_SELECT = {
  name: "TRAILING_COMMA_IN_SELECT",
  state: "42601",
  message: "Remove the comma before FROM.",
} as const;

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

export const UNSUPPORTED_TIME_PRECISION = {
  name: "UNSUPPORTED_TIME_PRECISION",
  state: "0A001",
  message: "A time cannot have {precision} digits after the second.",
} as const;

export const UNSUPPORTED_TYPED_LITERAL = {
  name: "UNSUPPORTED_TYPED_LITERAL",
  state: "0A000",
  message: "There are no {unsupportedType} literals. Is an operator or a comma missing before the string?",
} as const;
