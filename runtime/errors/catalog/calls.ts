export const DATATYPE_MISMATCH = { name: "DATATYPE_MISMATCH", state: "42K09", message: "{detail}" } as const;

export const DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT = {
  name: "DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT",
  state: "4274K",
  message: "The parameter {parameterName} of {routineName} is given twice.",
} as const;

export const INVALID_EXTRACT_FIELD_TYPE = {
  name: "INVALID_EXTRACT_FIELD_TYPE",
  state: "42000",
  message: "The name of a field must be a string literal, and this is {extraction}.",
} as const;

export const INVALID_LAMBDA_FUNCTION_CALL = {
  name: "INVALID_LAMBDA_FUNCTION_CALL",
  state: "42K0D",
  message: "{detail}",
} as const;

export const INVALID_PARAMETER_VALUE = {
  name: "INVALID_PARAMETER_VALUE",
  state: "22023",
  message: "{detail}",
} as const;

export const NAMED_PARAMETERS_NOT_SUPPORTED = {
  name: "NAMED_PARAMETERS_NOT_SUPPORTED",
  state: "4274K",
  message: "{functionName} takes its arguments by position only.",
} as const;

export const NON_FOLDABLE_ARGUMENT = {
  name: "NON_FOLDABLE_ARGUMENT",
  state: "42K08",
  message: "The argument {paramName} of {funcName} must be a constant.",
} as const;

export const REQUIRED_PARAMETER_NOT_FOUND = {
  name: "REQUIRED_PARAMETER_NOT_FOUND",
  state: "4274K",
  message: "{routineName} needs an argument for {parameterName}.",
} as const;

export const SEED_EXPRESSION_IS_UNFOLDABLE = {
  name: "SEED_EXPRESSION_IS_UNFOLDABLE",
  state: "42K08",
  message: "The seed of {functionName} must be a constant.",
} as const;

export const UNEXPECTED_INPUT_TYPE = { name: "UNEXPECTED_INPUT_TYPE", state: "42K09", message: "{detail}" } as const;

export const UNEXPECTED_POSITIONAL_ARGUMENT = {
  name: "UNEXPECTED_POSITIONAL_ARGUMENT",
  state: "4274K",
  message: "In a call of {routineName}, positional arguments come before named ones.",
} as const;

export const UNRECOGNIZED_PARAMETER_NAME = {
  name: "UNRECOGNIZED_PARAMETER_NAME",
  state: "4274K",
  message: "{routineName} has no parameter {argumentName}.{proposal}",
} as const;

export const WRONG_NUM_ARGS = {
  name: "WRONG_NUM_ARGS",
  state: "42605",
  message: "Wrong number of arguments: {functionName} takes {expectedNum}, and was given {actualNum}.",
} as const;
