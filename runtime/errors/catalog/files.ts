export const AMBIGUOUS_FILE_CONTENT = {
  name: "AMBIGUOUS_FILE_CONTENT",
  state: "22023",
  message: "{where}: {detail}",
} as const;

export const FAILED_READ_FILE = { name: "FAILED_READ_FILE", state: "KD001", message: "{where}: {detail}" } as const;

export const FAILED_WRITE_FILE = { name: "FAILED_WRITE_FILE", state: "58030", message: "{where}: {detail}" } as const;

export const FILE_ACCESS_DENIED = {
  name: "FILE_ACCESS_DENIED",
  state: "42501",
  message: "SQL may not read {path}. Name a folder that holds it in the option readableFolders of createSession.",
} as const;

export const INVALID_FILE_OPTION = { name: "INVALID_FILE_OPTION", state: "42K06", message: "{detail}" } as const;

export const MALFORMED_FILE_RECORD = {
  name: "MALFORMED_FILE_RECORD",
  state: "22023",
  message: "{where}: {detail}",
} as const;

export const PATH_NOT_FOUND = {
  name: "PATH_NOT_FOUND",
  state: "42K03",
  message: "No file is found at {path}.",
} as const;

export const UNABLE_TO_INFER_SCHEMA = {
  name: "UNABLE_TO_INFER_SCHEMA",
  state: "42KD9",
  message: "{source} has no data to tell the columns from. Give a schema, or create the table first.",
} as const;
