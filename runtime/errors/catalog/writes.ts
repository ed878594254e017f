export const CAST_OVERFLOW_IN_TABLE_INSERT = {
  name: "CAST_OVERFLOW_IN_TABLE_INSERT",
  state: "22003",
  message: "A value does not fit in the {targetType} column {columnName}.",
} as const;

export const DEFAULT_PLACEMENT_INVALID = {
  name: "DEFAULT_PLACEMENT_INVALID",
  state: "42608",
  message: "DEFAULT stands for a whole value, and cannot be a part of an expression.",
} as const;

export const DELTA_CANNOT_MODIFY_APPEND_ONLY = {
  name: "DELTA_CANNOT_MODIFY_APPEND_ONLY",
  state: "42809",
  message: "{tableName} has the property 'delta.appendOnly', so its rows cannot be changed or removed.",
} as const;

export const DELTA_CAST_OVERFLOW_IN_TABLE_WRITE = {
  name: "DELTA_CAST_OVERFLOW_IN_TABLE_WRITE",
  state: "22003",
  message: "A value could not be computed for the {targetType} column {columnName}. {cause}",
} as const;

export const DELTA_CONFLICT_SET_COLUMN = {
  name: "DELTA_CONFLICT_SET_COLUMN",
  state: "42701",
  message: "{columnName} is assigned more than once.",
} as const;

export const DELTA_DUPLICATE_COLUMNS_ON_INSERT = {
  name: "DELTA_DUPLICATE_COLUMNS_ON_INSERT",
  state: "42701",
  message: "The INSERT clause names {columnName} more than once.",
} as const;

export const DELTA_EXCEED_CHAR_VARCHAR_LIMIT = {
  name: "DELTA_EXCEED_CHAR_VARCHAR_LIMIT",
  state: "22001",
  message: "'{value}' is longer than the {limit} characters that {columnName} holds.",
} as const;

export const DELTA_IDENTITY_COLUMNS_EXHAUSTED = {
  name: "DELTA_IDENTITY_COLUMNS_EXHAUSTED",
  state: "22003",
  message: "The identity column {columnName} has run out of values.",
} as const;

export const DELTA_IDENTITY_COLUMNS_EXPLICIT_INSERT_NOT_SUPPORTED = {
  name: "DELTA_IDENTITY_COLUMNS_EXPLICIT_INSERT_NOT_SUPPORTED",
  state: "42808",
  message: "{columnName} is GENERATED ALWAYS AS IDENTITY. Leave it out of the column list.",
} as const;

export const DELTA_IDENTITY_COLUMNS_UPDATE_NOT_SUPPORTED = {
  name: "DELTA_IDENTITY_COLUMNS_UPDATE_NOT_SUPPORTED",
  state: "42808",
  message: "The identity column {columnName} cannot be updated.",
} as const;

export const DELTA_INSERT_COLUMN_ARITY_MISMATCH = {
  name: "DELTA_INSERT_COLUMN_ARITY_MISMATCH",
  state: "42802",
  message:
    "{tableName} takes {expected} values for each row, but was given {actual}. List the columns to fill only some.",
} as const;

export const DELTA_INSERT_COLUMN_MISMATCH = {
  name: "DELTA_INSERT_COLUMN_MISMATCH",
  state: "42802",
  message: "The NOT NULL column {columnName} is given no value, and has no default.",
} as const;

export const DELTA_MERGE_UNRESOLVED_EXPRESSION = {
  name: "DELTA_MERGE_UNRESOLVED_EXPRESSION",
  state: "42601",
  message: "{detail}",
} as const;

export const DELTA_METADATA_MISMATCH = {
  name: "DELTA_METADATA_MISMATCH",
  state: "42KDG",
  message: "{detail}",
} as const;

export const DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE = {
  name: "DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE",
  state: "21506",
  message: "More than one source row matches the same row of {tableName}. Keep one source row for each key.",
} as const;

export const DELTA_NEW_CHECK_CONSTRAINT_VIOLATION = {
  name: "DELTA_NEW_CHECK_CONSTRAINT_VIOLATION",
  state: "23512",
  message: "{rule} does not hold for {numRows} of the rows in {tableName}.",
} as const;

export const DELTA_NEW_NOT_NULL_VIOLATION = {
  name: "DELTA_NEW_NOT_NULL_VIOLATION",
  state: "23512",
  message: "{rule} is NULL in {numRows} of the rows in {tableName}.",
} as const;

export const DELTA_NOT_NULL_CONSTRAINT_VIOLATED = {
  name: "DELTA_NOT_NULL_CONSTRAINT_VIOLATED",
  state: "23502",
  message: "The column {columnName} is NOT NULL, and cannot take NULL.",
} as const;

export const DELTA_REPLACE_WHERE_MISMATCH = {
  name: "DELTA_REPLACE_WHERE_MISMATCH",
  state: "44000",
  message: "A new row lies outside REPLACE WHERE {predicate}.",
} as const;

export const DELTA_TRUNCATE_TABLE_PARTITION_NOT_SUPPORTED = {
  name: "DELTA_TRUNCATE_TABLE_PARTITION_NOT_SUPPORTED",
  state: "0AKDC",
  message: "A partition of a Delta table cannot be truncated. Use DELETE with WHERE.",
} as const;

export const DELTA_UNSUPPORTED_NESTED_FIELD_IN_UPDATE = {
  name: "DELTA_UNSUPPORTED_NESTED_FIELD_IN_UPDATE",
  state: "0A000",
  message: "{columnName} is no struct, so it can only be assigned as a whole.",
} as const;

export const DELTA_UPDATE_SCHEMA_MISMATCH_EXPRESSION = {
  name: "DELTA_UPDATE_SCHEMA_MISMATCH_EXPRESSION",
  state: "42846",
  message: "{detail}",
} as const;

export const DELTA_VIOLATE_CONSTRAINT_WITH_VALUES = {
  name: "DELTA_VIOLATE_CONSTRAINT_WITH_VALUES",
  state: "23001",
  message: "{constraint} does not hold for a row with {values}.",
} as const;

export const INCOMPATIBLE_DATA_FOR_TABLE = {
  name: "INCOMPATIBLE_DATA_FOR_TABLE",
  state: "KD000",
  message: "{detail}",
} as const;

export const INSERT_COLUMN_ARITY_MISMATCH = {
  name: "INSERT_COLUMN_ARITY_MISMATCH",
  state: "21S01",
  message: "The INSERT into {tableName} takes {expected} values for each row, but was given {actual}.",
} as const;

export const INSERT_PARTITION_COLUMN_ARITY_MISMATCH = {
  name: "INSERT_PARTITION_COLUMN_ARITY_MISMATCH",
  state: "21S01",
  message: "The INSERT into {tableName} takes {expected} values besides its PARTITION, but was given {actual}.",
} as const;

export const NON_PARTITION_COLUMN = {
  name: "NON_PARTITION_COLUMN",
  state: "42000",
  message: "{tableName} is not partitioned by {columnName}.",
} as const;

export const STATIC_PARTITION_COLUMN_IN_INSERT_COLUMN_LIST = {
  name: "STATIC_PARTITION_COLUMN_IN_INSERT_COLUMN_LIST",
  state: "42713",
  message: "{columnName} has its value in PARTITION, so it cannot be in the column list too.",
} as const;
