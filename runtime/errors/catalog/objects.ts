export const DUPLICATE_ROUTINE_PARAMETER_NAMES = {
  name: "DUPLICATE_ROUTINE_PARAMETER_NAMES",
  state: "42734",
  message: "{routineName} has more than one parameter named {names}.",
} as const;

export const INVALID_CONF_VALUE = { name: "INVALID_CONF_VALUE", state: "22022", message: "{detail}" } as const;

export const INVALID_DEFAULT_VALUE = { name: "INVALID_DEFAULT_VALUE", state: "42623", message: "{detail}" } as const;

export const LOCAL_VARIABLE_IN_TEMP_OBJECT_DEFINITION = {
  name: "LOCAL_VARIABLE_IN_TEMP_OBJECT_DEFINITION",
  state: "42K0M",
  message: "{objectName} would outlive the local variable {variableName}. Use a session variable.",
} as const;

export const NO_SUCH_CATALOG_EXCEPTION = {
  name: "NO_SUCH_CATALOG_EXCEPTION",
  state: "42704",
  message: "No catalog is named {catalogName}.{proposal}",
} as const;

export const REQUIRES_SINGLE_PART_NAMESPACE = {
  name: "REQUIRES_SINGLE_PART_NAMESPACE",
  state: "42K05",
  message: "{name} has too many parts. A full name is catalog.schema.name.",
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

export const SCHEMA_NOT_FOUND = {
  name: "SCHEMA_NOT_FOUND",
  state: "42704",
  message: "No schema is named {schemaName}.{proposal}",
} as const;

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
