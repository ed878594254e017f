export const INVALID_INLINE_TABLE = { name: "INVALID_INLINE_TABLE", state: "42000", message: "{detail}" } as const;

export const INVALID_LIMIT_LIKE_EXPRESSION = {
  name: "INVALID_LIMIT_LIKE_EXPRESSION",
  state: "42K0E",
  message: "{detail}",
} as const;

export const RECURSION_LEVEL_LIMIT_EXCEEDED = {
  name: "RECURSION_LEVEL_LIMIT_EXCEEDED",
  state: "42836",
  message: "The recursive query went past {levelLimit} levels. Raise the limit with MAX RECURSION LEVEL.",
} as const;

export const RECURSION_ROW_LIMIT_EXCEEDED = {
  name: "RECURSION_ROW_LIMIT_EXCEEDED",
  state: "42836",
  message: "The recursive query made more than {rowLimit} rows.",
} as const;

export const SCALAR_SUBQUERY_TOO_MANY_ROWS = {
  name: "SCALAR_SUBQUERY_TOO_MANY_ROWS",
  state: "21000",
  message: "A subquery used as a value returned more than one row.",
} as const;
