export const COLUMN_IS_NOT_VARIANT_TYPE = {
  name: "COLUMN_IS_NOT_VARIANT_TYPE",
  state: "42K09",
  message: "A colon reads from a VARIANT or a STRING of JSON, and this is {type}.",
} as const;

export const INVALID_OPTIONS = { name: "INVALID_OPTIONS", state: "42K06", message: "{detail}" } as const;

export const INVALID_SCHEMA = { name: "INVALID_SCHEMA", state: "42K07", message: "{detail}" } as const;

export const MALFORMED_RECORD_IN_PARSING = {
  name: "MALFORMED_RECORD_IN_PARSING",
  state: "22023",
  message: "This record is malformed: {badRecord}",
} as const;

export const PARSE_MODE_UNSUPPORTED = {
  name: "PARSE_MODE_UNSUPPORTED",
  state: "42601",
  message: "{funcName} has no mode {mode}. Use PERMISSIVE or FAILFAST.",
} as const;

export const INVALID_VARIANT_CAST = {
  name: "INVALID_VARIANT_CAST",
  state: "22023",
  message: "The VARIANT {value} cannot be cast to {dataType}. try_variant_get gives NULL instead.",
} as const;

export const INVALID_VARIANT_GET_PATH = {
  name: "INVALID_VARIANT_GET_PATH",
  state: "22023",
  message: "'{path}' is no path. Write $, and then steps such as .name, ['name'] or [0].",
} as const;

export const INVALID_VARIANT_PATH = {
  name: "INVALID_VARIANT_PATH",
  state: "22023",
  message: "'{path}' is no path to a part of a VARIANT. Write $, and then steps such as .name or [0].",
} as const;

export const VARIANT_DUPLICATE_KEY = {
  name: "VARIANT_DUPLICATE_KEY",
  state: "22023",
  message: "The object would have the key '{key}' twice.",
} as const;

export const VARIANT_PATH_TYPE_MISMATCH = {
  name: "VARIANT_PATH_TYPE_MISMATCH",
  state: "22023",
  message: "A step of '{path}' meets a value that is not the object or the array it needs.",
} as const;

export const UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING = {
  name: "UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING",
  state: "0A000",
  message: "CHAR and VARCHAR are only for the columns of a table. Write STRING.",
} as const;
