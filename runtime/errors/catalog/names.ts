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

export const FIELD_NOT_FOUND = {
  name: "FIELD_NOT_FOUND",
  state: "42704",
  message: "The struct has no field {fieldName}. Its fields are {fields}.",
} as const;

export const INVALID_EXTRACT_BASE_FIELD_TYPE = {
  name: "INVALID_EXTRACT_BASE_FIELD_TYPE",
  state: "42000",
  message: "Only a struct, an array or a map has parts, and this is {other}.",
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

export const UNRESOLVED_VARIABLE = {
  name: "UNRESOLVED_VARIABLE",
  state: "42883",
  message: "No variable is named {variableName}.{proposal}",
} as const;
