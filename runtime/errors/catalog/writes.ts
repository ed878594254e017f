export const CAST_OVERFLOW_IN_TABLE_INSERT = {
  name: "CAST_OVERFLOW_IN_TABLE_INSERT",
  state: "22003",
  message: "A value does not fit in the {targetType} column {columnName}.",
} as const;
