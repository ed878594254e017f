export const ALL_PARTITION_COLUMNS_NOT_ALLOWED = {
  name: "ALL_PARTITION_COLUMNS_NOT_ALLOWED",
  state: "KD005",
  message: "{tableName} needs a column that it is not partitioned by.",
} as const;

export const CATALOG_ALREADY_EXISTS = {
  name: "CATALOG_ALREADY_EXISTS",
  state: "42P07",
  message: "The catalog {name} already exists.",
} as const;

export const CATALOG_NOT_EMPTY = {
  name: "CATALOG_NOT_EMPTY",
  state: "2BP01",
  message: "The catalog {name} still holds {content}. Add CASCADE to drop all that is in it.",
} as const;

export const COLUMN_ALREADY_EXISTS = {
  name: "COLUMN_ALREADY_EXISTS",
  state: "42711",
  message: "More than one column is named {columnName}.",
} as const;

export const COLUMN_NOT_DEFINED_IN_TABLE = {
  name: "COLUMN_NOT_DEFINED_IN_TABLE",
  state: "42703",
  message: "{tableName} has no column {columnName}.",
} as const;

export const CREATE_PERMANENT_VIEW_WITHOUT_ALIAS = {
  name: "CREATE_PERMANENT_VIEW_WITHOUT_ALIAS",
  state: "0A000",
  message: "Each computed column of the view {viewName} needs a name. Add AS and a name to {expression}.",
} as const;

export const CREATE_VIEW_COLUMN_ARITY_MISMATCH = {
  name: "CREATE_VIEW_COLUMN_ARITY_MISMATCH",
  state: "21S01",
  message: "The view {viewName} names {expected} columns, but its query gives {actual}.",
} as const;

export const CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE = {
  name: "CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE",
  state: "42601",
  message: "A view is made with OR REPLACE or with IF NOT EXISTS, not with both.",
} as const;

export const DATA_SOURCE_NOT_FOUND = {
  name: "DATA_SOURCE_NOT_FOUND",
  state: "42K02",
  message: "No table format is named {provider}.",
} as const;

export const DELTA_ADD_COLUMN_PARENT_NOT_STRUCT = {
  name: "DELTA_ADD_COLUMN_PARENT_NOT_STRUCT",
  state: "42KD3",
  message: "{columnName} is no struct, so it has no fields.",
} as const;

export const DELTA_CLUSTER_BY_INVALID_NUM_COLUMNS = {
  name: "DELTA_CLUSTER_BY_INVALID_NUM_COLUMNS",
  state: "54000",
  message: "CLUSTER BY takes at most four columns, and {tableName} has {count}.",
} as const;

export const DELTA_CONSTRAINT_ALREADY_EXISTS = {
  name: "DELTA_CONSTRAINT_ALREADY_EXISTS",
  state: "42710",
  message: "{tableName} already has a constraint named {constraintName}.",
} as const;

export const DELTA_CONSTRAINT_DEPENDENT_COLUMN_CHANGE = {
  name: "DELTA_CONSTRAINT_DEPENDENT_COLUMN_CHANGE",
  state: "42K09",
  message: "{columnName} cannot change while the constraint {dependent} reads it.",
} as const;

export const DELTA_CONSTRAINT_DOES_NOT_EXIST = {
  name: "DELTA_CONSTRAINT_DOES_NOT_EXIST",
  state: "42704",
  message: "{tableName} has no constraint {constraintName}.",
} as const;

export const DELTA_EMPTY_DATA = {
  name: "DELTA_EMPTY_DATA",
  state: "428GU",
  message: "{tableName} needs at least one column.",
} as const;

export const DELTA_GENERATED_COLUMNS_DEPENDENT_COLUMN_CHANGE = {
  name: "DELTA_GENERATED_COLUMNS_DEPENDENT_COLUMN_CHANGE",
  state: "42K09",
  message: "{columnName} cannot change while the generated column {dependent} reads it.",
} as const;

export const DELTA_IDENTITY_COLUMNS_PARTITION_NOT_SUPPORTED = {
  name: "DELTA_IDENTITY_COLUMNS_PARTITION_NOT_SUPPORTED",
  state: "42601",
  message: "A table cannot be partitioned by its identity column {columnName}.",
} as const;

export const DELTA_IDENTITY_COLUMNS_UNSUPPORTED_DATA_TYPE = {
  name: "DELTA_IDENTITY_COLUMNS_UNSUPPORTED_DATA_TYPE",
  state: "428H2",
  message: "The identity column {columnName} must be a BIGINT.",
} as const;

export const DELTA_INVALID_CHARACTERS_IN_COLUMN_NAMES = {
  name: "DELTA_INVALID_CHARACTERS_IN_COLUMN_NAMES",
  state: "42K05",
  message:
    "The column name {columnName} has a space or one of ,;()= or a brace. Rename it, or set the table property 'delta.columnMapping.mode' = 'name'.",
} as const;

export const DELTA_NON_BOOLEAN_CHECK_CONSTRAINT = {
  name: "DELTA_NON_BOOLEAN_CHECK_CONSTRAINT",
  state: "42621",
  message: "The CHECK ({condition}) is no BOOLEAN.",
} as const;

export const DELTA_OPERATION_NOT_ALLOWED = {
  name: "DELTA_OPERATION_NOT_ALLOWED",
  state: "0AKDC",
  message: "{detail}",
} as const;

export const DELTA_UNSUPPORTED_ALTER_TABLE_CHANGE_COL_OP = {
  name: "DELTA_UNSUPPORTED_ALTER_TABLE_CHANGE_COL_OP",
  state: "0AKDC",
  message:
    "{columnName} cannot change from {originType} to {newType}. A type can only widen, and only with the table property 'delta.enableTypeWidening' = 'true'.",
} as const;

export const DELTA_UNSUPPORTED_DROP_COLUMN = {
  name: "DELTA_UNSUPPORTED_DROP_COLUMN",
  state: "0AKDC",
  message: "To drop a column, first set the table property 'delta.columnMapping.mode' = 'name'.",
} as const;

export const DELTA_UNSUPPORTED_DROP_PARTITION_COLUMN = {
  name: "DELTA_UNSUPPORTED_DROP_PARTITION_COLUMN",
  state: "0AKDC",
  message: "The table is partitioned by {columnName}, so that column cannot be dropped.",
} as const;

export const DELTA_UNSUPPORTED_RENAME_COLUMN = {
  name: "DELTA_UNSUPPORTED_RENAME_COLUMN",
  state: "0AKDC",
  message: "To rename a column, first set the table property 'delta.columnMapping.mode' = 'name'.",
} as const;

export const DUPLICATE_ROUTINE_PARAMETER_NAMES = {
  name: "DUPLICATE_ROUTINE_PARAMETER_NAMES",
  state: "42734",
  message: "{routineName} has more than one parameter named {names}.",
} as const;

export const DUPLICATE_ROUTINE_RETURNS_COLUMNS = {
  name: "DUPLICATE_ROUTINE_RETURNS_COLUMNS",
  state: "42711",
  message: "{routineName} returns more than one column named {columnName}.",
} as const;

export const EXPECT_PERSISTENT_FUNCTION_NOT_TEMP = {
  name: "EXPECT_PERSISTENT_FUNCTION_NOT_TEMP",
  state: "42809",
  message: "{routineName} is temporary. Use DROP TEMPORARY FUNCTION.",
} as const;

export const EXPECT_TABLE_NOT_VIEW = {
  name: "EXPECT_TABLE_NOT_VIEW",
  state: "42809",
  message: "{operation} needs a table, and {viewName} is a view.",
} as const;

export const EXPECT_VIEW_NOT_TABLE = {
  name: "EXPECT_VIEW_NOT_TABLE",
  state: "42809",
  message: "{operation} needs a view, and {tableName} is a table.",
} as const;

export const FIELD_ALREADY_EXISTS = {
  name: "FIELD_ALREADY_EXISTS",
  state: "42710",
  message: "A column or field named {fieldName} is there already.",
} as const;

export const FORBIDDEN_OPERATION = { name: "FORBIDDEN_OPERATION", state: "42809", message: "{detail}" } as const;

export const INVALID_CONF_VALUE = { name: "INVALID_CONF_VALUE", state: "22022", message: "{detail}" } as const;

export const INVALID_DEFAULT_VALUE = { name: "INVALID_DEFAULT_VALUE", state: "42623", message: "{detail}" } as const;

export const INVALID_PARTITION_COLUMN_DATA_TYPE = {
  name: "INVALID_PARTITION_COLUMN_DATA_TYPE",
  state: "0A000",
  message: "A table cannot be partitioned by {columnName}, which is a {type}.",
} as const;

export const INVALID_SQL_FUNCTION_DATA_ACCESS = {
  name: "INVALID_SQL_FUNCTION_DATA_ACCESS",
  state: "42K0E",
  message: "{routineName} reads tables, so it cannot be declared CONTAINS SQL.",
} as const;

export const INVALID_TEMP_OBJ_QUALIFIER = {
  name: "INVALID_TEMP_OBJ_QUALIFIER",
  state: "42602",
  message: "The temporary object {name} belongs to no schema. Give it a name of one part.",
} as const;

export const INVALID_TEMP_OBJ_REFERENCE = {
  name: "INVALID_TEMP_OBJ_REFERENCE",
  state: "42K0F",
  message: "{objectName} is permanent, so it cannot refer to the temporary {kind} {temporaryName}.",
} as const;

export const LOCAL_VARIABLE_IN_TEMP_OBJECT_DEFINITION = {
  name: "LOCAL_VARIABLE_IN_TEMP_OBJECT_DEFINITION",
  state: "42K0M",
  message: "{objectName} would outlive the local variable {variableName}. Use a session variable.",
} as const;

export const MULTIPLE_PRIMARY_KEYS = {
  name: "MULTIPLE_PRIMARY_KEYS",
  state: "42P16",
  message: "{tableName} can have only one primary key.",
} as const;

export const NON_DETERMINISTIC_CHECK_CONSTRAINT = {
  name: "NON_DETERMINISTIC_CHECK_CONSTRAINT",
  state: "42621",
  message: "The CHECK ({condition}) must depend on the row alone.",
} as const;

export const NOT_A_PARTITIONED_TABLE = {
  name: "NOT_A_PARTITIONED_TABLE",
  state: "42809",
  message: "{operation} needs a partitioned table, and {tableName} is not one.",
} as const;

export const NOT_SUPPORTED_CHANGE_COLUMN = {
  name: "NOT_SUPPORTED_CHANGE_COLUMN",
  state: "0A000",
  message: "The column {columnName} cannot change from {originType} to {newType}.",
} as const;

export const NO_SUCH_CATALOG_EXCEPTION = {
  name: "NO_SUCH_CATALOG_EXCEPTION",
  state: "42704",
  message: "No catalog is named {catalogName}.{proposal}",
} as const;

export const REQUIRES_SINGLE_PART_NAMESPACE = {
  name: "REQUIRES_SINGLE_PART_NAMESPACE",
  state: "42K05",
  message: "{detail}",
} as const;

export const ROUTINE_ALREADY_EXISTS = {
  name: "ROUTINE_ALREADY_EXISTS",
  state: "42723",
  message: "A function or procedure named {routineName} already exists.",
} as const;

export const ROUTINE_NOT_FOUND = {
  name: "ROUTINE_NOT_FOUND",
  state: "42883",
  message: "No function or procedure is named {routineName}.{proposal}",
} as const;

export const SCHEMA_ALREADY_EXISTS = {
  name: "SCHEMA_ALREADY_EXISTS",
  state: "42P06",
  message: "The schema {name} already exists.",
} as const;

export const SCHEMA_NOT_EMPTY = {
  name: "SCHEMA_NOT_EMPTY",
  state: "2BP01",
  message: "The schema {name} still holds {content}. Add CASCADE to drop all that is in it.",
} as const;

export const SCHEMA_NOT_FOUND = {
  name: "SCHEMA_NOT_FOUND",
  state: "42704",
  message: "No schema is named {schemaName}.{proposal}",
} as const;

export const TABLE_OR_VIEW_ALREADY_EXISTS = {
  name: "TABLE_OR_VIEW_ALREADY_EXISTS",
  state: "42P07",
  message: "A table or view named {relationName} already exists.",
} as const;

export const TEMP_TABLE_CREATION_MUTUAL_EXCLUSIVE_SPECS = {
  name: "TEMP_TABLE_CREATION_MUTUAL_EXCLUSIVE_SPECS",
  state: "0A000",
  message: "A temporary table cannot be made with {clause}.",
} as const;

export const TEMP_TABLE_OPERATION_NOT_SUPPORTED = {
  name: "TEMP_TABLE_OPERATION_NOT_SUPPORTED",
  state: "0A000",
  message: "{operation} does not work on the temporary table {tableName}.",
} as const;

export const TEMP_TABLE_OR_VIEW_ALREADY_EXISTS = {
  name: "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
  state: "42P07",
  message: "A temporary table or view named {relationName} already exists.",
} as const;

export const UNSUPPORTED_EXPRESSION_GENERATED_COLUMN = {
  name: "UNSUPPORTED_EXPRESSION_GENERATED_COLUMN",
  state: "42621",
  message: "{columnName} cannot be generated as {expression}: {reason}.",
} as const;

export const USER_DEFINED_FUNCTIONS = { name: "USER_DEFINED_FUNCTIONS", state: "42601", message: "{detail}" } as const;

export const VARIABLE_ALREADY_EXISTS = {
  name: "VARIABLE_ALREADY_EXISTS",
  state: "42723",
  message: "The variable {variableName} already exists.",
} as const;

export const VARIABLE_NOT_FOUND = {
  name: "VARIABLE_NOT_FOUND",
  state: "42883",
  message: "No session variable is named {variableName}.",
} as const;

export const WRONG_COLUMN_DEFAULTS_FOR_DELTA_ALTER_TABLE_ADD_COLUMN_NOT_SUPPORTED = {
  name: "WRONG_COLUMN_DEFAULTS_FOR_DELTA_ALTER_TABLE_ADD_COLUMN_NOT_SUPPORTED",
  state: "0AKDC",
  message: "Add {columnName} without a DEFAULT, and then use ALTER COLUMN … SET DEFAULT.",
} as const;

export const WRONG_COMMAND_FOR_OBJECT_TYPE = {
  name: "WRONG_COMMAND_FOR_OBJECT_TYPE",
  state: "42809",
  message: "{objectName} is a {foundType}. Use {alternative}.",
} as const;
