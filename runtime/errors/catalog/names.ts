export const AMBIGUOUS_LATERAL_COLUMN_ALIAS = {
  name: "AMBIGUOUS_LATERAL_COLUMN_ALIAS",
  state: "42702",
  message: "More than one earlier item of this select list is named {name}.",
} as const;

export const AMBIGUOUS_REFERENCE = {
  name: "AMBIGUOUS_REFERENCE",
  state: "42704",
  message: "The name {name} could mean any of {referenceNames}.",
} as const;

export const AMBIGUOUS_REFERENCE_TO_FIELDS = {
  name: "AMBIGUOUS_REFERENCE_TO_FIELDS",
  state: "42000",
  message: "The struct has {count} fields named {field}.",
} as const;

export const CANNOT_RESOLVE_STAR_EXPAND = {
  name: "CANNOT_RESOLVE_STAR_EXPAND",
  state: "42704",
  message: "No table or struct is named {targetString}.",
} as const;

export const CANNOT_UP_CAST_DATATYPE = {
  name: "CANNOT_UP_CAST_DATATYPE",
  state: "42846",
  message: "The column {name} of the view {viewName} was {targetType}, and is now {sourceType}. Create the view again.",
} as const;

export const CYCLIC_FUNCTION_REFERENCE = {
  name: "CYCLIC_FUNCTION_REFERENCE",
  state: "42887",
  message: "A function cannot call itself: {path}.",
} as const;

export const EXCEPT_NESTED_COLUMN_INVALID_TYPE = {
  name: "EXCEPT_NESTED_COLUMN_INVALID_TYPE",
  state: "428H2",
  message: "{name} is {dataType}, so it has no field to leave out.",
} as const;

export const EXCEPT_OVERLAPPING_COLUMNS = {
  name: "EXCEPT_OVERLAPPING_COLUMNS",
  state: "42702",
  message: "{name} is left out more than once.",
} as const;

export const FIELD_NOT_FOUND = {
  name: "FIELD_NOT_FOUND",
  state: "42704",
  message: "The struct has no field {fieldName}. Its fields are {fields}.",
} as const;

export const INCOMPATIBLE_VIEW_SCHEMA_CHANGE = {
  name: "INCOMPATIBLE_VIEW_SCHEMA_CHANGE",
  state: "51024",
  message: "The query of the view {viewName} no longer gives the column {name} as it did. Create the view again.",
} as const;

export const INVALID_EXTRACT_BASE_FIELD_TYPE = {
  name: "INVALID_EXTRACT_BASE_FIELD_TYPE",
  state: "42000",
  message: "Only a struct, an array or a map has parts, and this is {other}.",
} as const;

export const INVALID_USAGE_OF_STAR_OR_REGEX = {
  name: "INVALID_USAGE_OF_STAR_OR_REGEX",
  state: "42000",
  message: "A * can only be an item of a select list, or an argument of a function.",
} as const;

export const INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT = {
  name: "INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT",
  state: "42000",
  message: "count({name}.*) is not allowed. Write count(*), or name a column.",
} as const;

export const NOT_A_SCALAR_FUNCTION = {
  name: "NOT_A_SCALAR_FUNCTION",
  state: "42887",
  message: "{functionName} returns a table. Call it in a FROM clause.",
} as const;

export const NOT_A_TABLE_FUNCTION = {
  name: "NOT_A_TABLE_FUNCTION",
  state: "42887",
  message: "{functionName} returns one value, so it cannot stand in a FROM clause.",
} as const;

export const RECURSIVE_VIEW = {
  name: "RECURSIVE_VIEW",
  state: "42K0H",
  message: "A view cannot read itself: {path}.",
} as const;

export const TABLE_OR_VIEW_NOT_FOUND = {
  name: "TABLE_OR_VIEW_NOT_FOUND",
  state: "42P01",
  message: "No table or view is named {relationName}.{proposal}",
} as const;

export const UNRESOLVABLE_TABLE_VALUED_FUNCTION = {
  name: "UNRESOLVABLE_TABLE_VALUED_FUNCTION",
  state: "42883",
  message: "No table function is named {name}.",
} as const;

export const UNRESOLVED_COLUMN = {
  name: "UNRESOLVED_COLUMN",
  state: "42703",
  message: "No column, variable or parameter is named {objectName}.{proposal}",
} as const;

export const UNRESOLVED_ROUTINE = {
  name: "UNRESOLVED_ROUTINE",
  state: "42883",
  message: "No function is named {routineName}.{proposal}",
} as const;

export const UNRESOLVED_USING_COLUMN_FOR_JOIN = {
  name: "UNRESOLVED_USING_COLUMN_FOR_JOIN",
  state: "42703",
  message: "The {side} side of the join has no column {name}.{proposal}",
} as const;

export const UNRESOLVED_VARIABLE = {
  name: "UNRESOLVED_VARIABLE",
  state: "42883",
  message: "No variable is named {variableName}.{proposal}",
} as const;
